import stringWidth from 'string-width';
import { expect, test, vi } from 'vitest';
import { play, playProg } from '../support/world.js';
import { BACKSPACE, closedUp, cursorLine, ENTER, ESC, footer, status, TAB, UP, watched } from './rig.js';

const INSTANCE = { instances: { 'y-run': { rooms: ['y-hall'], exit: 'y-yard', time: 600 } } };

test.each([
  [80, 24],
  [100, 40],
  [40, 30],
])('every view and what it opens fills %i by %i exactly', async (width, height) => {
  const game = await watched(
    playProg('ch.TAG.x = "漢字"\nif ARGS == "bad" then error("oops") end\nwait(60)', INSTANCE),
    { width, height },
  );
  await game.press('0');
  await game.ann('go');
  await game.ann('go bad');
  game.lua('VAR.motto = ("漢字 "):rep(90); createInstance("y-run")');
  await game.run('ban Zed');
  await game.run('break go 3');
  await game.tick();
  for (const { name } of game.dashboard.views) {
    const list = await game.press(`:${name}\r`);
    const opened = await game.press(ENTER);
    expect(list).toContain(`─ ${name} `);
    expect(game.dashboard.stack.length, name).toBe(name === 'bans' ? 1 : 2);
    expect(game.dashboard.screen.failure).toBeUndefined();
    for (const screen of [list, opened]) {
      expect(screen.split('\n')).toHaveLength(height);
      expect(Math.max(...screen.split('\n').map((line) => stringWidth(line)))).toBe(width);
    }
  }
});

test('a terminal of any size is drawn without failing', async () => {
  const { press, dashboard } = await watched(playProg('say("漢字")'));
  for (const size of [1, 2, 7]) {
    dashboard.resize({ width: size, height: size });
    for (const keys of ['1', '2', ENTER, '?', ':漢字', ESC])
      expect((await press(keys)).split('\n').filter((line) => stringWidth(line) > size)).toEqual([]);
  }
});

test('the overview charts what was sampled', async () => {
  const game = await watched(play());
  for (const count of [0, 1, 2]) {
    for (let left = count; left; left--) await game.ann('look');
    await game.advance(1000);
    game.sim.engine.monitor.vitals.sample();
  }
  const lines = (await game.tick()).split('\n');
  expect(lines.slice(3, 6).map((line) => line.slice(21, 38))).toEqual([
    'commands/s 2     ',
    '                █',
    '▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁██',
  ]);
});

test('Enter drills down from an instance to a mob and its source, and Escape goes back', async () => {
  const game = await watched(playProg('say("hi")', { ...INSTANCE, rooms: { 'y-hall': { mobs: ['y-guard'] } } }));
  game.lua('createInstance("y-run")');
  expect(cursorLine(await game.press('5', ENTER, '/a guard\r'))).toContain('mob y-guard a guard');
  expect(cursorLine(await game.press(ENTER, '/command\r', ENTER))).toBe('› 0 1 │ say("hi")');
  expect(await game.press(ESC, ESC, ESC, ESC, ESC)).toContain('─ instances ─');
});

async function withVars(options = {}) {
  const game = await watched(play(), options);
  game.lua('VAR.apples = 3; VAR.pears = 20; VAR.plums = 1');
  await game.press('8');
  return game;
}
const keysIn = (screen) => [...screen.matchAll(/^.(\w+) +VAR/gm)].map(([, key]) => key);

test('a filter applies as it is typed, and a wrong one says why', async () => {
  const { press } = await withVars();
  expect(keysIn(await press('/pl', BACKSPACE, 'e', 'a'))).toEqual(['pears']);
  expect(keysIn(await press(ESC))).toHaveLength(3);
  expect(status(await press('/kee=1\r'))).toContain('there is no column "kee"');
  expect(keysIn(await press(':vars !key=pears\r'))).toEqual(['apples', 'plums']);
  expect(await press('/zzz\r')).toContain('Nothing matches.');
});

test('columns sort, and the cursor stays with its row as others come', async () => {
  const { press, lua, tick } = await withVars();
  expect(keysIn(await press('oO'))).toEqual(['plums', 'pears', 'apples']);
  expect(cursorLine(await press('j'))).toContain('pears');
  lua('VAR.quinces = 1');
  expect(cursorLine(await tick())).toContain('pears');
  await press(' ');
  lua('VAR.sloes = 1');
  expect(keysIn(await tick())).not.toContain('sloes');
  expect(keysIn(await press(' '))).toContain('sloes');
});

