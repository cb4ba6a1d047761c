import { expect, test } from 'vitest';
import { MOST_PAUSED } from '../../src/server/monitor/debugger.js';
import { playProg } from '../support/world.js';
import { steered } from './rig.js';

const PROG = `local bonus = 10
local function double(n)
  local twice = n * 2
  return twice + bonus
end
LOCAL.mood = "calm"
answer = 5
local total = double(answer)
say("total " .. total)
`;

const start = (code = PROG, progs = {}) => steered(playProg(code, {}, progs));
const pausedRun = async ({ rows }) => (await rows('runs waits=debugger'))[0].id;

test('a breakpoint pauses one run, which steps, shows its variables and goes on', async () => {
  const game = await start();
  const { run, ann, show, read, shell } = game;
  const told = [];
  shell.events.on('paused', ({ text }) => told.push(text));
  expect(await run('break go 8')).toBe('Breakpoint 1 is at progs/go.lua:8, until you leave.');
  expect(await ann('go')).toBe('');
  expect(await ann('say still here')).toBe("You say 'still here'");
  const id = await pausedRun(game);
  expect(await run(`step ${id}`)).toBe(`Run ${id} is paused at progs/go.lua:3: local twice = n * 2`);
  await run(`step ${id}`);
  const shown = await show(`run ${id}`);
  for (const part of ['> 4 | return twice', 'twice local 10', 'bonus upvalue 10', 'mood "calm"', 'answer global 5'])
    expect(shown).toContain(part);
  expect(shown).toContain('#0 double, progs/go.lua:4\n #1 progs/go.lua:8');
  expect(await run(`eval --in ${id} twice + bonus + answer .. LOCAL.mood .. ch.name`)).toBe('25calmAnn');
  await run(`eval --in ${id} twice = 100; bonus = 1`);
  expect(await run(`continue ${id}`)).toBe(`Run ${id} has ended.`);
  expect(read()).toBe("A guard says 'total 101'");
  expect(told).toEqual([`Run ${id} is paused at progs/go.lua:8 (command trigger on mob y-guard).`]);
});

test('next stays out of calls, and a step follows a call into another prog', async () => {
  const game = await start('local a = CALL("inner")\nlocal b = CALL("inner")\nsay(a + b)', { inner: 'return 2' });
  await game.run('break go 1');
  await game.ann('go');
  const id = await pausedRun(game);
  expect(await game.run(`next ${id}`)).toContain('progs/go.lua:2');
  expect(await game.run(`step ${id}`)).toContain('progs/inner.lua:1');
  expect(await game.run(`next ${id}`)).toContain('progs/go.lua:3');
});

test('evaluating in a frame is under the limits, and its failure leaves the run whole', async () => {
  const game = await start();
  await game.run('break go 9');
  await game.ann('go');
  const id = await pausedRun(game);
  expect(await game.run(`eval --in ${id} while true do end`)).toMatch(/^failed: (instruction|time) limit/);
  expect(await game.run(`eval --in ${id} total.x.y`)).toMatch(/^failed: attempt to index/);
  expect(await game.run(`eval --in ${id} (`)).toMatch(/^failed: /);
  expect(await game.run(`eval --in ${id} double(1)`)).toBe('12');
  await game.run(`continue ${id}`);
  expect(game.read()).toBe("A guard says 'total 20'");
  expect(await game.rows('errors')).toEqual([]);
});

test('a run can be inspected inside its own coroutine, paused or waiting', async () => {
  const game = await start(
    'local f = coroutine.wrap(function()\n  local inner = 7\n  wait(5)\n  say(inner)\nend)\nf()',
  );
  await game.run('break go 3');
  await game.ann('go');
  const id = await pausedRun(game);
  expect(await game.show(`run ${id}`)).toContain('#0 progs/go.lua:3\n #1 progs/go.lua:6');
  expect(await game.run(`next ${id}`)).toBe(`Run ${id} is waiting at progs/go.lua:3: wait(5)`);
  await game.run(`eval --in ${id} inner = inner + 1`);
  await game.advance(5000);
  expect(await game.rows('runs')).toMatchObject([{ waits: 'debugger', line: 4 }]);
  await game.run(`continue ${id}`);
  expect(game.read()).toBe("A guard says '8'");
});

test('a breakpoint for one player lets the others pass', async () => {
  const { run, ann, bob } = await start();
  await run('break go 9 bob');
  expect(await ann('go')).toContain('total 20');
  expect(await bob('go')).toBe('');
});

test('when the admin leaves, paused runs go on and nothing is watched', async () => {
  const { run, ann, read, leave, show, sim } = await start();
  await run('break go 3');
  await run('trace --for 0');
  await show('prog go');
  await ann('go');
  await leave();
  const { scripting } = sim.engine;
  expect(read()).toBe("A guard says 'total 20'");
  expect([scripting.lines.isOn, scripting.events.listenerCount('end')]).toEqual([false, 0]);
});

test('an admin in the game debugs too, and going linkdead is leaving', async () => {
  const { run, ann, bob, read, world } = await start();
  await run('grant Ann admin');
  await ann('admin break go 9');
  await bob('go');
  expect(read()).toContain('is paused at progs/go.lua:9');
  world.players.get('ann').link.hangUp();
  await new Promise(setImmediate);
  expect(read('Bob')).toContain('total 20');
});

test('a busy breakpoint holds only so many, and one whose owner goes is let go', async () => {
  const { run, ann, rows, lua, sim } = await start();
  await run('break go 9');
  for (let count = 0; count < MOST_PAUSED; count++) await ann('go');
  expect(await ann('go')).toContain('total 20');
  expect(await rows('breakpoints')).toMatchObject([{ hits: MOST_PAUSED + 1, paused: MOST_PAUSED }]);
  await run('unbreak 1');
  lua('purgemob("guard")');
  expect([await rows('runs'), sim.engine.scripting.lines.isOn]).toEqual([[], false]);
});

test('a line where no run can wait is passed', async () => {
  const { run, ann } = await start('table.sort({2, 1}, function(a, b)\n  return a < b\nend)\nsay("sorted")');
  await run('break go 2');
  expect(await ann('go')).toBe("A guard says 'sorted'");
});

test.each([
  ['break go 99', 'failed: go has no code at line 99; it has code from line 1 to line 9 of progs/go.lua'],
  ['break goo 1', 'failed: there is no prog "goo"; did you mean "go"?'],
  ['break go x', 'usage: LINE is a whole number, not "x"'],
  ['step 999', 'failed: there is no waiting run 999; it may have ended'],
])('%s is refused', async (line, refusal) => {
  expect(await (await start()).run(line)).toBe(refusal);
});
