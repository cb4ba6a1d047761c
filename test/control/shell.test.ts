import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { Shell } from '../../src/admin/shell.js';
import { Transcript } from '../support/transcript.js';
import { play } from '../support/world.js';
import { controlOf } from './rig.js';

test('a script runs line by line, up to its first failure', async () => {
  const stdin = Readable.from(['# staff\n\ngrant Ann builder y\ngrant Zed admin\ngrant Ann admin\n']);
  const [stdout, stderr] = [new PassThrough(), new PassThrough()];
  const shell = new Shell(controlOf(await play()).shell, { stdin, stdout, stderr }, false);
  expect(await shell.repl()).toBe('failed');
  expect(String(stdout.read())).toBe('Ann is now a builder of y.\n');
  expect(String(stderr.read())).toContain('error: there is no character named Zed');
});

test('at a terminal, a password is hidden and kept out of the history, which the next shell recalls', async () => {
  const game = await play();
  const file = join(game.dir, 'history');
  async function sitting(...steps) {
    const [stdin, stdout] = [0, 1].map(() => Object.assign(new PassThrough(), { isTTY: true }));
    const screen = new Transcript();
    stdout.on('data', (text) => screen.append(String(text)));
    const ended = new Shell(controlOf(game).shell, { stdin, stdout, stderr: stdout }, false).repl(file);
    for (const [awaited, keys] of steps) {
      await screen.until(awaited);
      stdin.write(keys);
    }
    expect(await ended).toBeUndefined();
    return screen.text;
  }
  const first = await sitting(
    ['mudlark> ', 'eval 6 * 7\r'],
    [/42.*mudlark> /s, 'passwd Ann\r'],
    ['New password: ', 'opensesame\r'],
    ['Again: ', 'opensesame\r'],
    [/is changed.*mudlark> /s, 'paswd Ann misspelt\r'],
    [/did you mean.*mudlark> /s, '\u001b[A\r'],
    [/42.*mudlark> /s, 'exit\r'],
  );
  expect(first).not.toContain('opensesame');
  expect(readFileSync(file, 'utf8')).toBe('eval 6 * 7\neval 6 * 7\n');
  expect(await sitting(['mudlark> ', '\u001b[A\r'], [/42.*mudlark> /s, '\u0004'])).toContain('eval 6 * 7');
});
