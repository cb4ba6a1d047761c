import { describe, expect, it } from 'vitest';
import { play, simulate, yardWorld } from '../support/world.js';

const spells = {
  mend: { target: 'friend', heal: '5' },
  sting: { target: 'enemy', damage: '3' },
};
const OBJECTS = {
  'y-skin': { name: 'a water skin', type: 'drink', uses: 2, maxUses: 5 },
  'y-jug': { name: 'a jug', type: 'drink', liquid: 'wine', uses: 4, flags: ['poisoned'] },
  'y-well': { name: 'a well', type: 'fountain', flags: ['notake'] },
  'y-potion': { name: 'a potion', type: 'potion', spells: ['mend', 'mend'] },
  'y-scroll': { name: 'a scroll', type: 'scroll', spells: ['sting'] },
  'y-wand': { name: 'a wand', type: 'wand', spells: ['sting'], uses: 2 },
  'y-staff': { name: 'a staff', type: 'staff', spells: ['sting'], uses: 2 },
  'y-arch': { name: 'an arch', type: 'portal', flags: ['notake'], destination: 'y-hall', state: 'closed', uses: 1 },
};

async function having(keys: string[], changes = {}) {
  const objects = { ...OBJECTS };
  for (const [key, fields] of Object.entries(changes)) objects[key] = { ...objects[key], ...fields };
  const game = await play({ spells, objects, mobs: { 'y-cat': { hp: '100', damage: '0d0' } } });
  for (const key of keys) game.lua(`oload("y-${key}")`);
  return game;
}

describe('food and drink', () => {
  it('a meal speeds healing, and a poisoned one sickens', async () => {
    const { ann, lua, advance } = await having(['bread', 'bread']);
    expect(await ann('eat bread')).toBe('You eat a loaf of bread.\nYou feel well fed, and will heal faster for it.');
    expect(lua('affected(ch, "regeneration")')).toBe('true');
    lua('objflag(ch.inventory[1], "poisoned", true)');
    expect(await ann('eat bread')).toContain('Poison burns');
    await advance(20_000);
    expect(lua('{#ch.inventory, affected(ch, "poisoned")}')).toBe('{0, true}');
  });

  it('a drink restores mana once in a while', async () => {
    const { ann, lua } = await having(['skin']);
    lua('restore(ch, 0, -10)');
    await ann('drink');
    await ann('drink skin');
    expect([lua('ch.mana'), await ann('drink skin')]).toEqual(['3', 'A water skin is empty.']);
  });

  it('liquids are filled and poured, never mixed, and carry their poison', async () => {
    const { ann, lua } = await having(['skin', 'jug', 'well']);
    expect(await ann('fill water skin')).toBe('You fill a water skin with water from a well.');
    expect(await ann('look in skin')).toBe('A water skin holds 5 mouthfuls of water.');
    await ann('drink skin');
    expect(await ann('pour jug into skin')).toContain('holds something else');
    await ann('pour skin out');
    await ann('pour jug skin');
    expect(lua('local s, j = table.unpack(ch.inventory) return {s.uses, s.foodname, s.foodpoisoned, j.uses}')).toBe(
      '{4, "wine", true, 0}',
    );
  });
});

describe('magic objects', () => {
  it('a potion casts all its spells, once', async () => {
    const { ann, lua } = await having(['potion']);
    lua('damage(ch, 15)');
    expect(await ann('quaff potion')).toBe('You quaff a potion.');
    expect(lua('{ch.hp, #ch.inventory}')).toBe('{15, 0}');
  });

  it('a scroll is kept if it has no target, or is beyond its reader', async () => {
    const { ann, lua } = await having(['scroll']);
    expect(await ann('recite scroll')).toBe('On whom?');
    lua('mload("y-cat") ch.inventory[1].level = 9');
    expect(await ann('recite scroll cat')).toBe('You cannot use a scroll before level 9.');
    expect(lua('#ch.inventory')).toBe('1');
  });

  it('a wand has charges, and fires once a round', async () => {
    const { ann, lua, advance } = await having(['wand']);
    lua('mload("y-cat")');
    expect(await ann('zap cat')).toBe('You are not holding a wand.');
    await ann('hold wand');
    expect(await ann('zap cat')).toBe('You point a wand.\nYour sting grazes a cat. [3]');
    expect(await ann('zap')).toContain('balance');
    await advance(2000);
    expect(await ann('zap')).toContain('A wand goes dull.');
    expect(await ann('zap')).toBe('A wand is spent.');
  });

  it('a staff strikes every mob, and no bystanding player', async () => {
    const { ann, bob, lua } = await having(['staff']);
    await bob('look');
    await ann('hold staff');
    expect(await ann('brandish')).toBe('There is nothing here for a staff to work on.');
    lua('mload("y-cat") mload("y-cat")');
    expect((await ann('brandish')).match(/sting grazes .*/g)).toEqual(Array(2).fill('sting grazes a cat. [3]'));
  });

  it('an unknown spell is logged, and costs the player nothing', async () => {
    const { ann, lua, errors } = await having(['potion'], { 'y-potion': { spells: ['cure lihgt'] } });
    const complaint = expect.stringMatching(/^object y-potion names the unknown spell "cure lihgt".*cure light/);
    expect(errors()).toEqual([complaint]);
    expect(await ann('quaff potion')).toBe('The magic in a potion will not wake.');
    expect([lua('#ch.inventory'), errors()]).toEqual(['1', [complaint]]);
  });
});

