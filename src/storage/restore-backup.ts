/**
 * A restore is prepared in `saves/restoring.tmp/` and counts from the moment that is renamed to `saves/restoring/`.
 * All that follows is renames, which whoever next opens the saves can finish. `saves/` itself never moves, since it
 * may be a link or a mount point, and the lock is on its path.
 */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Disk, disk as realDisk } from './disk.js';
import { inspectSaves } from './journal.js';
import {
  BackupError,
  checksum,
  copyFiles,
  durableFiles,
  type FileEntry,
  isDurable,
  readManifest,
  stamp,
  writeManifest,
} from './manifest.js';

const RESTORING = 'restoring';

async function moveDurable(from: string, to: string, disk: Disk): Promise<void> {
  for (const name of (await disk.list(from)).filter(isDurable)) await disk.rename(join(from, name), join(to, name));
  for (const folder of [to, from]) await disk.syncFolder(folder);
}

/** Completes a restore that has begun to count, if there is one. Gives the folder that keeps what it replaced. */
export async function finishRestore(saves: string, disk: Disk = realDisk): Promise<string | undefined> {
  const work = join(saves, RESTORING);
  if (!(await disk.exists(work))) return undefined;
  const [waiting, arriving] = [join(work, 'waiting'), join(work, 'arriving')];
  const name = (await disk.list(work)).find((each) => /^\d/.test(each));
  const kept = name && join(saves, 'replaced', name);
  if (name && kept) {
    if (await disk.exists(waiting)) {
      await moveDurable(saves, join(work, name), disk);
      await disk.rename(waiting, arriving);
      await disk.syncFolder(work);
    }
    await moveDurable(arriving, saves, disk);
    await disk.makeFolder(join(saves, 'replaced'));
    await disk.rename(join(work, name), kept);
    await disk.syncFolder(join(saves, 'replaced'));
  }
  await disk.removeTree(work);
  await disk.syncFolder(saves);
  return kept;
}

/** Makes a backup of what is replaced, so that the restore can be undone. A file that cannot be read is only kept. */
async function describeReplaced(saves: string, folder: string, time: number, disk: Disk): Promise<void> {
  const files: FileEntry[] = [];
  for await (const path of durableFiles(saves, disk)) {
    const bytes = await readFile(join(saves, path)).catch(() => undefined);
    if (bytes) files.push([path, checksum(bytes)]);
  }
  await disk.makeFolder(folder);
  await writeManifest(folder, files, time, disk);
}

/** The caller holds the lock on `saves`. Throws `BackupError` or `UnreadableDocument`, with the saves as they were. */
export async function restoreBackup(
  saves: string,
  backup: string,
  time: number,
  disk: Disk = realDisk,
): Promise<{ taken: string; kept: string }> {
  const { files, taken } = await readManifest(backup, disk);
  await finishRestore(saves, disk);
  const draft = join(saves, `${RESTORING}.tmp`);
  await disk.removeTree(draft);
  try {
    const paths = files.map(([path]) => path);
    const copied = new Map(await copyFiles(backup, join(draft, 'waiting'), paths, disk));
    for (const [path, expected] of files) {
      const fault = copied.has(path) ? 'has changed since the backup was taken' : 'is missing';
      if (copied.get(path) !== expected) throw new BackupError(`${join(backup, path)} ${fault}`);
    }
    await inspectSaves(join(draft, 'waiting'), disk);
    await describeReplaced(saves, join(draft, stamp(time)), time, disk);
    await disk.rename(draft, join(saves, RESTORING));
  } catch (error) {
    await disk.removeTree(draft).catch(() => {});
    throw error;
  }
  await disk.syncFolder(saves);
  return { taken, kept: (await finishRestore(saves, disk)) as string };
}
