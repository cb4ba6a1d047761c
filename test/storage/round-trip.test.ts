import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Simulation } from '../../src/server/simulation.js';
import { MemoryStore } from '../../src/storage/store.js';
import { floatValue, integerValue } from '../../src/world/tags.js';
import { one, runs } from '../fuzz/runs.js';
import { contentOf, yardWorld } from '../support/world.js';

const text = fc.oneof(fc.string({ unit: 'binary' }), one('__proto__', 'constructor', 'toJSON', '\ud800', '\0\n"', 'İ'));
const scalar = fc.oneof(
  text,
  fc.boolean(),
  fc.double().map(floatValue),
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(integerValue),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    scalar,
    fc.record({ table: fc.array(fc.tuple(scalar, tie('value')), { maxLength: 3 }) }),
  ),
}));

// Changes go through Lua and commands, so that whatever a prog or a player can bring about is tried.
const number = one(
  '0',
  '1',
  '7',
  '1000',
  '0.1',
  '-1',
  '1e9',
  '1e300',
  '1/0',
  '0/0',
  'math.maxinteger',
  'math.mininteger',
);
const lua = (template, ...parts) => fc.tuple(...parts).map((chosen) => ({ lua: template(...chosen) }));
const who = one('ch', 'getpet(ch)', 'getmob("guard")');
const thing = one('ch.inventory[1]', 'ch.inventory[#ch.inventory]', 'ch.equipment[1]', 'room.contents[1]');
const change = fc.oneof(
  fc.record({ holder: fc.nat(), key: text.filter(Boolean), value }),
  lua(
    (key, where, to) => `oload("y-${key}", 0, ${where}, ${to})`,
    one('bag', 'sword', 'bread'),
    one('nil', '"wear"'),
    who,
  ),
  lua(
    (it, field, n) => `${it}.${field} = ${n}`,
    thing,
    one('value', 'weight', 'level', 'uses', 'timer', 'name'),
    number,
  ),
  lua((it, stat, n) => `addstats(${it}, "${stat}", ${n})`, thing, one('hp', 'str', 'mana'), number),
  lua((it, flag) => `objflag(${it}, "${flag}", true)`, thing, one('glow', 'nodrop')),
  lua(
    (to, name, n) => `addaffect(${to}, "${name}", ${n})`,
    who,
    one('armor', 'sanctuary', 'poison', 'change sex'),
    number,
  ),
  lua((to, field, n) => `${to}.${field} = ${n}`, who, one('gold', 'trains', 'qp', 'name'), number),
  lua((verb, n) => `${verb}(ch, ${n})`, one('giveexp', 'damage'), number),
  one({ lua: 'addpet(ch, mload("y-cat"))' }),
  one(
    'put all bag',
    'put bag 2.bag',
    'drop bag',
    'drop 1 gold',
    'give bag guard',
    'give sword cat',
    'get all',
    'wear all',
    'north',
    'south',
  ).map((line) => ({ line })),
);

const within = (holder) => [holder, ...holder.items.flatMap(within)];

/** Read from the entities, and not through the code that saves them. */
function describeWorld({ engine: { world } }) {
  const item = (each) => [each.key, each.def, each.worn, each.tags.entries(), each.items.map(item)];
  const affects = (ch) => ch.affects.map(({ timer, ...affect }) => [affect, timer.due]);
  const character = (ch) => [ch.key, ch.name, ch.sex, ch.gold, ch.tags.entries(), ch.items.map(item), affects(ch)];
  const ann = world.players.get('ann');
  return {
    ann: [character(ann), ann.room.key, ann.level, ann.experience, ann.trains, ann.modifiers, ann.slices],
    pools: [ann.hp, ann.mana, ann.moves].map(({ now, max }) => [now, max]),
    pet: ann.pet && character(ann.pet),
    tags: [world.vars, ann.account.tags, ann.room.zone.tags].map((tags) => tags.entries()),
    rooms: [...world.rooms.values()].map((room) => [
      room.tags.entries(),
      room.items.filter((each) => each.worthSaving).map(item),
      room.mobs.filter((mob) => mob.worthSaving).map(character),
    ]),
  };
}

it('whatever is saved comes back as it was', { timeout: 3_600_000 }, async () => {
  const content = contentOf(yardWorld({ rooms: { 'y-yard': { mobs: ['y-guard'] } } }));
  const property = fc.asyncProperty(
    fc.array(fc.tuple(change, fc.boolean()), { maxLength: 60, size: 'max' }),
    async (steps) => {
      const store = new MemoryStore();
      const before = await Simulation.start({ content, store });
      const { world, saves } = before.engine;
      const ann = await before.player('Ann');
      for (const [step, commits] of steps) {
        const holders = [ann.account, ann.room.zone, ...[ann, ann.room, ...ann.room.mobs].flatMap(within)];
        const stores = [world.vars, ...holders.map(({ tags }) => tags)];
        if (step.lua) await before.evaluate({ file: 'test.lua', line: 1 }, step.lua, 'Ann');
        else if (step.line) await before.type('Ann', step.line);
        else stores[step.holder % stores.length].set(step.key, step.value);
        if (commits) await saves.commit();
      }
      await before.type('Ann', 'save');
      const after = await Simulation.start({ content, store });
      await after.engine.roster.enter('Ann', () => {});
      expect(after.log).toEqual([]);
      expect(describeWorld(after)).toEqual(describeWorld(before));
    },
  );
  await fc.assert(property, runs(30));
});
