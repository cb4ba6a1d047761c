import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { FileStore } from '../../src/storage/file-store.js';
import { commitText } from '../../src/storage/journal.js';
import { VirtualClock } from '../../src/world/clock.js';
import { tempDir } from '../support/server-process.js';
import { writeFiles } from '../support/world.js';
import { faultyDisk, filesIn } from './support.js';

const PATHS = ['world.json', 'characters/character-ann.json', 'zones/zone-y.json'];
const batch = (version) => new Map(PATHS.map((path) => [path, JSON.stringify({ version })]));
const open = (folder, options = {}) =>
  FileStore.open(folder, { clock: new VirtualClock(0), log: () => {}, ...options });
const versions = (store) =>
  Promise.all(PATHS.map(async (path) => JSON.parse((await store.read(path)) ?? '{"version":0}').version));

it.each([
  ['a kill', (step, at) => step >= at && 'before'],
  ['a passing fault', (step, at) => step === at && 'before'],
  ['an error from a step that took effect', (step, at) => step === at && 'after'],
  ['a short write that reports no error', (step, at) => step === at && 'silently'],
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
    steps = Math.min(step, 80);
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

const JOURNAL = {
  'journal/000000000001.json': commitText(batch(1)),
  'journal/000000000002.json': commitText(batch(2)),
};

it('a kill at any step of recovery leaves the last commit', async () => {
  for (let at = 0, step = 1; at <= step; at++) {
    const folder = writeFiles(tempDir(), JOURNAL);
    step = 0;
    await open(folder, { disk: faultyDisk(() => step++ >= at && 'before') }).catch(() => {});
    expect(await versions(await open(folder)), `failing at step ${at}`).toEqual([2, 2, 2]);
  }
});

it('sets a damaged commit aside, and loses only the line that is damaged', async () => {
  const damaged = commitText(batch(2)).replace('ann.json":{"version"', 'ann.json":{\0\0\0');
  const folder = writeFiles(tempDir(), { ...JOURNAL, 'journal/000000000002.json': damaged });
  const log = [];
  expect(await versions(await open(folder, { log: (_, message) => log.push(message) }))).toEqual([2, 1, 2]);
  expect(log[0]).toContain('000000000002.json is damaged; world.json, zones/zone-y.json could be read');
  expect(filesIn(join(folder, 'journal'))).toEqual({ '000000000002.json.damaged': damaged });
});

it('never writes over a damaged file, or outside the folder, when it replays the journal', async () => {
  const outer = writeFiles(tempDir(), {
    'saves/journal/000000000001.json': '{"format":1,"documents":{"../x.json":{},"world.json":{"version":1}}}',
    'saves/world.json': 'second',
    'saves/world.json.damaged': 'first',
  });
  await open(join(outer, 'saves'));
  expect(filesIn(outer)).toEqual({
    'saves/journal/000000000001.json.damaged': expect.any(String),
    'saves/world.json': '{"version":1}\n',
    'saves/world.json.damaged': 'first',
    'saves/world.json.damaged-2': 'second',
  });
});

it.each(['world.json', 'zones/zone-z.json', 'slices/slice-bans.json', 'journal/000000000003.json'])(
  'refuses a newer format in %s, and changes nothing',
  async (path) => {
    const files = { ...JOURNAL, 'journal/000000000004.json.tmp': '{', [path]: '{ "new": true, "format": 99 }' };
    const folder = writeFiles(tempDir(), files);
    await expect(open(folder)).rejects.toThrow(`saves/${path} is in the newer format 99`);
    expect(filesIn(folder)).toEqual(files);
  },
);

it('makes room when its own journal has filled the disk', async () => {
  const folder = tempDir();
  const isFull = (step, path) => step === 'write' && /journal/.test(path) && readdirSync(dirname(path)).length >= 2;
  const store = await open(folder, { disk: faultyDisk((step, path) => isFull(step, path) && 'before') });
  const many = new Map([...'abcdefghijkl'].map((key) => [`zones/zone-${key}.json`, '{}']));
  await store.commit(many);
  await store.commit(many);
  await expect(store.commit(batch(1))).rejects.toThrow('ENOSPC');
  await vi.waitFor(() => store.commit(batch(1)), { timeout: 30_000 });
  await store.close();
  expect(await versions(await open(folder))).toEqual([1, 1, 1]);
});
