import { existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn } from '../storage/support.js';
import { runCli, startServer, tempDir } from '../support/server-process.js';
import { writeFiles, yardWorld } from '../support/world.js';

const SAVES = { 'saves/world.json': '{"format":1,"calendarEpoch":0}', 'saves/files/deep/scores.log': 'é 12' };
const LOCAL = ['cache/areas.json', 'logs/server.log', 'audit.log', 'audit.log.1', 'shell-history', 'zones/a.json.tmp'];
const cliOf =
  (dir) =>
  (...args) =>
    runCli([...args, '--world', dir]);

test('a running world is backed up, and comes back once the server has stopped', async () => {
  const dir = yardWorld({ rooms: { 'y-yard': { objects: ['y-sword'] } } }, {}, SAVES);
  const [cli, backup] = [cliOf(dir), join(tempDir(), `it's "new" 100% @R $n é`)];
  const server = await startServer(dir);
  const ann = await server.connect();
  await ann.login('Ann');
  await ann.command('get sword');
  expect(await cli('backup', backup)).toEqual({ code: 0, stdout: `Backed up 4 files to ${backup}\n`, stderr: '' });
  await ann.command('drop sword');
  writeFiles(dir, { 'saves/files/later.txt': 'later' });
  expect(await cli('backup', backup)).toMatchObject({ code: 1, stderr: expect.stringContaining('is not empty') });
  expect(await cli('restore', backup)).toMatchObject({ code: 1, stderr: expect.stringContaining('stop it first') });
  await cli('shell', '-c', 'grant Ann admin');
  ann.send('admin save --backup here');
  await ann.until('backup is taken from the shell');
  await server.kill();

  const { 'logs/server.log': _growing, ...before } = filesIn(join(dir, 'saves'));
  const [, kept] = /replaced are in (.*)/.exec((await cli('restore', backup)).stdout);
  expect(filesIn(join(dir, 'saves/files'))).toEqual({ 'deep/scores.log': 'é 12' });
  const restored = await startServer(dir);
  const again = await restored.connect();
  await again.login('Ann');
  expect(await again.command('inventory')).toContain('a sword');
  await restored.kill();
  expect((await cli('restore', kept)).code).toBe(0);
  expect(filesIn(join(dir, 'saves'))).toMatchObject(before);
});

test('a stopped world is backed up with its journal, without what is local, and to backups/ unless told', async () => {
  const local = Object.fromEntries(LOCAL.map((path) => [`saves/${path}`, 'x']));
  const dir = yardWorld(
    {},
    {},
    { ...SAVES, ...local, 'saves/journal/000000000007.json': '{"format":1,"documents":{}}' },
  );
  const before = filesIn(join(dir, 'saves'));
  const [, path] = / to (.*)/.exec((await cliOf(dir)('backup')).stdout);
  expect(path).toContain(join(dir, 'backups', '20'));
  expect(Object.keys(filesIn(path)).sort()).toEqual([
    'backup.json',
    'files/deep/scores.log',
    'journal/000000000007.json',
    'world.json',
  ]);
  expect(filesIn(join(dir, 'saves'))).toEqual(before);
  const fresh = yardWorld();
  expect((await cliOf(fresh)('restore', path)).code).toBe(0);
  expect(filesIn(join(fresh, 'saves'))['world.json']).toBe(before['world.json']);
});

test('a backup is refused inside the saves, and where there are none', async () => {
  const dir = yardWorld({}, {}, SAVES);
  symlinkSync(join(dir, 'saves'), join(dir, 'link'));
  expect((await cliOf(dir)('backup', join(dir, 'link/a/b'))).stderr).toContain('is inside the saves');
  const empty = tempDir();
  expect(await cliOf(empty)('backup')).toMatchObject({ code: 1, stderr: expect.stringContaining('no saves/') });
  expect((await cliOf(empty)('restore', dir)).stderr).toContain('is not a world folder');
  expect(readdirSync(empty)).toEqual([]);
});

const manifest = (fields) => (backup) =>
  writeFiles(backup, { 'backup.json': JSON.stringify({ ...JSON.parse(filesIn(backup)['backup.json']), ...fields }) });

test.each([
  ['there is no folder', (backup) => rmSync(backup, { recursive: true })],
  ['is not a finished backup', (backup) => rmSync(join(backup, 'backup.json'))],
  ['world.json is missing', (backup) => rmSync(join(backup, 'world.json'))],
  ['world.json has changed', (backup) => writeFiles(backup, { 'world.json': '{}' })],
  ['is in the newer format 99', manifest({ format: 99 })],
  ['backup.json is damaged', manifest({ files: [['../x', '']] })],
])('a restore changes nothing when it finds that %s', async (message, spoil) => {
  const [dir, backup] = [yardWorld({}, {}, SAVES), tempDir()];
  await cliOf(dir)('backup', backup);
  spoil(backup);
  const before = filesIn(dir);
  expect(await cliOf(dir)('restore', backup)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  expect(filesIn(dir)).toEqual(before);
  expect(existsSync(join(dir, 'saves/restoring.tmp'))).toBe(false);
});
