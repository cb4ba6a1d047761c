import { expect, test } from 'vitest';
import { CARRY_LIMIT } from '../../src/game/actions/items.js';
import { ENTER } from '../instances/support.js';
import { town } from './support.js';

async function grouped() {
  const game = await town();
  await game.bob('follow ann');
  await game.ann('group bob');
  return game;
}

test('warp takes a room, coordinates or a special place', async () => {
  const game = await town();
  game.lua('warp("y", 0, 1)');
  expect(game.read()).toContain('The Hall');
  game.lua('savepoint("y", 0, 0) warp("far-0") warp("SavePoint")');
  expect(game.roomOf('ann')).toBe('y-yard');
  const seen = new Set(Array.from({ length: 20 }, () => game.lua('warp("Random") return ch.roomkey')));
  expect([...seen].sort()).toEqual(['y-hall', 'y-yard']);
  expect(game.lua('warp("y", 9, 9)')).toContain('zone y has no room at [9, 9]');
  expect(game.lua('detachrid() warp("y-hall")')).toContain('it needs a player as ch');
});

test('a save point outlasts a logout, and one in a copy is its exit', async () => {
  const game = await town();
  game.lua(`${ENTER} savepoint("y-tomb")`);
  expect(game.lua('getsavepoint().key .. getsavepoint(0) .. getsavepoint(2)')).toBe('y-hally1');
  game.lua('savepoint("far-0")');
  await game.ann('quit');
  await game.ann('look');
  game.lua('percentheal(-100)');
  expect(game.roomOf('ann')).toBe('far-0');
});

test('a party is warped, and can be asked about', async () => {
  const game = await grouped();
  expect(game.lua('getpartyleader(ch.party) .. getpartyleader("Bob", 5) .. getpartyleader(99999)')).toBe('Ann1null');
  expect(game.lua('table.concat(getpartymember(ch.party.gid), " ") .. TEMPVAR.partymembercount')).toBe('Ann Bob2');
  expect(game.lua('warpparty("y", 0, 1, ch.party)')).toBe('2');
  expect(game.lua('warp("far-0") return warpparty("Leader", ch.party)')).toBe('1');
  expect(game.roomOf('bob')).toBe('far-0');
  game.lua('savepoint("y-hall") warpparty("SavePointAll")');
  expect([game.roomOf('ann'), game.roomOf('bob')]).toEqual(['y-hall', 'y-yard']);
});

test('heal and percentheal give and take, within the bounds', async () => {
  const game = await town();
  const after = (code) => game.lua(`${code} return ch.hp .. " " .. ch.mana`);
  expect(['heal(-15, -99)', 'percentheal(25, 55)', 'heal(999, 1)'].map(after)).toEqual(['5 0', '10 5', '20 6']);
});

test('pcblockmove stops every way out but a prog, until death', async () => {
  const game = await town();
  game.lua('pcblockmove(ch.gid, 1) warp("y-hall")');
  for (const line of ['south', 'recall']) expect(await game.ann(line)).toBe('You cannot move from this spot.');
  expect(game.lua('teleport(ch)')).toBe('false');
  game.lua('heal(-99)');
  expect(await game.ann('north')).toContain('The Hall');
  game.lua('pcblockmove("Bob", true) pcblockmove("Bob", 0)');
  expect(await game.bob('north')).toContain('The Hall');
});

test('checkweight and getnameditem', async () => {
  const game = await town();
  expect(game.lua(`checkweight("y-sword", ${CARRY_LIMIT})`)).toBe('true');
  expect(game.lua('getnameditem("y-sword", "Bob").name')).toBe("Bob's sword");
  expect(game.lua(`checkweight("y-sword", ${CARRY_LIMIT})`)).toBe('false');
  expect(game.lua('getnameditem("y-sword", "Nobody")')).toBe('nil');
  expect(game.lua('while true do getnameditem("y-sword", ch) end')).toContain('load limit');
});

test('a rented object cannot be parted with, warns across a logout, and vanishes', async () => {
  const game = await town({ guard: { shop: { buys: ['weapon'] } } });
  game.lua('rentitem("y-sword", 300)');
  expect(game.read()).toBe('You have a sword for 5 minutes.');
  for (const line of ['drop sword', 'sell sword', 'give sword to bob'])
    expect(await game.ann(line)).toMatch(/^You cannot/);
  await game.ann('quit');
  await game.advance(100_000);
  await game.ann('look');
  await game.advance(140_000);
  expect(game.read()).toContain('Your rental of a sword ends in 1 minute.');
  await game.advance(60_000);
  expect(game.read()).toContain('A sword crumbles to nothing.');
});
