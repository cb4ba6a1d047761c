import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { LogFile } from '../../src/gateway/log-file.js';
import { startServer, tempDir } from '../support/server-process.js';
import { yardWorld } from '../support/world.js';

const entriesOf = (path) =>
  readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('the server logs JSON lines, up to its last word', async () => {
  const dir = yardWorld();
  const server = await startServer(dir);
  await (await server.connect()).login('Ann');
  await server.kill();
  const entries = entriesOf(join(dir, 'saves/logs/server.log'));
  expect(entries).toContainEqual({
    time: expect.stringMatching(/Z$/),
    level: 'info',
    source: 'world',
    message: 'Ann logged in from 127.0.0.1',
  });
  expect(entries.at(-1)).toMatchObject({ source: 'gateway', message: 'saved and stopped' });
});

test('full files are renamed, and the oldest is dropped', async () => {
  const dir = tempDir();
  const file = new LogFile(join(dir, 'log'), { bytes: 200, files: 3 }, vi.fn());
  for (const message of 'abcdefg') {
    file.log('info', message);
    await file.flushed();
  }
  const kept = readdirSync(dir).map((name) => [
    name,
    entriesOf(join(dir, name))
      .map(({ message }) => message)
      .join(''),
  ]);
  expect(Object.fromEntries(kept)).toEqual({ log: 'g', 'log.1': 'ef', 'log.2': 'cd' });
});

test('a log that cannot be written is reported once, and says later how many lines it lost', async () => {
  const [folder, complain] = [join(tempDir(), 'logs'), vi.fn()];
  writeFileSync(folder, 'in the way');
  const file = new LogFile(join(folder, 'log'), { bytes: 1000, files: 2 }, complain);
  for (const message of 'abc') file.log('info', message);
  await file.flushed();
  rmSync(folder);
  file.log('warn', 'two\x1b[2J\nlines');
  await file.flushed();
  expect(complain).toHaveBeenCalledOnce();
  expect(entriesOf(join(folder, 'log'))).toMatchObject([{ message: 'two\nlines', droppedBefore: 3 }]);
});
