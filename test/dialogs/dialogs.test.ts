import { describe, expect, test } from 'vitest';
import { ANSWER_MS } from '../../src/game/dialogs/dialog.js';
import { HARMLESS_COMMANDS, LEAVING_COMMANDS } from '../../src/game/dialogs/lines.js';
import { COMMANDS } from '../../src/server/commands.js';
import { play } from '../support/world.js';

const MENU = '  1) Deposit\n  2) Withdraw\n  3) Nothing';
const BANK =
  'mes("Well?") local n = menu("Deposit", "Withdraw", "Nothing") VAR0.answers = VAR0.answers + 1 mes("Got " .. n)';

/** `talk guard` runs `code`. */
async function talking(code: string, progs = {}) {
  const game = await play(
    {
      rooms: { 'y-yard': { mobs: ['y-guard', 'y-cat'] } },
      mobs: { 'y-guard': { triggers: [{ type: 'talk', prog: 'talk' }] } },
    },
    { talk: code, ...progs },
  );
  return { ...game, waiting: () => game.sim.engine.scripting.waiting.size };
}

describe('menus', () => {
  test.each([
    ['2', 2],
    ['WITH', 2],
    ['n', 3],
    ['say deposit', 1],
  ])('%s chooses %i', async (line, number) => {
    const { ann, waiting } = await talking(BANK);
    expect(await ann('talk to guard')).toBe(`Well?\n${MENU}`);
    expect(await ann(line)).toBe(`Got ${number}`);
    expect(waiting()).toBe(0);
  });

  test.each(['0', '4', '1.5', 'banana', 'up'])('%s asks again', async (line) => {
    const { ann } = await talking(BANK);
    await ann('talk guard');
    expect(await ann(line)).toBe(`That is no answer. Choose 1-3, or type \`cancel\` to do something else.\n${MENU}`);
    expect(await ann('1')).toBe('Got 1');
  });

  test('colons split text but not lists, and hidden options keep their numbers', async () => {
    const { ann } = await talking('mes(menu("Red::Reed", false, { "Time: noon", "Re" }))');
    expect(await ann('talk')).toBe('  1) Red\n  3) Reed\n  5) Time: noon\n  6) Re');
    for (const line of ['2', 'r']) expect(await ann(line)).toContain('That is no answer');
    expect(await ann('re')).toBe('6');
  });

  test.each([
    ['menu("", false)', 'a menu needs an option to show'],
    ['menu(("a:"):rep(300))', 'a menu can have 254 options at most'],
    ['menu({ {} })', 'an option must be string, not table'],
    ['input(5, 1)', 'min must not be above max'],
    ['table.sort({ 1, 2 }, function() return menu("a") end)', 'a prog cannot wait inside a comparator'],
  ])('%s is an error that leaves the player free', async (code, message) => {
    const { ann, errors } = await talking(code);
    await ann('talk guard');
    expect(errors()).toEqual([expect.stringContaining(message)]);
    expect(await ann('say hi')).toBe("You say 'hi'");
  });
});

describe('input', () => {
  test.each([
    ['', '1,200', '1200 0'],
    ['', '-4', '0 -1'],
    ['', '9'.repeat(400), '10000000 1'],
    ['5, 9', '10', '9 1'],
    ['"number", -5, 9', '-5', '-5 0'],
    ['"text", 3, 5', 'ab', 'ab -1'],
    ['"text", 3, 5', 'ééééé', 'ééééé 0'],
    ['"text", 3, 5', 'look at me', 'look at me 1'],
    ['"text"', 'say north', 'north 0'],
    ['"text"', '\'); error("$n @R") --', '\'); error("$n @R") -- 0'],
  ])('input(%s) given %s', async (bounds, line, shown) => {
    const { ann } = await talking(`mesf("%s %d", input(${bounds}))`);
    await ann('talk guard');
    expect(await ann(line)).toBe(shown);
  });

  test('a number must be whole, and no alias touches an answer', async () => {
    const { ann } = await talking('input() mes((input("text")))');
    await ann('alias rose drop all');
    await ann('talk guard');
    expect(await ann('1.5')).toContain('That is no answer. Type a whole number');
    await ann('1');
    expect(await ann('rose')).toBe('rose');
  });
});

test('mesnext waits for Enter, mesclose ends the run, and mesclose2 lets it go on', async () => {
  const { ann, advance, read, errors } = await talking(
    'mes("One", "Two") mesnext() mes("Three") mesclose2() wait(1) mes("Four") pcall(mesclose) mes("Five")',
  );
  expect(await ann('talk guard')).toBe('One\nTwo');
  expect(await ann('')).toBe('Three');
  await ann('north');
  await advance(1000);
  expect([read(), errors()]).toEqual(['Four', []]);
});

