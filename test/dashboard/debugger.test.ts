import { expect, test } from 'vitest';
import { playProg } from '../support/world.js';
import { closedUp, cursorLine, ENTER, footer, status, watched } from './rig.js';

const PROG = `local total = 0
for n = 1, 3 do
  total = total + n
end
say("total " .. total)
`;

async function atSource() {
  const game = await watched(playProg(PROG));
  await game.press('2', ENTER);
  return game;
}

test('the source counts each line while it is open', async () => {
  const { ann, tick } = await atSource();
  await ann('go');
  expect(closedUp(await tick())).toMatch(/ 3 3 │ total = total \+ n\n.*\n 1 5 │ say/);
});

test("a breakpoint for one player pauses that player's run, which steps, evaluates and goes on", async () => {
  const { press, ann, bob, read, screen } = await atSource();
  await bob('look');
  expect(cursorLine(await press('jjBAnn\r'))).toBe('›● 0 3 │ total = total + n');
  expect(await bob('go')).toContain('total 6');
  expect(await ann('go')).toBe('');
  expect(status(await screen())).toMatch(/^Run \d+ is paused at progs\/go.lua:3/);
  expect(cursorLine(await press('uP'))).toBe('› 3 → total = total + n');
  const stepped = await press('n');
  expect(cursorLine(stepped)).toBe('› 2 → for n = 1, 3 do');
  expect(closedUp(stepped)).toContain('total local 1');
  expect(status(await press('etotal * 42\ry'))).toBe('42');
  const after = await press('etotal = 100\ry', 'c');
  expect(status(after)).toMatch(/^Run \d+ has ended.$/);
  expect(after).toContain('─ progs › prog go ─');
  expect(read()).toBe("A guard says 'total 105'");
});

test('a run that someone else ends is no longer offered, nor are its actions', async () => {
  const { press, ann, run, rows, tick, screen } = await atSource();
  await press('b');
  await ann('go');
  await ann('go');
  expect(await screen()).toContain('2 paused');
  await press('P');
  for (const { id } of await rows('runs')) await run(`kill ${id}`);
  const after = await tick();
  expect(status(after)).toMatch(/no .*run/);
  expect(footer(after)).not.toMatch(/Step|Paused/);
});

test('when the dashboard leaves, its paused runs go on', async () => {
  const { press, ann, read, dashboard, screen } = await atSource();
  await press('b');
  await ann('go');
  dashboard.connection.end();
  await screen();
  expect(read()).toBe("A guard says 'total 6'");
});
