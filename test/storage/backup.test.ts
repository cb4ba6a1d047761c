import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writeBackup } from '../../src/storage/backup.js';
import { disk } from '../../src/storage/disk.js';
import { restoreBackup } from '../../src/storage/restore-backup.js';
import { tempDir } from '../support/server-process.js';
import { writeFiles } from '../support/world.js';
import { faultyDisk, filesIn, openStore } from './support.js';

const OLD = { 'world.json': '{"old":1}', 'zones/zone-a.json': '{"old":2}', 'files/old.txt': 'old' };
const NEW = { 'world.json': '{"new":1}', 'characters/character-b.json': '{"new":2}', 'files/new.txt': 'new' };

it('a backup shows one commit, while commits go on between its steps', async () => {
  const [saves, backup] = [tempDir(), tempDir()];
  const paths = ['characters/character-a.json', 'world.json', 'zones/zone-y.json'];
  let version = 0;
  const commit = () => store.commit(new Map(paths.map((path) => [path, `{"version":${version}}`])));
  const write = async (path, text) => {
    if (path.startsWith(backup)) await commit(++version);
    return disk.write(path, text);
  };
  const store = await openStore(saves, { disk: { ...disk, write } });
  await commit();
  await store.backUp(backup);
  await store.close();
  expect(version).toBeGreaterThanOrEqual(3);
  const copy = await openStore(backup);
  for (const path of paths) expect(JSON.parse(await copy.read(path))).toEqual({ version: 0 });
});

it('a backup that fails at any step leaves nothing', async () => {
  const saves = writeFiles(tempDir(), NEW);
  for (let at = 0, step = 1; at < step; at++) {
    const backup = join(tempDir(), 'backup');
    step = 0;
    const options = { time: 0, disk: faultyDisk(() => step++ === at && 'before') };
    const made = await writeBackup(saves, backup, options).catch(() => undefined);
    expect(existsSync(backup), `failing at step ${at}`).toBe(!!made);
  }
});

it('a restore that is killed at any step leaves the old saves, or the new ones with the old kept', async () => {
  const { path } = await writeBackup(writeFiles(tempDir(), NEW), tempDir(), { time: 0 });
  const outcomes = new Set();
  for (let at = 0, isDone = false; !isDone; at++) {
    const saves = writeFiles(tempDir(), OLD);
    let step = 0;
    const killed = faultyDisk(() => step++ >= at && 'before');
    isDone = !!(await restoreBackup(saves, path, 0, killed).catch(() => undefined));
    await openStore(saves);
    const live = Object.entries(filesIn(saves)).filter(([file]) => !/^(replaced|restoring\.tmp)\//.test(file));
    const isNew = existsSync(join(saves, 'replaced'));
    expect(Object.fromEntries(live), `killed at step ${at}`).toEqual(isNew ? NEW : OLD);
    for (const kept of isNew ? readdirSync(join(saves, 'replaced')) : [])
      expect(filesIn(join(saves, 'replaced', kept))).toEqual({ ...OLD, 'backup.json': expect.any(String) });
    outcomes.add(isNew);
  }
  expect([...outcomes]).toEqual([false, true]);
});
