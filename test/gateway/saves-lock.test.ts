import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { lockSaves } from '../../src/gateway/saves-lock.js';
import { controlSocketPath } from '../../src/protocol/control-path.js';
import { tempDir } from '../support/server-process.js';

const TAKEN = 'another server is already running on';

async function lock(world) {
  const held = await lockSaves(world);
  onTestFinished(held.release);
  return held;
}

test('a world has one holder at a time, by whatever path, however long', async () => {
  const world = join(tempDir(), 'deep'.repeat(50));
  const link = join(tempDir(), 'link');
  const first = await lock(world);
  symlinkSync(world, link);
  await expect(lock(link)).rejects.toThrow(TAKEN);
  first.release();
  await expect(lock(link)).resolves.toBeDefined();
});

test('a held world can be copied, and the copy served', async () => {
  const [world, copy] = [tempDir(), tempDir()];
  await lock(world);
  cpSync(world, copy, { recursive: true });
  expect(readdirSync(copy, { recursive: true })).toEqual(['saves']);
  await expect(lock(copy)).resolves.toBeDefined();
});

test('only the owner can open the socket', async () => {
  const world = tempDir();
  await lock(world);
  const path = controlSocketPath(world);
  expect([dirname(path), path].map((each) => statSync(each).mode & 0o777)).toEqual([0o700, 0o600]);
});

test.runIf(process.platform === 'linux')("of many that find a killed server's socket, exactly one wins", async () => {
  const world = tempDir();
  (await lock(world)).release();
  const listenAndDie = 'net.createServer().listen(process.argv[1], () => process.kill(process.pid, "SIGKILL"))';
  spawnSync(process.execPath, ['-e', listenAndDie, controlSocketPath(world)]);
  expect(statSync(controlSocketPath(world)).isSocket()).toBe(true);
  const attempts = await Promise.allSettled(Array.from({ length: 8 }, () => lock(world)));
  expect(attempts.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
});

test('a file in the place of saves/ is explained', async () => {
  const world = tempDir();
  writeFileSync(join(world, 'saves'), '');
  await expect(lock(world)).rejects.toThrow(`cannot lock ${join(world, 'saves')}: `);
});