test('a destructive action asks first, keeps to the row that it was asked of, and is audited', async () => {
  const { press, lua, tick, world } = await withVars();
  const audited = [];
  world.events.on('audit', (line) => audited.push(line));
  expect(status(await press('ox'))).toContain('Delete? delvar apples');
  expect(keysIn(await press(ENTER))).toContain('apples');
  await press('x');
  lua('VAR.acorns = 1');
  await tick();
  expect(keysIn(await press('y'))).toEqual(['acorns', 'pears', 'plums']);
  expect(audited).toEqual(['the dashboard ran: delvar apples => VAR.apples is deleted, and was 3.']);
});

test('a prompt starts from the value, and a paste sets nothing off', async () => {
  const { press, lua } = await withVars();
  const paste = (text) => `\u001b[200~${text}\u001b[201~`;
  await press('o', paste('xy'), 'e', paste('4\r'), BACKSPACE, '\u0001', '-', ENTER, 'y');
  expect(lua('VAR.apples')).toBe('-34');
});

test('read-only leaves actions out, and the server refuses those that are typed', async () => {
  const { press, lua, screen } = await withVars({ readonly: true });
  expect(await screen()).toContain('read-only');
  expect(footer(await screen())).not.toMatch(/Delete|Edit|Add/);
  expect(status(await press('oxy', ':delvar apples\r'))).toContain('this connection is read-only');
  expect(lua('VAR.apples')).toBe('3');
});

test('the hints and the help follow the row', async () => {
  const { press } = await watched(playProg('say("hi")'));
  expect(footer(await press('2'))).toContain('d Disable');
  expect(closedUp(await press('?'))).toContain('d Disable (asks first)');
  expect(footer(await press(ESC, 'dy'))).toMatch(/^ enter Open {2}e Enable.*\? Help$/);
});

test("`:` runs the shell's commands, with completion and history, but takes no password", async () => {
  const { press, read } = await watched(play());
  expect(status(await press(':mess', TAB, 'a', TAB, 'tea @Rnow\r'))).toBe('Sent to Ann.');
  expect(read()).toContain('tea @Rnow');
  expect(status(await press(':passwd Ann sesame\r'))).toContain('mudlark shell');
  expect(status(await press(':timres\r'))).toContain('timers');
  expect(status(await press(':', UP))).toBe(':message Ann tea @Rnow');
  expect(await press(ESC, ':help ban\r')).toContain('Keeps a name or an address');
});

test('no control sequence in a value reaches the terminal', async () => {
  const { press, lua, ink } = await watched(play());
  lua('VAR.bad = "a\\27]0;title\\7\\27[2Jb\\u{9b}31m\\u{202e}c\\r"');
  expect(await press('8')).toContain('a]0;titleb31mc');
  await press(ENTER, 'e', ESC, ':eval VAR.bad\ry');
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the dashboard's own styles are all that may be there
  expect(ink.frames.join('').replace(/\u001b\[\d+m|\n/g, '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

test('a huge value is cut short, and says where the rest is', async () => {
  const { press, world } = await watched(play());
  world.vars.set('epic', '漢字 word '.repeat(3000));
  expect(cursorLine(await press('8'))).toMatch(/^›epic VAR .*…$/);
  expect(await press(ENTER, 'G')).toContain('shows the rest');
});

test('100,000 timers scroll a few screenfuls at a time', async () => {
  const { world, press, server } = await watched(play());
  for (let count = 1; count <= 100_000; count++)
    world.scheduler.after(1e7 + count, undefined, `bulk-${count}`, () => {});
  const request = vi.spyOn(server.connections[0], 'request');
  expect(cursorLine(await press('4G'))).toContain('bulk-100000 ');
  request.mockClear();
  expect(cursorLine(await press('k'.repeat(200)))).toContain('bulk-99800 ');
  expect(request.mock.calls.map(([, { limit }]) => limit)).toEqual(Array(8).fill(54));
});

test('with no server it says how to start one, and it reconnects to the view that it had', async () => {
  const game = await watched(play(), { isUp: false });
  expect(await game.screen()).toMatch(/No server is running on \/srv\/mud.*mudlark serve/s);
  game.server.isUp = true;
  await game.tick();
  expect(await game.press('6', ENTER)).toContain('players › player Ann');
  game.server.isUp = false;
  game.server.connections[0].close();
  await game.tick();
  expect(await game.tick()).toContain('The server has stopped');
  game.server.isUp = true;
  expect(cursorLine(await game.tick())).toContain('›Ann');
});

test('a server that hangs is asked once, is reported, and does not keep the admin from leaving', async () => {
  const { dashboard, server, ink } = await watched(play());
  const request = vi.spyOn(server.connections[0], 'request').mockReturnValue(new Promise(() => {}));
  const quit = vi.fn();
  dashboard.on('quit', quit);
  ink.stdin.write('4');
  for (let count = 0; count < 5; count++) await dashboard.tick();
  ink.stdin.write('q');
  expect([request.mock.calls.length, dashboard.isStalled, quit.mock.calls.length]).toEqual([1, true, 1]);
});
