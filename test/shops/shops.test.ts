import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SHELF_SIZE } from '../../src/game/shops/trade.js';
import { MemoryStore } from '../../src/storage/store.js';
import { play, simulate, yardWorld } from '../support/world.js';

const market = (shop = {}, keeper = {}, more = {}) => ({
  rooms: { 'y-yard': { mobs: [{ mob: 'y-guard', inventory: ['y-bread'] }] }, ...more.rooms },
  mobs: { 'y-guard': { shop: { buys: ['weapon', 'food', 'container'], ...shop }, ...keeper }, ...more.mobs },
  objects: { 'y-bread': { value: 10 }, 'y-sword': { value: 100, level: 2 }, 'y-bag': { value: 10 }, ...more.objects },
});

describe('a shop', () => {
  it('sells its stock without running out', async () => {
    const { ann, lua } = await play(market());
    lua('ch.gold = 50');
    expect(await ann('list')).toBe('A guard sells:\n  Level   Price\n             12  a loaf of bread');
    expect(await ann('buy 3 bread')).toBe('You buy a loaf of bread (3) for 36 gold coins.');
    expect(await ann('buy 2*loaf')).toBe('You cannot afford it: it costs 24 gold coins, and you have 14.');
    expect(await ann('buy bread')).toBe('You buy a loaf of bread for 12 gold coins.');
    for (const count of ['0', '-1', '9'.repeat(400)]) expect(await ann(`buy ${count} bread`)).toMatch(/^You cannot/);
    expect(lua('{ch.gold, #ch.inventory}')).toBe('{2, 4}');
    await ann('north');
    expect(await ann('buy bread')).toBe('There is no shop here.');
  });

  it('resells once what it bought, across a restart, and never what it was given', async () => {
    const [dir, store] = [yardWorld(market()), new MemoryStore()];
    const before = await simulate(dir, { store });
    before.lua('oload("y-sword").name = "a notched sword" oload("y-key") ch.gold = 200');
    expect(await before.ann('value sword')).toBe('A guard would pay 50 gold coins for a notched sword.');
    expect(await before.ann('sell key')).toBe('A guard is not interested in a brass key.');
    expect(await before.ann('sell all')).toBe('You sell a notched sword for 50 gold coins.');
    await before.ann('give key guard');
    await before.advance(2000);
    const { ann, lua } = await simulate(dir, { store });
    expect(await ann('buy key')).toContain('not for sale');
    expect(await ann('buy notched')).toBe(
      'You buy a notched sword for 120 gold coins. You cannot use it before level 2.',
    );
    expect(await ann('buy sword')).toContain('not for sale');
    expect(lua('{ch.gold, ch.inventory}')).toBe('{130, {object y-sword}}');
  });

  it('refuses a full bag, and keeps a bounded shelf', async () => {
    const { ann, lua, world } = await play(market());
    lua(`oload("y-bag") oload("y-key") for i = 1, ${SHELF_SIZE + 5} do oload("y-sword") end`);
    await ann('put key bag');
    expect(await ann('sell bag')).toBe('You cannot sell a bag until it is empty.');
    await ann('sell all.sword');
    expect(world.itemTemplates.get('y-sword').live.size).toBe(SHELF_SIZE);
  });

  it('keeps its hours, past midnight too', async () => {
    const { ann, advance } = await play(market({ opens: 22, closes: 2 }, {}, {}));
    expect(await ann('list')).toBe('A guard is closed for business until 10 pm.');
    await advance(17 * 60_000);
    expect(await ann('list')).toContain('bread');
  });

  it('lets no run of trades between shops make gold', async () => {
    const { ann, lua, world } = await play(
      market(
        { markup: 30, offer: 250 },
        {},
        {
          rooms: { 'y-hall': { mobs: [{ mob: 'y-cat', inventory: ['y-sword'] }] } },
          mobs: { 'y-cat': { shop: { buys: ['weapon', 'food'], markup: 55, offer: 95 } } },
        },
      ),
    );
    lua('ch.gold = 100000');
    const player = world.players.get('ann');
    const worth = () => player.items.reduce((sum, item) => sum + item.def.value, player.gold);
    const line = fc.constantFrom('north', 'south', 'buy bread', 'buy sword', 'buy 2.sword', 'sell all', 'sell sword');
    for (const typed of fc.sample(line, { seed: 1, numRuns: 400 })) {
      const before = worth();
      await ann(typed);
      expect(worth()).toBeLessThanOrEqual(before);
    }
    expect(player.gold).toBeLessThan(100000);
  });

  it('pays once when a prog takes the keeper away in the middle of a sale', async () => {
    const triggers = [{ type: 'act', phrase: 'sells', lua: 'rgoto("y-hall")' }];
    const { ann, lua, errors } = await play(market({}, { triggers }));
    lua('oload("y-sword") oload("y-sword")');
    await ann('sell all');
    expect([lua('{ch.gold, #ch.inventory}'), errors()]).toEqual(['{50, 1}', []]);
  });
});

describe('pets and healers', () => {
  const cats = { 'y-cat': { gold: 500 }, 'y-lion': { name: 'a lion', level: 5 } };

  it('a petshop room sells the mobs of the next room', async () => {
    const { ann, lua } = await play({
      rooms: { 'y-9': { name: 'Pets', flags: ['petshop'] }, 'y-10': { name: 'Kennel', mobs: ['y-cat', 'y-lion'] } },
      mobs: cats,
    });
    lua('ch.gold = 500 movechar(ch, "y-9")');
    expect(await ann('buy lion')).toBe('You cannot master it before level 5.');
    expect(await ann('buy cat')).toBe('You buy a cat for 10 gold coins.');
    expect(await ann('buy cat')).toBe('You cannot keep another pet.');
    expect(lua('{getpet(ch).key, getpet(ch).gold, ch.gold}')).toBe('{"y-cat", 0, 490}');
  });

  it('a keeper sells the pets and spells that it names', async () => {
    const spells = { mend: { target: 'friend', heal: '5' } };
    const { ann, lua } = await play({ ...market({ pets: ['y-cat'], spells: { mend: 7 } }), spells });
    lua('ch.gold = 20 damage(ch, 10)');
    expect(await ann('list cat')).toContain('12  a cat (pet)');
    expect(await ann('heal mend')).toBe('You pay 7 gold coins.\nA guard casts mend on you.');
    expect(lua('{ch.hp, ch.gold}')).toBe('{15, 13}');
  });
});
