import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { ENTER, LEAVE } from '../../src/admin/dashboard/ui/canvas.js';
import { runCli, startServer } from '../support/server-process.js';
import { Transcript } from '../support/transcript.js';
import { yardWorld } from '../support/world.js';

const MAIN = new URL('../../dist/cli/main.js', import.meta.url).href;
// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds colours
const COLOUR = /\u001b\[3[0-7]m/;

/** The real program, on pipes that pass for a terminal. SIGUSR2 makes it crash. */
function admin(dir, env = {}) {
  const script = `
    Object.assign(process.stdin, { isTTY: true, setRawMode: (isOn) => process.stdout.write('<raw ' + isOn + '>') });
    Object.assign(process.stdout, { isTTY: true, columns: 80, rows: 24 });
    process.on('SIGUSR2', () => { throw new Error('crash'); });
    process.on('SIGWINCH', () => Object.assign(process.stdout, { columns: 120, rows: 30 }).emit('resize'));
    process.exitCode = await (await import('${MAIN}')).main(['admin', '--world', ${JSON.stringify(dir)}]);`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], {
    env: { ...process.env, TERM: 'xterm', FORCE_COLOR: '1', NO_COLOR: '', ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const screen = new Transcript();
  child.stdout.setEncoding('utf8').on('data', (text) => screen.append(text));
  return { child, screen, exited: once(child, 'close').then(([code]) => code) };
}

test('it waits for a real server, follows a resize, never clears the screen, and gives the terminal back', async () => {
  const dir = yardWorld();
  const { child, screen, exited } = admin(dir, { CI: 'true' });
  await screen.until('mudlark serve --world');
  await startServer(dir);
  await screen.until('commands/s');
  child.stdin.write('7');
  await screen.until('y-hall');
  child.kill('SIGWINCH');
  await screen.until(`\u001b[29H\u001b[K\u001b[2m${'─'.repeat(120)}`);
  child.stdin.write('q');
  expect(await exited).toBe(0);
  expect(screen.text.startsWith(ENTER)).toBe(true);
  expect(screen.text.endsWith(`${LEAVE}<raw false>`)).toBe(true);
  expect(screen.text).toMatch(COLOUR);
  expect(screen.text).not.toContain('\u001b[2J');
});

test.each([
  ['SIGTERM', 0],
  ['SIGHUP', 0],
  ['SIGUSR2', 1],
])('the terminal is given back after %s, and NO_COLOR holds', async (signal, code) => {
  const { child, screen, exited } = admin(yardWorld(), { NO_COLOR: '1' });
  await screen.until('No server is running');
  child.kill(signal);
  expect(await exited).toBe(code);
  expect(screen.text.split(LEAVE)).toHaveLength(2);
  expect(screen.text).not.toMatch(COLOUR);
});

test('without a terminal it says what to use instead', async () => {
  expect(await runCli(['admin', '--world', yardWorld()])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/mudlark serve.*needs a terminal/s),
  });
});
