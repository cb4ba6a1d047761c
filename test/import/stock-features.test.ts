import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSpecialProgs, SPECIALS } from '../../src/content/rom/progs/specials.js';
import { area, errorsIn, folderOf, imported, MILL, mob, playRom, room, runImport, town } from './importing.js';

const withSpecial = (name: string, parts = {}) => town({ sections: `#SPECIALS\nM 1 spec_${name}\nS`, ...parts });

test('all 22 specials pass check, and run at peace and in a fight', async () => {
  const names = Object.keys(SPECIALS);
  const each = (line: (vnum: number, name: string) => string) =>
    names.map((name, at) => line(at + 10, name)).join('\n');
  const sections = `#SPECIALS\n${each((vnum, name) => `M ${vnum} spec_${name}`)}\nS`;
  const game = await playRom(town({ mobs: each(mob), resets: each((vnum) => `M 0 ${vnum} 1 1 1`), sections }));
  const ran = new Set();
  game.sim.engine.scripting.events.on('start', (run) => ran.add(run.owner.key));
  await game.advance(60_000);
  game.lua('for vnum = 10, 31 do if actas(getmob("a-" .. vnum)) then kill("a-1", LP_NOERR) end end');
  await game.advance(120_000);
  expect(names).toHaveLength(22);
  expect(names.filter((_, at) => !ran.has(`a-${at + 10}`))).toEqual([]);
  expect(game.errors()).toEqual([]);
  expect(await errorsIn(game.dir)).toEqual([]);
});

test('the specials name only spells that exist', async () => {
  const { world } = await playRom(town());
  const lists = readSpecialProgs([
    'rom-cast-mage',
    'rom-cast-cleric',
    'rom-cast-undead',
    'rom-cast-judge',
    'rom-cast-adept',
    'rom-breath-any',
  ]);
  const named = [...lists.values()].flatMap((text) => [...text.matchAll(/"([a-z ]+)"/g)].map(([, name]) => name));
  expect(named.length).toBeGreaterThan(30);
  expect(named.filter((name) => !world.library.get('spells', name))).toEqual([]);
});

test('a fido eats a corpse and leaves its contents', async () => {
  const game = await playRom(withSpecial('fido'));
  game.lua('oload("a-1", 0, "inventory", getmob("a-2")) damage("a-2", 99999)');
  await game.advance(5000);
  expect(game.read()).toContain('The warden wolfs down a corpse');
  expect(game.lua('objhere("a-1") and not objhere("corpse")')).toBe('true');
});

test("a thief moves gold and makes none, even behind a program's certain trigger", async () => {
  const game = await playRom(withSpecial('thief', { triggers: 'M random 1 100~', progs: { 1: 'mob echo Tick.' } }));
  game.lua('ch.gold = 1000');
  await game.advance(600_000);
  expect(game.read()).toContain('Tick.');
  expect(game.lua('ch.gold < 1000 and ch.gold + getmob("a-1").gold')).toBe('1000');
});

test('a guard attacks an outlaw and nobody else', async () => {
  const game = await playRom(withSpecial('guard'));
  await game.advance(9000);
  expect(game.read()).toBe('');
  game.lua('ch.TAG.outlaw = true');
  await game.advance(4000);
  expect(game.read()).toContain("The warden says 'Ann, the law has caught up with you!'");
});

test('a second import keeps the specials that the world has', async () => {
  const dir = folderOf({ 'a.are': withSpecial('fido'), 'b.are': withSpecial('fido') });
  const fido = join((await runImport(dir, ['a.are'])).world, 'progs/rom-specials/rom-fido.lua');
  writeFileSync(fido, 'say("Mine.")');
  expect((await runImport(dir, ['b.are'])).code).toBe(0);
  expect(readFileSync(fido, 'utf8')).toBe('say("Mine.")');
});

test('a social keeps the messages that it has', async () => {
  expect((await imported({ 'mill.are': MILL })).socials).toEqual({ sneeze: { alone: 'You sneeze.' } });
});

test('a pet shop sells the mobs of the next room, or of the one far kennel', async () => {
  const { mobs } = await imported({
    'a.are': area(
      `#MOBILES ${mob(1, 'clerk')} ${mob(2, 'cat')} #0`,
      `#ROOMS #9621 Shop~ ~ 0 M 0 S ${room(9706)} #0`,
      '#RESETS\nM 0 1 1 9621 1\nM 0 2 1 9706 1\nS',
    ),
  });
  expect(mobs['a-1'].shop.petRoom).toBe('a-9706');
  expect(mobs['a-2'].flags).toContain('pet');
});

test("the school's objects become the outfit", async () => {
  const types = {
    3702: 'weapon 0 AN sword 1 6 slash 0',
    3703: 'armor 0 AD 1 1 1 0 0',
    3704: 'armor 0 AJ 1 1 1 0 0',
    3716: 'light 0 A 0 0 9 0 0',
  };
  const objects = Object.entries(types).map(([vnum, line]) => `#${vnum} it~ it~ ~ ~ ${line} 0 0 0 P`);
  const text = area('#OBJECTS', ...objects, `#0 #ROOMS ${room(1)} #0`);
  expect((await imported({ 'a.are': text })).settings.outfit).toEqual(['a-3716', 'a-3703', 'a-3702', 'a-3704']);
  expect((await imported({ 'a.are': text.replace('light', 'trash') })).settings.outfit).toBeUndefined();
});

test('a key with a limit of 1 comes back while a player keeps one', async () => {
  const game = await playRom(town({ resets: 'G 1 1 1' }));
  game.lua('force("a-2", "give token ann")');
  const keys = [];
  for (let reset = 0; reset < 30; reset++) {
    game.lua('purgemob("a-2")');
    await game.advance(600_000);
    keys.push(game.lua('carries(getmob("a-2"), "a-1")'));
  }
  expect(game.lua('carries(ch, "a-1")')).toBe('true');
  expect(keys).toContain('true');
});

test('fields with no counterpart share one warning', async () => {
  const { warnings } = await imported({
    'mill.are': MILL.replace('small 0', 'small flesh').replace('405 0 P', '405 0 W'),
  });
  expect(warnings).toEqual([
    'mill.are:19: fields with no counterpart are left out of the whole import: mob material (1), object condition (1), limits on gear and contents (3)',
  ]);
});

test('a mayor who starts out asleep still makes the evening round', async () => {
  const game = await playRom(withSpecial('mayor').replace('stand stand female', 'sleep stand female'));
  await game.advance(11 * 60_000);
  expect(game.read()).toBe('');
  await game.advance(2 * 60_000);
  expect(game.read()).toContain('The warden leaves north.');
});
