import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { runCli } from '../support/server-process.js';
import { attach } from './rig.js';

const onCommand = (phrase, prog = phrase) => ({ type: 'command', phrase, prog });
const inYard = (yard) => ({ rooms: { 'y-yard': yard } });

test("the console has an admin's rights, which are not saved and end with it", async () => {
  const { sim, console, type, world } = await attach({}, {}, 'ann');
  const listenersAtRest = sim.engine.scripting.events.listenerCount('start') - 1;
  expect(await type('reload')).toBe('Everything is up to date.');
  expect(await type('save')).toBe('Saved.');
  expect((await sim.engine.saves.documents.read('character', 'Ann')).role).toBe('player');
  await console.close();
  await vi.waitFor(() => expect(world.players.has('ann')).toBe(false));
  expect(sim.engine.scripting.events.listenerCount('start')).toBe(listenersAtRest);
});

test('a login that takes the character over does not get the rights, and Enter takes it back', async () => {
  const { as, console, type, sim } = await attach();
  expect(await sim.engine.roster.passwordHashOf('Builder')).toBe('');
  expect(await as('Builder')('reload')).toContain('Huh?');
  await vi.waitFor(() => expect(console.state).toBe('detached'));
  expect(await type('')).toContain('You are back in control.');
  expect(await type('reload')).toBe('Everything is up to date.');
});

test('it says when the server goes, and attaches again', async () => {
  const { control, console, type } = await attach();
  control.dropAll();
  await vi.waitFor(() => expect(console.state).toBe('offline'));
  expect(await type('look')).toContain('The server is not running');
  await vi.waitFor(() => expect(console.state).toBe('attached'), 10_000);
  expect(await type('north')).toContain('The Hall');
});

test('quit leaves the console too', async () => {
  const { type, host } = await attach();
  await type('quit');
  expect(host.quit).toHaveBeenCalled();
});

test('the pane shows triggers and errors nearby, and bounds a flood', async () => {
  const triggers = [onCommand('oops'), onCommand('flood'), { type: 'speech', prog: 'quiet' }];
  const progs = { oops: '\nerror("@Rno")', flood: 'for i = 1, 30 do force(ch, "say x") end error("last")', quiet: '' };
  const { type, advance, pane } = await attach(inYard({ triggers }), progs);
  await type('oops');
  await advance(200);
  expect(pane('activity')).toEqual(['command oops room y-yard', 'progs/oops.lua:2: @Rno']);
  await type('flood');
  await advance(200);
  expect(pane('activity').slice(-3)).toEqual([
    'speech quiet room y-yard (x19)',
    'progs/flood.lua:1: last',
    '... and 11 more',
  ]);
});

test('the map and the status line follow the builder', async () => {
  const { type, pane } = await attach();
  await type('north');
  expect(pane('map').map((row) => row.trim())).toEqual(['', '', '', '[@]', '|', '[ ]', '']);
  expect(pane('status')[0]).toMatch(/^ Builder \| The Hall \(y-hall\) +\/help $/);
});

test('/edit finds the room, a prog, a thing, and the line that failed', async () => {
  const area = inYard({ mobs: ['y-guard'], triggers: [onCommand('oops')] });
  const { type, host, dir } = await attach(area, { oops: '\n\nerror("no")' });
  const opened = async (line) => {
    await type(line);
    const [place] = host.edit.mock.lastCall;
    return readFileSync(join(dir, place.file), 'utf8').split('\n')[place.line - 1].trim();
  };
  expect([await opened('/edit'), await opened('/edit guard'), await opened('/edit oops')]).toEqual([
    'y-yard:',
    'y-guard:',
    '',
  ]);
  await type('oops');
  expect([await opened('/edit'), await opened('/edit area')]).toEqual(['error("no")', 'y-yard:']);
  expect(await type('/edit opos')).toContain('did you mean "oops"?');
});

test.each([
  ['inv', 'inventory '],
  ['ri', 'ring '],
  ['look GU', 'look guard '],
  ['open no', 'open north '],
  ['/rec', '/record '],
  ['/edit ri', '/edit ring '],
  ['grant Ann bu', 'grant Ann builder '],
])('Tab makes "%s" into "%s"', async (typed, completed) => {
  const { console } = await attach(inYard({ mobs: ['y-guard'], triggers: [onCommand('ring bell', 'ring')] }), {
    ring: '',
  });
  console.input.press(typed, {});
  await console.complete();
  expect(console.input.text).toBe(completed);
});

test('a password is neither shown nor kept in the history', async () => {
  const { console, type, pane } = await attach();
  await type('password');
  console.input.press('hunter22', {});
  expect(pane('input')).toEqual(['Old password: ']);
  console.input.press('\r', { name: 'return' });
  await type('look');
  console.input.press(undefined, { name: 'up' });
  expect(console.input.text).toBe('');
  expect(pane('output').join()).not.toContain('hunter');
});

test('with no terminal, play says so', async () => {
  expect(await runCli(['play'])).toMatchObject({ code: 1, stderr: expect.stringContaining('needs a terminal') });
}, 30_000);
