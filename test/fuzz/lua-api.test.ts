import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Item } from '../../src/world/item.js';
import { Mob } from '../../src/world/mob.js';
import { INTO_THE_CRYPT, PLAYERS } from './fair.js';
import { expectToCarryOn, playSteps } from './invariants.js';
import { line } from './lines.js';
import { OPENINGS, PRELUDE } from './lua-values.js';
import { meddlers, meddlesomeContent, openMeddlesomeFair } from './meddling.js';
import { games, one, TIMEOUT, unlisted } from './runs.js';
import { STATEMENTS } from './statements.js';

/** Steps in one world. Every other world has meddling triggers. */
const BATCH = 100;

/** Each statement comes with others of its family, which may have opened the file or the team that it needs. */
const stepFor = (statement, family) =>
  fc.record({
    code: fc
      .tuple(one(...OPENINGS), fc.array(family, { maxLength: 2 }), statement, statement, statement)
      .map((all) => all.flat()),
    owner: one('M1', 'M1', 'P1', 'O1', 'R1', 'Z', 'INST'),
    hasActor: one(true, true, true, false),
    hasCh: one(true, true, true, false),
    lost: fc.option(one('M1', 'M2', 'O1', 'P1', 'P2', 'INST'), { freq: 2 }).map((name) => name ?? ''),
    picks: fc.array(fc.nat(999), { minLength: 8, maxLength: 8 }),
    /** What the statements leave behind may fail only when it is next used. */
    typed: fc.oneof(line, one('look', 'score', 'inventory', 'affects', 'list', 'goals')),
    pause: one(0, 0, 0, 100, 3000),
  });

async function handlesFor({ sim, world, lua }, picks) {
  const players = [];
  for (const name of PLAYERS) players.push(await sim.player(name));
  const all = (kind) => [...world.entities.values()].filter((each) => each.kind === kind && !each.isTemplate);
  const pick = (list, at) => list[picks[at] % list.length];
  if (!all('instance').length) await lua('Cal', INTO_THE_CRYPT);
  const P1 = pick(players, 0);
  const newMob = () => new Mob(world.mobTemplates.get('y-guard'), P1.room);
  const newItem = () => new Item(world.itemTemplates.get('y-bag'), P1);
  const [GONE_MOB, GONE_OBJ] = [newMob(), newItem()];
  const others = (list) => list.filter((each) => each !== GONE_MOB && each !== GONE_OBJ);
  return {
    ...{ P1, P2: pick(players, 1), A: P1.account, G: all('party')[0], INST: pick(all('instance'), 7) },
    ...{ M1: pick(others(P1.room.mobs), 2) ?? newMob(), M2: pick(all('mob'), 3), GONE_MOB },
    ...{ O1: pick(others(P1.items), 4) ?? newItem(), O2: pick(all('object'), 5), GONE_OBJ },
    ...{ R1: P1.room, R2: pick(all('room'), 6), Z: P1.room.zone },
  };
}

async function runStep(game, { code, owner, hasActor, hasCh, lost, picks, typed, pause }) {
  const { sim, world } = game;
  const { scripting } = sim.engine;
  const handles = await handlesFor(game, picks);
  const names = Object.keys(handles);
  const text = `function keep(...) ${names} = ... DOOR = R1.north or R1.south ${PRELUDE} end
    function go() ${code.map((line) => `pcall(function() ${line} end)`).join('\n')} end`;
  expect(scripting.progs.define({ id: 'fuzz', file: 'fuzz.lua', line: 1, code: text }).mistake).toBeUndefined();
  const script = scripting.openScript('fuzz', handles[owner] ?? handles.R1);
  world.turn++;
  script.start('fuzz', undefined);
  script.call('keep', Object.values(handles));
  const gone = handles[lost];
  if (gone?.kind === 'player') await sim.type(gone.name, 'quit');
  else if (gone?.kind === 'instance') await game.lua('', `instance_destroy(${gone.gid})`);
  else gone?.extract();
  for (const each of [handles.GONE_MOB, handles.GONE_OBJ]) each.extract();
  const self = owner === 'P1' ? handles.P1 : handles.M1;
  script.call(
    'go',
    [],
    hasActor ? self : undefined,
    hasCh ? { ch: handles.P1, obj: handles.O1, other: handles.M2 } : {},
  );
  await sim.type(handles.P1.name, typed);
  await sim.advance(pause);
}

test('whatever a prog passes to whatever it can name, the worst is an error of its own', TIMEOUT, async () => {
  const source = meddlesomeContent();
  const everything = STATEMENTS.flatMap((group) => group.map((statement) => stepFor(statement, fc.oneof(...group))));
  const order = fc.shuffledSubarray([...everything.keys()], { minLength: everything.length });
  const property = fc.asyncProperty(
    fc.nat(),
    meddlers,
    unlisted(fc.tuple(...everything)),
    unlisted(order),
    async (seed, meddling, steps, shuffled) => {
      for (let start = 0; start < steps.length; start += BATCH) {
        const game = await openMeddlesomeFair(
          source,
          seed,
          start % (2 * BATCH) ? meddling : { types: [], perThousand: 0 },
        );
        const batch = shuffled.slice(start, start + BATCH).map((position) => steps[position]);
        await playSteps(game, batch, (step) => runStep(game, step));
        await expectToCarryOn(game);
      }
    },
  );
  await fc.assert(property, games(1));
});
