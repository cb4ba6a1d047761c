import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { builtInRules } from '../../src/content/built-in-rules.js';
import { SPELLS, spellInSlot } from '../../src/content/rom/tables/spells.js';
import { checkWorld } from '../../src/server/check/check.js';
import { MemoryStore } from '../../src/storage/store.js';
import { play, simulate, yardWorld } from '../support/world.js';

const { spells } = builtInRules().zones.find(({ zone }) => zone === 'spells');
const DUMMY = { hp: '100000', damage: '0d0', level: 0 };

/** Ann, with a scroll of each spell, which casts with no roll for failure. */
async function scriptorium(area = {}, options = {}) {
  const scrolls = Object.keys(spells).map((name) => [
    `y-${name.replaceAll(' ', '_')}`,
    { name: 'a scroll', type: 'scroll', spells: [name], spellLevel: 30 },
  ]);
  const dir = yardWorld({
    rooms: { 'y-yard': { mobs: ['y-cat'] }, ...area.rooms },
    mobs: { 'y-cat': DUMMY, ...area.mobs },
    objects: { ...Object.fromEntries(scrolls), ...area.objects },
  });
  const game = await simulate(dir, options);
  const recite = (name, target = '') => {
    game.lua(`peace(ch) oload("y-${name.replaceAll(' ', '_')}")`);
    return game.ann(`recite scroll ${target}`);
  };
  return { ...game, recite };
}

