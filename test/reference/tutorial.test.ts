import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blocksOf } from '../support/manual.js';
import { runCli, tempDir } from '../support/server-process.js';
import { writeFiles } from '../support/world.js';

const PAGE = readFileSync('docs/tutorial.md', 'utf8');

function patched(text: string, diff: string) {
  const [, ...lines] = diff.trimEnd().split('\n');
  const without = (mark) => lines.flatMap((line) => (line[0] === mark ? [] : line.slice(1))).join('\n');
  expect(text).toContain(without('+'));
  return text.replace(without('+'), without('-'));
}

test('the tutorial works as it is written', async () => {
  let [cwd, output] = [tempDir(), ''];
  const run = async (args: string[]) => {
    const { code, stdout, stderr } = await runCli(args, { cwd });
    expect(code, stdout + stderr).toBe(0);
    output = stdout;
  };
  for (const { language, text: block, file } of blocksOf('tutorial')) {
    if (language === 'text') expect(output).toContain(block);
    else if (language === 'diff') writeFiles(cwd, { [file]: patched(readFileSync(join(cwd, file), 'utf8'), block) });
    else if (language !== 'sh') writeFiles(cwd, { [file]: block });
    else {
      for (const [program, ...args] of block
        .trim()
        .split('\n')
        .map((line) => line.split(' '))) {
        if (program === 'cd') cwd = join(cwd, args[0]);
        else await run(args);
        if (args[0] === 'check') expect(output).not.toContain('loft');
      }
    }
  }
  expect(output).toContain('ok    progs/loft/loft-needle.play');

  const [, ...added] = /Add `(.*?)` and `(.*?)`/.exec(PAGE);
  appendFileSync(join(cwd, 'progs/loft/loft-needle.play'), added.join('\n'));
  await run(['test', 'progs/loft', '--coverage']);
  expect(output).not.toMatch(/loft\S* never run/);
});
