import { expect, test } from 'vitest';
import { Item } from '../../src/world/item.js';
import { play } from '../support/world.js';

/** Ann carries a box, and bags packed this deep. */
async function withBags(depth: number) {
  const game = await play({ objects: { 'y-box': { name: 'a box', type: 'container' } } });
  let holder = game.world.players.get('ann');
  for (let level = 0; level < depth; level++) holder = new Item(game.world.itemTemplates.get('y-bag'), holder);
  game.lua('oload("y-box")');
  return { ...game, innermost: holder };
}

test('a player can pack things 16 deep, and no deeper', async () => {
  expect(await (await withBags(15)).ann('put bag box')).toBe('You put a bag in a box.');
  expect(await (await withBags(16)).ann('put bag box')).toBe('A bag will not fit in a box.');
});

test.each(['getobj("y-box").CONT = inner', 'SERV.NEWITEM("y-key") NEW.CONT = inner'])('nor can `%s`', async (code) => {
  const { lua, innermost, errors } = await withBags(16);
  lua(`local inner = getobj("y-bag") for _ = 2, 16 do inner = inner.contents[1] end ${code}`);
  expect([errors(), innermost.items]).toEqual([[expect.stringContaining('does not fit inside a bag')], []]);
});

test('what is packed too deeply for a corpse falls beside it', async () => {
  const { lua, world, innermost } = await withBags(16);
  lua('damage(ch, 1000)');
  expect([innermost.ingame, innermost.outermost.key]).toEqual([true, 'y-bag']);
  expect(innermost.outermost.holder === world.startRoom).toBe(true);
});
