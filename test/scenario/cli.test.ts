import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test } from 'vitest';
import { runCli } from '../support/server-process.js';
import { Transcript } from '../support/transcript.js';
import { writeFiles, yardWorld } from '../support/world.js';

const CAFE = "ann> say café  \r\n\r\n< You say 'café' \r\nAnn> SAVE\r\n< Saved.\r\n@ 5S\r\n";

test('reads scenarios however they were saved, and leaves saves/ alone', async () => {
  const world = writeFiles(yardWorld(), {
    'progs/bom.play': `\ufeff${CAFE}`,
    'progs/deep/utf16.PLAY': iconv.encode(CAFE, 'utf16'),
    'progs/deep/cp1252.play': Buffer.concat([iconv.encode(CAFE, 'cp1252'), Buffer.from('= #"\xe9" == 2', 'latin1')]),
  });
  expect(await runCli(['test', '--world', world])).toMatchObject({
    code: 0,
    stdout: 'ok    progs/bom.play\nok    progs/deep/cp1252.play\nok    progs/deep/utf16.PLAY\n3 passed, 0 failed\n',
  });
  expect(existsSync(join(world, 'saves'))).toBe(false);
});

test('takes files and folders, and reports bad ones first', async () => {
  const files = { 'progs/in/a.play': CAFE, 'progs/out.play': '= false', 'progs/big.play': '#'.repeat(2 ** 20 + 1) };
  const args = ['test', 'progs/in', 'lost.play', 'areas', 'progs/big.play', '--coverage'];
  const { code, stdout } = await runCli(args, { cwd: yardWorld({}, { idle: 'say("x")' }, files) });
  expect([code, ...stdout.split('\n').filter((line) => line && !line.startsWith('FAIL'))]).toEqual([
    1,
    'lost.play:1: error: there is no such file',
    'areas:1: error: this folder has no .play files',
    'progs/big.play:1: error: the file is over the size limit of 1 MiB',
    'ok    progs/in/a.play',
    'progs/idle.lua:1: never run: say("x")',
    'Coverage: 0 of 1 prog lines ran (0%)',
    '1 passed, 3 failed',
  ]);
});

test('refuses a seed that is no number', async () => {
  expect(await runCli(['test', '--seed', 'x'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('A seed is'),
  });
});

test('--watch outlasts a broken world, and runs again on each save', async () => {
  const world = yardWorld({}, {}, { 'progs/a.play': '= false', 'areas/z.yaml': 'zone: [' });
  const child = spawn(process.execPath, ['bin/mudlark.js', 'test', '--watch', '--world', world]);
  onTestFinished(() => void child.kill());
  const output = new Transcript();
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => output.append(String(text)));
  await output.until('the world does not load');
  writeFiles(world, { 'areas/z.yaml': 'zone: z' });
  await output.until('0 passed, 1 failed');
  writeFiles(world, { 'progs/a.play': '= true' });
  expect(await output.until('1 passed, 0 failed')).toContain('Changed: progs/a.play');
});
