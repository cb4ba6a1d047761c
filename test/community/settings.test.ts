import { expect, test } from 'vitest';
import { enterGame } from '../../src/server/login.js';
import { toAnsi } from '../../src/text/colour.js';
import { play, playProg } from '../support/world.js';

const catWithBread = {
  rooms: { 'y-yard': { mobs: [{ mob: 'y-cat', inventory: ['y-bread'] }] } },
  mobs: { 'y-cat': { gold: 7, hp: '1' } },
};

async function killCat(...commands: string[]) {
  const game = await play(catWithBread);
  for (const command of [...commands, 'kill cat']) await game.ann(command);
  await game.advance(30_000);
  const { items, gold, room } = game.world.players.get('ann');
  return { hasBread: items.some(({ key }) => key === 'y-bread'), gold, corpses: room.items.length };
}

/** Takes Ann over on a connection whose replies are kept whole, with prompt and colour. */
async function onScreen() {
  const game = await play();
  let screen = '';
  const deliver = (output) => {
    screen += toAnsi(output.text) + toAnsi(output.prompt);
  };
  const session = game.sim.sessions.open(99, 'test', (opened) => enterGame(opened, 'Ann'), deliver);
  await session.settled();
  const type = async (line: string) => {
    screen = '';
    session.receive(line);
    await session.settled();
    return screen;
  };
  const shown = () => {
    game.sim.sessions.flush();
    return screen;
  };
  return { ...game, type, shown };
}

test('the loot flags are off at first, and each does its part', async () => {
  expect(await killCat()).toEqual({ hasBread: false, gold: 0, corpses: 1 });
  expect(await killCat('autogold', 'autosac')).toEqual({ hasBread: false, gold: 7, corpses: 1 });
  expect(await killCat('config autoloot on', 'autosac')).toEqual({ hasBread: true, gold: 8, corpses: 0 });
});

test('brief shortens moves, and not looks', async () => {
  const { ann } = await play();
  expect(await ann('brief')).toBe('brief is now on.');
  await ann('north');
  expect(await ann('south')).toBe('The Yard\n[Exits: north]');
  expect(await ann('look')).toBe('The Yard\nCobbles.\n[Exits: north]');
  expect(await ann('config auto')).toBe('Which one: autoassist, autogold, autoloot, autosac?');
  expect(await ann('config breif')).toBe('There is no such config flag; did you mean "brief"?');
});

test("nofollow and autoassist are obeyed, and a round ends with the foe's condition", async () => {
  const { ann, bob, read, advance, world } = await play({ ...catWithBread, mobs: { 'y-cat': { hp: '9000' } } });
  await ann('nofollow');
  expect(await bob('follow ann')).toBe('You cannot follow Ann, who wants no followers.');
  await ann('group bob');
  await bob('group accept');
  await bob('autoassist off');
  await ann('kill cat');
  await advance(2000);
  expect(read()).toMatch(/^A cat (is unhurt|has a few scratches)\.$/m);
  expect(world.players.get('bob').opponent).toBeUndefined();
  await bob('autoassist on');
  await advance(2000);
  expect(world.players.get('bob').opponent?.key).toBe('y-cat');
});

test('settings and explored rooms outlast a logout', async () => {
  const { ann, lua } = await play();
  for (const line of ['brief', 'alias x say kept', 'north', 'south', 'north', 'quit']) await ann(line);
  expect(await ann('x')).toBe("You say 'kept'");
  expect(lua('config(ch, "brief") and ch.explored * 10 + ch.exploredhere')).toBe('22');
});

test('an alias takes arguments, holds several commands, and can use its own name', async () => {
  const { ann } = await play();
  await ann('alias greet say hi $2 and $1;emote pays $$5;; @R');
  expect(await ann('GREET bob;quit $1')).toBe("You say 'hi $1 and bob;quit'\nAnn pays $5; @R");
  await ann('alias say say well,');
  expect(await ann('say yes')).toBe("You say 'well, yes'");
  await ann('unalias say');
  await ann('alias both save;say after');
  expect(await ann('both')).toBe("Saved.\nYou say 'after'");
});

test('aliases have limits, and one that passes a limit runs nothing', async () => {
  const { ann } = await play();
  for (const name of ['quit', 'alias', 'ali', 'UNALIAS'])
    expect(await ann(`alias ${name} look`)).toMatch(/^An alias cannot hide/);
  await ann('alias a b;b;b;b;b');
  await ann('alias b look;look;look;look;look');
  expect(await ann('a')).toBe('That alias was not run: it makes over 20 commands.');
  for (let depth = 0; depth < 6; depth++) await ann(`alias d${depth} d${depth + 1}`);
  expect(await ann('d0')).toBe('That alias was not run: it goes over 5 aliases deep.');
  await ann('alias wide say $* $* $*');
  expect(await ann(`wide ${'x'.repeat(2000)}`)).toContain('a line of over 4096 characters');
  for (let count = 9; count < 100; count++) await ann(`alias n${count} look`);
  expect(await ann('alias more look')).toBe('You can have 100 aliases at most.');
});

test('a forced command ignores aliases', async () => {
  const { ann } = await playProg('force(ch, "say real")');
  await ann('alias say emote dodges');
  expect(await ann('go')).toBe("You say 'real'");
});

test('the prompt can be set, and colour switched off', async () => {
  const { type } = await onScreen();
  expect(await type('')).toBe('<20/20hp 10/10m 50/50mv> ');
  expect(await type('prompt @R%h %r [%e] 5%%>')).toBe('Your prompt is set.\n\n@R20 The Yard [n] 5%> ');
  expect(await type('prompt %q')).toContain('There is no code %q');
  await type('prompt default');
  expect(await type('look')).toContain('\u001b[');
  await type('color off');
  await type('compact');
  expect(await type('look')).toBe('The Yard\nCobbles.\n[Exits: north]\n<20/20hp 10/10m 50/50mv> ');
  expect(await type('say a@R')).toContain("'a@R'");
});

test('paging is off until it is set, and never holds back a tell', async () => {
  const { type, bob, shown } = await onScreen();
  const whole = (await type('config')).split('\n').slice(0, -2);
  await type('pagesize 5');
  const more = '[More: press Enter, or q to stop] ';
  expect(await type('config')).toBe([...whole.slice(0, 5), more].join('\n'));
  await bob('tell ann hi');
  expect(shown()).toContain(`Bob tells you 'hi'\n${more}`);
  expect(await type('')).toContain(whole[9]);
  expect(await type('q')).toBe('<20/20hp 10/10m 50/50mv> ');
  await type('config');
  expect(await type('say enough')).toBe("You say 'enough'\n\n<20/20hp 10/10m 50/50mv> ");
});
