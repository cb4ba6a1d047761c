import { PassThrough, Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { Shell } from '../../src/admin/shell.js';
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
