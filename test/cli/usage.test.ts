import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { runCli, tempDir } from '../support/server-process.js';

test('--version prints the version of the package', async () => {
  expect(await runCli(['--version'])).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: '' });
});

test.each(['init', 'serve', 'import rom'])('%s has help, and takes --world', async (command) => {
  const { code, stdout } = await runCli([...command.split(' '), '--help']);
  expect(code).toBe(0);
  expect(stdout).toContain('--world <dir>');
});

test.each([
  [[], 'Usage: mudlark'],
  [['sevre'], 'Did you mean serve?'],
  [['serve', '--port', 'abc'], 'A port is a whole number'],
  [['serve', '--port', '65536'], 'A port is a whole number'],
  [['serve', '--host', ''], 'It cannot be empty'],
  [['serve', '--loud'], 'unknown option'],
  [['serve', 'extra'], 'too many arguments'],
  [['init'], 'missing required argument'],
  [['import'], 'Usage: mudlark import'],
  [['import', 'rom'], 'missing required argument'],
])('%j is a wrong call', async (args, message) => {
  expect(await runCli(args, { cwd: tempDir() })).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
