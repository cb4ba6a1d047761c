import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { problemsIn } from '../check/support.js';
import { runCli, tempDir } from '../support/server-process.js';
import { writeFiles } from '../support/world.js';

test('the examples of docs/progs.md check cleanly and pass their scenario', async () => {
  const blocks = [...readFileSync('docs/progs.md', 'utf8').matchAll(/^```\w*\n((?:#|--) (\S+)\n.*?)^```$/gms)];
  const files = Object.fromEntries(blocks.map(([, text, file]) => [file, text]));
  const dir = writeFiles(tempDir(), { 'mudlark.yaml': 'start: mill-yard\n', ...files });
  expect(await problemsIn(dir)).toEqual([]);
  const { code, stdout } = await runCli(['test', '--world', dir]);
  expect(stdout).toContain('ok    progs/mill.play');
  expect(code).toBe(0);
});
