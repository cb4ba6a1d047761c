import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { disk } from '../../src/storage/disk.js';
import { FileStore } from '../../src/storage/file-store.js';
import { VirtualClock } from '../../src/world/clock.js';
import { tempDir } from '../support/server-process.js';
import { writeFiles } from '../support/world.js';

const PATHS = ['world.json', 'characters/character-ann.json', 'zones/zone-y.json'];
const batch = (version) => new Map(PATHS.map((path) => [path, JSON.stringify({ version })]));
const open = (folder, options = {}) =>
  FileStore.open(folder, { clock: new VirtualClock(0), log: () => {}, ...options });
const versions = (store) =>
  Promise.all(PATHS.map(async (path) => JSON.parse((await store.read(path)) ?? '{"version":0}').version));

/** The real disk, until `shouldFail` picks a step. A write that fails leaves half of its text. */
function faultyDisk(shouldFail) {
  const step =
    (name) =>
    async (...args) => {
      if (!shouldFail()) return disk[name](...args);
      if (name === 'write') await disk.write(args[0], args[1].slice(0, args[1].length / 2));
      throw new Error('injected');
    };
  return {
    ...disk,
    write: step('write'),
    rename: step('rename'),
    remove: step('remove'),
    syncFolder: step('syncFolder'),
  };
}

it.each([
  ['a kill', (step, at) => step >= at],
  ['a passing fault', (step, at) => step === at],
])('%s at any step leaves one whole commit, no older than the last that was confirmed', async (_, fails) => {
  for (let at = 0, steps = 1; at < steps; at++) {
    const folder = tempDir();
    let step = Number.NEGATIVE_INFINITY;
    const store = await open(folder, { disk: faultyDisk(() => fails(step++, at)) });
    step = 0;
    let confirmed = 0;
    for (const version of [1, 2, 3])
      confirmed = await store.commit(batch(version)).then(
        () => version,
        () => confirmed,
      );
    await store.close();
    steps = Math.min(step, 60);
    const found = await versions(await open(folder));
    expect(found, `failing at step ${at}`).toEqual(PATHS.map(() => found[0]));
    expect(found[0]).toBeGreaterThanOrEqual(confirmed);
  }
});

it('leaves plain documents and an empty journal when it closes', async () => {
  const folder = tempDir();
  const store = await open(folder);
  await store.commit(batch(1));
  await store.close();
  expect(readFileSync(join(folder, 'world.json'), 'utf8')).toBe('{"version":1}\n');
  expect(readdirSync(join(folder, 'journal'))).toEqual([]);
});

it('refuses a damaged journal, and a path that leaves the folder', async () => {
  for (const text of ['{"format":1,"docu', '{"format":1,"documents":{"../x.json":{}}}']) {
    await expect(open(writeFiles(tempDir(), { 'journal/000000000001.json': text }))).rejects.toThrow(
      'journal/000000000001.json is damaged',
    );
  }
});
