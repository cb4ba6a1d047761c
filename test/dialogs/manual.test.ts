import { expect, test } from 'vitest';
import { problemsIn } from '../check/support.js';
import { filesOf } from '../support/manual.js';
import { runCli, tempDir } from '../support/server-process.js';
import { writeFiles } from '../support/world.js';

test('the examples of docs/progs.md check cleanly and pass their scenario', async () => {
  const dir = writeFiles(tempDir(), { 'mudlark.yaml': 'start: mill-yard\n', ...filesOf('progs') });
  expect(await problemsIn(dir)).toEqual([]);
  const { code, stdout } = await runCli(['test', '--world', dir]);
  expect(stdout).toContain('ok    progs/mill.play');
  expect(code).toBe(0);
});
