import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GOODS, INTO_THE_CRYPT } from './fair.js';
import { expectToCarryOn, playSteps } from './invariants.js';
import { line } from './lines.js';
import { meddlers, meddlesomeContent, openMeddlesomeFair, wildProg } from './meddling.js';
import { games, one, TIMEOUT, unlisted } from './runs.js';
import { deed } from './statements.js';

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

const steps = unlisted(fc.array(step, { minLength: 150, maxLength: 150 }));

async function play({ sim, world, lua }, { who, line, pause }) {
  await sim.type(who, line);
  await sim.player(who);
  await sim.advance(pause);
  if (pause && !world.players.get('cal').room.copy) await lua('Cal', INTO_THE_CRYPT);
}

test('no line and no meddling prog breaks the world, or doubles an object or a coin', TIMEOUT, async () => {
  const source = meddlesomeContent();
  const property = fc.asyncProperty(fc.nat(), meddlers, steps, async (seed, meddling, lines) => {
    const game = await openMeddlesomeFair(source, seed, meddling);
    let before = census(game.world);
    const doublings = ({ line }) => {
      const isPaid = /(^|dog )(sell|sac|junk)/.test(line);
      const doubled = grown(before, census(game.world)).filter((key) => key !== 'coins' || !isPaid);
      before = census(game.world);
      return doubled.map((key) => `there is more of ${key}`);
    };
    await playSteps(game, lines, (each) => play(game, each), doublings);
    const next = await expectToCarryOn(game);
    expect(grown(census(game.world), census(next.engine.world))).toEqual([]);
  });
  await fc.assert(property, games(10));
});

test('a prog can do anything in the middle of any action', TIMEOUT, async () => {
  const source = meddlesomeContent();
  const deeds = fc.array(deed, { minLength: 25, maxLength: 25 });
  const property = fc.asyncProperty(fc.nat(), meddlers, deeds, steps, async (seed, meddling, statements, lines) => {
    const game = await openMeddlesomeFair(source, seed, meddling);
    const prog = { id: 'meddle', file: 'wild.lua', line: 1, code: wildProg(statements) };
    expect(game.sim.engine.scripting.progs.define(prog).mistake).toBeUndefined();
    await playSteps(game, lines, (each) => play(game, each));
    await expectToCarryOn(game);
  });
  await fc.assert(property, games(10));
});
