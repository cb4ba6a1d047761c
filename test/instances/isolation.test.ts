import { expect, it } from 'vitest';
import { closeInstance, openInstance } from '../../src/game/instances/life-cycle.js';
import { MemoryStore } from '../../src/storage/store.js';
import { simulate, yardWorld } from '../support/world.js';

const CRYPT = {
  rooms: {
    'y-yard': { exits: { down: 'y-crypt' } },
    'y-crypt': {
      name: 'The Crypt',
      mobs: [{ mob: 'y-cat', max: 1 }],
      exits: { up: 'y-yard', east: { to: 'y-tomb', door: 'slab' } },
    },
    'y-tomb': { name: 'The Tomb', exits: { west: { to: 'y-crypt', door: 'slab' } } },
  },
  instances: { 'y-crypt': { rooms: ['y-crypt', 'y-tomb'], exit: 'y-hall' } },
};

async function twoCopies() {
  const [dir, store] = [yardWorld(CRYPT), new MemoryStore()];
  const game = await simulate(dir, { store });
  const { world } = game;
  await game.bob('look');
  const entities = world.entities.size;
  const copies = ['ann', 'bob'].map((key) => {
    const copy = openInstance(world, 'y-crypt', world.library.get('instances', 'y-crypt'), key);
    world.players.get(key).placeIn(copy.entry);
    return copy;
  });
  return { ...game, copies, entities, restart: () => simulate(dir, { store }) };
}

it('keeps copies apart from each other and from their originals', async () => {
  const { ann, bob, as, lua, read, world } = await twoCopies();
  expect(await as('Cal')('down')).toBe('You cannot go that way.');
  await ann('open slab');
  lua(
    'zecho("boo") room.zone.TAG.x = 1 purgemob("y-cat", LP_WORLD + LP_ALLMOBS) force("all", "say hi") movechar(ch, "y-tomb")',
  );
  expect([read('Bob'), read('Cal')]).toEqual(['', '']);
  expect(lua('{mobexists("y-cat"), getmob("bob") == nil, room.instance == instance, room.key}')).toBe(
    '{false, true, true, "y-tomb"}',
  );
  expect(await bob('look')).toBe('The Crypt\n[Exits: (east) up]\nA cat is here.');
  expect([world.rooms.get('y-crypt').mobs, world.zones.get('y').tag('x')]).toEqual([[], undefined]);
});

it('puts players and their things at the exit when it ends, and leaves nothing behind', async () => {
  const { ann, lua, read, copies, world, entities } = await twoCopies();
  lua('give(oload("y-key"), "cat")');
  await ann('look');
  for (const copy of copies) closeInstance(copy, 'Time is up.');
  expect(read()).toMatch(/^Time is up.\nThe Hall.*A brass key is here/s);
  expect(world.entities.size).toBe(entities + 1);
});

it('does the same after a kill, corpses included', async () => {
  const { lua, bob, advance, restart } = await twoCopies();
  lua('oload("y-sword") damage(ch, 99)');
  await bob('quit');
  await advance(2000);
  const after = await restart();
  expect(await after.bob('look')).toMatch(/^The Hall.*The corpse of Ann lies here/s);
  expect(after.world.itemTemplates.get('y-sword').live.size).toBe(1);
});

it('takes back a player who logs in while it lasts', async () => {
  const { bob, copies } = await twoCopies();
  await bob('quit');
  expect(await bob('look')).toContain('The Crypt');
  await bob('quit');
  closeInstance(copies[1], 'Time is up.');
  expect(await bob('look')).toContain('The Hall');
});
