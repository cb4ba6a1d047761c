/** A small world with one of everything, and three players in the middle of it. */
import { readWorldFiles } from '../../src/content/load.js';
import { Simulation } from '../../src/server/simulation.js';
import { MemoryStore } from '../../src/storage/store.js';
import { Item } from '../../src/world/item.js';
import { ITEM_TYPES } from '../../src/world/vocabulary.js';
import { contentOf, yardWorld } from '../support/world.js';

export const PLAYERS = ['Ann', 'Bob', 'Cal'];

const magic = (type: string, spell: string) => ({ type, spells: [spell, 'armor'], spellLevel: 10, uses: 3 });

/** Nothing but `openFair` makes these, so their number can only fall. */
export const GOODS = {
  sword: { type: 'weapon', damage: '2d6', stats: { hp: 5 } },
  axe: { type: 'weapon', flags: ['nodrop', 'two-hands'] },
  shield: { type: 'armor', wear: ['shield'] },
  mail: { type: 'armor' },
  torch: { type: 'light', hours: 1 },
  bag: { type: 'container' },
  chest: { type: 'container', state: 'closed', key: 'y-key', capacity: 50 },
  key: { type: 'key' },
  bread: { type: 'food', amount: 3, flags: ['stackable'] },
  ore: { amount: 5, flags: ['stackable'] },
  flask: { type: 'drink', liquid: 'water', uses: 2, maxUses: 5 },
  potion: { ...magic('potion', 'teleport'), amount: 2 },
  pill: magic('pill', 'poison'),
  scroll: magic('scroll', 'identify'),
  wand: magic('wand', 'magic missile'),
  staff: magic('staff', 'sleep'),
  purse: { type: 'money', amount: 2 },
  lever: { useTime: 2 },
  ice: { type: 'container', timer: 20 },
  gate: { type: 'portal', destination: 'y-hall', uses: 4 },
};

const named = (things) =>
  Object.fromEntries(Object.entries(things).map(([word, def]) => [`y-${word}`, { name: `a ${word}`, ...def }]));

const door = (to: string) => ({ to, door: 'door', state: 'open', key: 'y-key' });

export const AREA = {
  rooms: {
    'y-yard': {
      coords: [0, 0],
      exits: { east: door('y-pit') },
      mobs: ['y-guard', 'y-cat', { mob: 'y-keeper', inventory: ['y-apple'] }],
      objects: ['y-well'],
    },
    'y-hall': { coords: [0, 1], mobs: ['y-dog', 'y-cat'], objects: ['y-brazier'] },
    'y-pit': { name: 'The Pit', flags: ['arena'], exits: { west: door('y-yard') }, mobs: ['y-wolf'] },
    'y-crypt': { name: 'The Crypt', mobs: ['y-cat'], objects: ['y-apple'], exits: { up: 'y-yard', north: 'y-tomb' } },
    'y-tomb': { name: 'The Tomb', exits: { south: 'y-crypt' }, mobs: ['y-guard'] },
  },
  mobs: named({
    guard: { bars: ['north'], tactics: ['assist-all', 'disarm', 'bash', 'parry', 'rescue'], level: 8 },
    cat: { flags: ['wander', 'scavenger', 'wimpy'] },
    dog: { ai: 'idle' },
    wolf: { flags: ['aggressive'], level: 12, tactics: ['area-attack', 'fast', 'trip', 'kick'] },
    keeper: {
      flags: ['teacher', 'trainer', 'healer'],
      shop: { buys: ITEM_TYPES, pets: ['y-dog'], spells: { armor: 5 } },
    },
  }),
  objects: named({
    ...Object.fromEntries(Object.entries(GOODS).map(([word, def]) => [word, { value: 10, ...def }])),
    apple: { type: 'food', value: 3 },
    well: { type: 'fountain', liquid: 'water', flags: ['notake'] },
    brazier: { flags: ['fire', 'notake'] },
  }),
  events: { lucky: { triggers: [{ type: 'GetHit', prog: 'idle' }] } },
  resources: [{ object: 'y-apple', skill: 'mining' }],
  clans: { gulls: { name: 'the Gulls', leaders: ['Ann'], open: true } },
  instances: {
    'y-crypt': { rooms: ['y-crypt', 'y-tomb'], exit: 'y-hall', prog: 'idle' },
    'y-bout': { rooms: ['y-pit'], shared: true, exit: 'y-yard', time: 30, prog: 'idle' },
  },
  spawns: { den: { room: 'y-hall', package: 'pack' } },
  packages: { pack: { mobs: ['y-cat', 'y-dog'] } },
  goals: {
    chores: {
      name: 'Chores',
      tasks: [
        { id: 'sweep', name: 'Sweep', reward: { qp: 2 } },
        { id: 'cull', name: 'Cull', kills: [{ mob: 'y-cat', count: 2 }], hints: ['Look low.'], time: 60 },
      ],
    },
  },
};

const PROGS = { idle: 'function go() end wait(1)', broken: 'error("no")', vanish: 'I:REMOVE()' };

export function fairContent(progs = {}) {
  const dir = yardWorld(
    AREA,
    { ...PROGS, ...progs },
    { 'mudlark.yaml': 'start: y-yard\npvp: true\npasswordCost: 10\n' },
  );
  return { content: contentOf(dir), files: readWorldFiles(dir) };
}

export const INTO_THE_CRYPT = 'createInstance("y-crypt") addInstancePlayer(ch) moveAllPlayers("y-crypt")';

/** Ann and Bob are a party in the yard, and Cal is in a copy of the crypt. Each has one of all the goods. */
export async function openFair(source, seed: number) {
  const store = new MemoryStore();
  const sim = await Simulation.start({ ...source, store, seed });
  const { world } = sim.engine;
  const lua = (name: string, code: string) => sim.evaluate({ file: 'test.lua', line: 1 }, code, name);
  for (const name of PLAYERS) {
    const player = await sim.player(name);
    Object.assign(player, { gold: 500, level: 20 });
    for (const pool of [player.hp, player.mana, player.moves]) pool.restore(300);
    for (const word of Object.keys(GOODS)) new Item(world.itemTemplates.get(`y-${word}`), player);
  }
  await sim.type('Ann', 'group bob');
  await sim.type('Bob', 'group accept');
  await lua('Ann', 'addpet(ch, mload("y-dog")) opengoal(ch, "chores")');
  await lua('Cal', INTO_THE_CRYPT);
  return { sim, world, store, source, lua };
}