describe('the run ends cleanly', () => {
  const ways = {
    cancel: ({ ann }) => ann('cancel'),
    walking: ({ ann }) => ann('north'),
    attacking: ({ ann }) => ann('kill cat'),
    quitting: ({ ann }) => ann('quit'),
    'being attacked': ({ lua }) => lua('force("y-cat", "kill ann")'),
    'being moved': ({ lua }) => lua('transfer(ch, "y-hall")'),
    'the mob fighting': ({ bob }) => bob('kill guard'),
    'the mob leaving': ({ lua }) => lua('force("y-guard", "north")'),
    'the mob being purged': ({ lua }) => lua('purgemob("y-guard")'),
    'a lost link': ({ world }) => world.players.get('ann').link.hangUp(),
    'a timeout': ({ advance }) => advance(ANSWER_MS),
  };
  test.each(Object.keys(ways))('on %s', async (way) => {
    const game = await talking('input("text") VAR.paid = 1');
    if (way === 'attacking') game.sim.engine.scripting.progs.define({ id: 'talk', file: 't', line: 1, code: BANK });
    await game.ann('talk guard');
    expect(game.waiting()).toBe(1);
    await ways[way](game);
    expect(game.waiting()).toBe(0);
    expect(await game.ann('say 1')).toContain("You say '1'");
    expect([game.world.vars.size, game.errors()]).toEqual([0, []]);
  });
});

test('a run that moves the player itself goes on', async () => {
  const { ann } = await talking('menu("Sail") transfer(ch, "y-hall") mes(menu("Pay", "Run"))');
  await ann('talk guard');
  expect(await ann('1')).toContain('The Hall');
  expect(await ann('run')).toBe('2');
});

test('many talk to one mob at once, and each is in one dialog at a time', async () => {
  const { ann, bob, lua, waiting } = await talking(BANK);
  await ann('talk guard');
  await bob('talk guard');
  lua('menu("Other") VAR.intruded = 1');
  expect(await ann('talk guard')).toContain('That is no answer');
  expect(waiting()).toBe(2);
  expect([await bob('2'), await ann('1'), lua('VAR.intruded')]).toEqual(['Got 2', 'Got 1', 'nil']);
});

test('talk says why it cannot start', async () => {
  const { ann, bob } = await talking(BANK);
  await bob('look');
  expect(await ann('talk cat')).toBe('A cat has nothing to say to you.');
  expect(await ann('talk dog')).toBe('Nobody by that name is here.');
  expect(await ann('talk bob')).toBe('Use `say` or `tell` to talk to Bob.');
});

describe('paying', () => {
  test('no command parts with anything while a dialog is open, at a question or in a wait', async () => {
    const { ann, bob, lua, advance } = await talking('menu("1st") wait(5) mes("Done")');
    await bob('look');
    lua('oload("y-bread") oload("y-bag") ch.gold = 50');
    await ann('alias cheat talk guard;give bread bob');
    await ann('cheat');
    const verbs = COMMANDS.all.filter((each) => !each.typedOnly && !LEAVING_COMMANDS.has(each.name));
    for (const stage of ['1', 'look']) {
      for (const { name } of verbs.filter((each) => each.name !== 'north'))
        for (const rest of ['bread', 'bread bob', 'bread bag', '5 gold', '5 gold bob']) await ann(`${name} ${rest}`);
      expect(await ann('inventory')).toContain('a loaf of bread');
      await ann(stage);
    }
    expect(await ann('save')).toBe('Saved.');
    expect(lua('ch.gold')).toBe('50');
    await advance(5000);
    expect(await ann('give bread bob')).toBe('You give a loaf of bread to Bob.');
  });

  test('the commands that a dialog lets through exist', () => {
    const names = COMMANDS.all.map(({ name }) => name);
    expect([...HARMLESS_COMMANDS, ...LEAVING_COMMANDS].filter((name) => !names.includes(name))).toEqual([]);
  });

  test('take and charge take all or nothing', async () => {
    const { lua, ann } = await talking('');
    lua('for _, key in ipairs({ "y-bread", "y-bread", "y-key", "y-bag", "y-sword" }) do oload(key) end ch.gold = 10');
    await ann('put sword bag');
    const holdings = () => lua('{ countitems(ch, "y-bread"), ch.gold }');
    for (const code of ['take(ch, "y-bread", 3)', 'charge(ch, 11)', 'take(ch, { ["y-bread"] = 1, gold = 11 })'])
      expect([lua(code), holdings()]).toEqual(['false', '{2, 10}']);
    expect(lua('charge(ch, -1)')).toContain('gold must be from 0');
    expect(lua('take(ch, { "y-bread" })')).toContain('a count under each key');
    expect([lua('take(ch, { ["y-bread"] = 2, ["y-key"] = 1, gold = 4 })'), holdings()]).toEqual(['true', '{0, 6}']);
    expect([lua('charge(ch, 6)'), lua('take(ch, "y-bag")')]).toEqual(['true', 'true']);
    expect(await ann('inventory')).toMatch(/^You are carrying:\s+a sword$/);
  });
});

test('a wandering mob stays until its dialog is over', async () => {
  const guard = { flags: ['wander'], triggers: [{ type: 'talk', lua: 'menu("Yes", "No") mes("Good.")' }] };
  const game = await play({ rooms: { 'y-yard': { mobs: ['y-guard'] } }, mobs: { 'y-guard': guard } });
  await game.ann('talk guard');
  await game.advance(240_000);
  expect(await game.ann('1')).toContain('Good.');
  await game.advance(41_000);
  expect(game.read()).toContain('A guard leaves north.');
});