describe('the built-in spells', () => {
  it("have ROM's numbers", () => {
    const numbered = Object.entries(spells).filter(([name]) => SPELLS.includes(name) && name !== 'shocking grasp');
    expect(numbered.map(([, { number }]) => spellInSlot(number))).toEqual(numbered.map(([name]) => name));
  });

  it('pass check as an area', async () => {
    const dir = yardWorld({}, {}, { 'areas/spells.yaml': readFileSync('src/content/rules/spells.yaml', 'utf8') });
    expect((await checkWorld(dir)).problems.filter(({ file }) => file.includes('spells'))).toEqual([]);
  });

  it('each do something, with no error', async () => {
    const { recite, lua, errors, advance } = await scriptorium();
    lua('oload("y-sword")');
    for (const [name, { target }] of Object.entries(spells)) {
      lua('movechar(ch, "y-yard") removeaffect(getmob("y-cat"), "charmed") movechar(getmob("y-cat"), "y-yard")');
      const reply = await recite(name, { object: 'sword', enemy: 'cat', anyone: 'cat' }[target]);
      if (name !== 'earthquake') expect(reply, name).toMatch(/^You recite a scroll.\n./);
      lua('for _, name in ipairs(getaffects(ch)) do removeaffect(ch, name) end');
      await advance(2000);
    }
    expect(errors()).toEqual([]);
  });

  it.each([
    ['mage', 'magic'],
    ['cleric', 'cause'],
  ])('give a new %s an attack', async (role, spell) => {
    const { ann, read, advance } = await play({ rooms: { 'y-yard': { mobs: ['y-cat'] } }, mobs: { 'y-cat': DUMMY } });
    await ann(`class ${role}`);
    let heard = '';
    for (let round = 0; round < 3; round++) {
      heard += await ann(`cast ${spell} cat`);
      await advance(2000);
      heard += read();
    }
    expect(heard).toMatch(/Your (magic missile|curse) grazes a cat/);
  });

  it('show auras', async () => {
    const { recite, ann, lua } = await scriptorium({
      mobs: { 'y-cat': { align: -900 } },
      objects: { 'y-sword': { flags: ['magic'] } },
    });
    lua('oload("y-sword")');
    for (const name of ['detect evil', 'detect magic']) await recite(name);
    await recite('sanctuary', 'cat');
    expect(await ann('look')).toContain('(Red Aura) (White Aura) A cat is here.');
    expect(await ann('inventory')).toContain('(Magical) a sword');
  });

  it('enchant once, identify, and lift curses', async () => {
    const { recite, ann, lua } = await scriptorium({ objects: { 'y-sword': { damage: '2d4', flags: ['nodrop'] } } });
    lua('oload("y-sword")');
    await recite('enchant weapon', 'sword');
    expect(await recite('enchant weapon', 'sword')).toContain('no magic in it');
    expect(await recite('identify', 'sword')).toContain('Damage: 5 on average\n  Gives: hitroll +3, damroll +3');
    await recite('remove curse');
    expect(await ann('drop sword')).toBe('You drop a sword.');
  });

  it('cancel spells and leave skills, and give a sex back after a restart', async () => {
    const store = new MemoryStore();
    const before = await scriptorium({}, { store });
    await before.ann('gender male');
    await before.recite('change sex');
    await before.recite('change sex');
    before.lua('addaffect(ch, "sneak") addaffect(ch, "armor")');
    await before.ann('quit');
    const { recite, lua } = await scriptorium({}, { store });
    expect(lua('ch.heshe')).toBe('she');
    await recite('cancellation');
    expect(lua('{ch.heshe, getaffects(ch)}')).toBe('{"he", {"sneak"}}');
  });

  it('move people only as the rules allow', async () => {
    const { recite, ann, bob, lua } = await scriptorium();
    await bob('north');
    expect(await recite('summon', 'bob')).toContain('Nobody answers');
    await ann('group bob');
    await bob('group accept');
    expect(await recite('summon', 'bob')).toContain('Bob appears');
    await ann('north');
    lua('addaffect(ch, "cursed", 5)');
    expect(await recite('word of recall')).toContain('You stay where you are.');
    lua('removeaffect(ch, "cursed")');
    expect(await recite('word of recall')).toContain('The Yard');
  });

  it('charm two mobs at most, and never into a ring of followers', async () => {
    const { recite, ann, lua } = await scriptorium({ rooms: { 'y-yard': { mobs: [{ mob: 'y-cat', count: 3 }] } } });
    await ann('follow cat');
    for (let round = 0; round < 3; round++) for (const cat of [1, 2, 3]) await recite('charm person', `${cat}.cat`);
    const thralls = 'local n = 0 for _, x in ipairs(getchars(room)) do if x.following == ch then n = n + 1 end end';
    expect(lua(`${thralls} return {n, ch.following}`)).toBe('{2}');
  });

  it('conjure things that work, and give back what a disc held', async () => {
    const { recite, ann, lua, advance } = await scriptorium();
    for (const name of ['create food', 'create spring', 'floating disc']) await recite(name);
    expect(await ann('eat cake')).toContain('well fed');
    expect(await ann('drink')).toBe('You drink water from a bubbling spring.');
    lua('oload("y-key")');
    await ann('put key disc');
    await advance(3_600_000);
    expect(lua('{ch.inventory, room.contents}')).toBe('{{object y-key}, {}}');
  });

  it('have help pages', async () => {
    const { ann } = await play();
    expect(await ann('help cure light')).toBe(
      'Cure light (spell): cast cure light [FRIEND]\nCloses small wounds.\nClasses: cleric at level 1.\nCost: 4 mana.',
    );
    expect(await ann('help kick')).toContain('warrior at level 1');
  });

  it('are sold by healers', async () => {
    const { ann, lua } = await scriptorium({ mobs: { 'y-cat': { flags: ['healer'], level: 20 } } });
    lua('ch.gold = 10 damage(ch, 15)');
    expect(await ann('heal')).toContain('10  cure light (spell)');
    await ann('heal light');
    expect(lua('{ch.hp, ch.gold}')).toBe('{20, 0}');
  });
});

it('addaffect refuses a name that nothing defines', async () => {
  const { lua } = await play();
  expect(lua('addaffect(ch, "sancturay")')).toMatch(/neither an affect flag.*sanctuary/);
});