it('a portal has a lid and charges, and takes followers', async () => {
  const { ann, bob, lua } = await having(['arch']);
  await bob('follow ann');
  expect(await ann('enter arch')).toBe('You cannot enter an arch: it is closed.');
  await ann('open arch');
  expect(await ann('enter')).toContain('You step through an arch.\nThe Hall');
  expect(lua('{getmob("bob").roomkey, objingame("y-arch")}')).toBe('{"y-hall", false}');
});

describe('sacrifice', () => {
  it('pays no more than a thing is worth, and refuses what is precious or full', async () => {
    const { ann, lua } = await having(['sword', 'bread', 'bag', 'key'], {
      'y-sword': { level: 50, value: 4 },
      'y-bread': { flags: ['precious'] },
    });
    await ann('put key bag');
    await ann('drop all');
    expect(await ann('sacrifice all')).toBe('You sacrifice a sword, and the gods leave you 4 gold coins.');
    expect(await ann('sac bread')).toBe('You cannot sacrifice a loaf of bread.');
    expect(await ann('sac bag')).toBe('You cannot sacrifice a bag until it is empty.');
    expect(lua('ch.gold')).toBe('4');
  });

  it.each(['sacrifice corpse', 'look'])('what is precious outlasts its corpse, however deep: %s', async (line) => {
    const { ann, lua, advance } = await play({
      rooms: { 'y-yard': { mobs: [{ mob: 'y-cat', inventory: [{ object: 'y-bag', contents: ['y-key'] }] }] } },
      objects: { 'y-key': { flags: ['precious', 'rot-death'] } },
    });
    lua('damage("cat", 999)');
    await ann(line);
    await advance(400_000);
    expect(lua('room.contents')).toBe('{object y-key}');
  });
});

describe.each([
  ['eat', 'bread', 'eat bread'],
  ['drink', 'skin', 'drink skin'],
  ['drink', 'potion', 'quaff potion'],
  ['sacrifice', 'sword', 'sacrifice sword'],
])('the %s trigger of a %s', (type, key, line) => {
  it.each(['return true', 'movechar(ch, "y-hall")'])('stops it with %s', async (code) => {
    const { ann, lua, errors } = await having([key], { [`y-${key}`]: { triggers: [{ type, lua: code }] } });
    if (type === 'sacrifice') await ann('drop all');
    expect(await ann(line)).not.toMatch(/^You /m);
    expect([lua(`objingame("y-${key}")`), errors()]).toEqual(['true', []]);
  });
});

it('a newcomer is fitted out with gear that fetches nothing, and can replace it', async () => {
  const settings = { 'mudlark.yaml': 'start: y-yard\noutfit: [y-sword, y-bread]\n' };
  const { ann, lua, advance } = await simulate(yardWorld({ objects: { 'y-sword': { value: 90 } } }, {}, settings));
  expect(lua('{ch.equipment, ch.inventory, ch.equipment[1].value}')).toBe('{{object y-sword}, {object y-bread}, 0}');
  expect(await ann('outfit')).toBe('You have all that a beginner is given.');
  await ann('eat bread');
  expect(await ann('outfit')).toBe('You cannot ask again so soon.');
  await advance(60_000);
  expect(await ann('outfit')).toBe('You are fitted out with:\n  a loaf of bread');
});

it('compare, scan and where tell what a player would want', async () => {
  const { ann, bob, lua } = await having(['sword', 'wand'], { 'y-wand': { type: 'weapon', damage: '3d6' } });
  await ann('wield sword');
  expect(await ann('compare wand')).toBe('A wand looks better than a sword.');
  await bob('north');
  lua('mload("y-cat", "y-hall")');
  expect(await ann('scan')).toBe('North: a cat, Bob');
  expect(await ann('where cat')).toBe('You are in y.\n  A cat: The Hall');
});
