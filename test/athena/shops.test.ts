import { expect, test } from 'vitest';
import { atStart, town } from './support.js';

async function shop(more = {}) {
  const game = await town({ guard: { shop: { buys: ['weapon'], markup: 100, offer: 50 } }, ...more });
  game.lua('ch.gold = 100');
  const stock = async () =>
    [...(await game.ann('list')).matchAll(/(\d+) {2}(a .*)/g)].map(([, price, name]) => `${name} ${price}`);
  return { ...game, stock };
}

test('progs add to a stock, take from it and replace it', async () => {
  const game = await shop();
  game.lua('npcshopadditem("y-guard", "y-sword", 7, "y-bread", 1)');
  expect(await game.stock()).toEqual(['a loaf of bread 4', 'a sword 7', 'a loaf of bread 1']);
  game.lua('npcshopdelitem("y-guard", "y-bread")');
  expect(await game.stock()).toEqual(['a sword 7']);
  // A bargain cannot be sold back at a profit.
  await game.ann('buy sword');
  expect(await game.ann('sell sword')).toBe('You sell a sword for 3 gold coins.');
  expect(game.lua('npcshopitem("y-guard", "y-key", 1, "y-bag")')).toContain('price must be integer');
  game.lua('npcshopitem("y-guard", "y-key", 0)');
  expect(await game.stock()).toEqual(['a brass key 0', 'a sword (used) 7']);
  expect(game.lua('mload("y-cat") return npcshopitem("y-cat", "y-key", 1)')).toBe('false');
});

test('callshop opens a disabled shop from a dialog, on one side, until the customer leaves', async () => {
  const zone = [
    atStart('disablenpc("y-guard")'),
    { type: 'command', phrase: 'ring', lua: 'mes("Yes?") callshop("y-guard", tonumber(ARGS)) wait(60)' },
  ];
  const game = await shop({ zone });
  await game.ann('north');
  expect(await game.ann('ring 1')).toContain('a loaf of bread');
  expect(await game.ann('buy bread')).toContain('You buy a loaf of bread');
  game.lua('oload("y-sword", 0, "inventory", ch)');
  expect(await game.ann('sell sword')).toBe('There is no shop here.');
  await game.ann('ring 2');
  expect(await game.ann('sell sword')).toContain('You sell a sword');
  await game.ann('ring 0');
  await game.ann('south');
  await game.ann('north');
  expect(await game.ann('list')).toBe('There is no shop here.');
});

test('the keeper hears of trade and can refuse it, unless something else is attached', async () => {
  const tell = 'send(ch, table.concat({ I.key, ARGS, ARGN1, ARGN2, ARGO.key }, " "))';
  const triggers = [{ type: 'buyitem', phrase: 'y-bread', lua: `${tell} return true` }];
  const zone = [
    { type: 'command', phrase: 'attach', lua: 'npcshopattach("y-guard", ARGS)' },
    ...['buyitem', 'sellitem'].map((type) => ({ type, lua: tell })),
  ];
  const game = await shop({ triggers, zone });
  expect(await game.ann('buy 2 bread')).toBe('y-guard y-bread 2 8 y-guard');
  await game.ann('attach on');
  expect(await game.ann('buy bread')).toBe('y y-bread 1 4 y-guard\nYou buy a loaf of bread for 4 gold coins.');
  game.lua('oload("y-sword", 0, "inventory", ch)');
  expect(await game.ann('sell sword')).toContain('y y-sword 1 25 y-guard\nYou sell');
  await game.ann('attach off');
  expect(await game.ann('buy bread')).toBe('y-guard y-bread 1 4 y-guard');
});

test('a trade is checked again after its prog', async () => {
  const triggers = [
    { type: 'buyitem', lua: 'ch.gold = 1' },
    { type: 'sellitem', lua: 'purgeobj(obj)' },
  ];
  const game = await shop({ triggers });
  expect(await game.ann('buy bread')).toContain('You cannot afford it');
  game.lua('oload("y-sword", 0, "inventory", ch)');
  await game.ann('sell sword');
  expect([game.lua('ch.gold'), game.errors()]).toEqual(['1', []]);
});
