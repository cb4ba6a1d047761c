import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GOODS, INTO_THE_CRYPT } from './fair.js';
import { expectToCarryOn, playSteps } from './invariants.js';
import { line } from './lines.js';
import { meddlers, meddlesomeContent, openMeddlesomeFair } from './meddling.js';
import { games, one, TIMEOUT, unlisted } from './runs.js';

const step = fc.record({ who: one('Ann', 'Ann', 'Bob', 'Cal'), line, pause: one(0, 0, 0, 500, 3000) });

function census(world) {
  const counts = { coins: 0 };
  for (const each of world.entities.values()) {
    counts.coins += each.def?.type === 'money' ? each.def.value * each.amount : (each.gold ?? 0);
    if (each.kind === 'object' && each.key.slice(2) in GOODS) counts[each.key] = (counts[each.key] ?? 0) + each.amount;
  }
  return counts;
}

const grown = (before, after) => Object.keys(after).filter((key) => after[key] > (before[key] ?? 0));

test('no line and no meddling prog breaks the world, or doubles an object or a coin', TIMEOUT, async () => {
  const source = meddlesomeContent();
  const steps = fc.array(step, { minLength: 150, maxLength: 150 });
  const property = fc.asyncProperty(fc.nat(), meddlers, unlisted(steps), async (seed, meddling, lines) => {
    const game = await openMeddlesomeFair(source, seed, meddling);
    const { sim, world, lua } = game;
    let before = census(world);
    let isPaid = false;
    const play = async ({ who, line, pause }) => {
      await sim.type(who, line);
      await sim.player(who);
      await sim.advance(pause);
      if (pause && !world.players.get('cal').room.copy) await lua('Cal', INTO_THE_CRYPT);
      isPaid = /(^|dog )(sell|sac|junk)/.test(line);
    };
    await playSteps(game, lines, play, () => {
      const doubled = grown(before, census(world)).filter((key) => key !== 'coins' || !isPaid);
      before = census(world);
      return doubled.map((key) => `there is more of ${key}`);
    });
    const next = await expectToCarryOn(game);
    expect(grown(census(world), census(next.engine.world))).toEqual([]);
  });
  await fc.assert(property, games(12));
});
