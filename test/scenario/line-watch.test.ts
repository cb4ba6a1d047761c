import { expect, it } from 'vitest';
import { playProg } from '../support/world.js';

const NESTED = `local inner = coroutine.wrap(function()
  wait(1)
  say("a")
  say("b")
end)
inner()
say("c")`;

async function watched(code: string) {
  const game = await playProg(code);
  return { ...game, lines: game.sim.engine.scripting.lines };
}

it('follows a run that was already waiting inside a coroutine, until told to stop', async () => {
  const { ann, advance, lines } = await watched(NESTED);
  const heard = [];
  await ann('go');
  const stop = lines.listen((run, { file, line }, thread) =>
    heard.push(`${file}:${line} ${thread === run.coroutine.thread ? 'own' : 'inner'}`),
  );
  await advance(1000);
  await ann('go');
  stop();
  await advance(1000);
  expect(heard.slice(0, 4)).toEqual(['3 inner', '4 inner', '5 inner', '7 own'].map((end) => `progs/go.lua:${end}`));
  expect(heard.at(-1)).toBe('progs/go.lua:2 inner');
});

it.each([
  [4, "A guard says 'b'\nA guard says 'c'"],
  [7, "A guard says 'c'"],
])('lets a listener hold a run before line %i', async (breakpoint, rest) => {
  const { ann, advance, read, lines } = await watched(NESTED);
  lines.listen((run, { line }) => {
    if (line === breakpoint) run.pause = { milliseconds: 5000 };
  });
  await ann('go');
  await advance(1000);
  expect(read()).toContain("'a'");
  await advance(5000);
  expect(read()).toBe(rest);
});

it.each(['while true do end', 'while true do pcall(coroutine.wrap(function() while true do end end)) end'])(
  'still stops %s',
  async (code) => {
    const { ann, errors, lines } = await watched(code);
    lines.listen(() => {});
    await ann('go');
    expect(errors()).toEqual([expect.stringMatching(/limit of \d+( ms)? reached/)]);
  },
);
