import { realpath } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { type Disk, orElse, disk as realDisk } from './disk.js';
import { BackupError, copyFiles, durableFiles, stamp, writeManifest } from './manifest.js';

export interface BackupSummary {
  path: string;
  files: number;
}

export interface BackupOptions {
  time: number;
  wanted?(path: string): boolean;
  disk?: Disk;
}

export const describeBackup = ({ path, files }: BackupSummary): string =>
  `Backed up ${files} ${files === 1 ? 'file' : 'files'} to ${path}`;

/** Where a path leads, whether or not its last parts exist yet. */
async function truePath(path: string): Promise<string> {
  return (await realpath(path).catch(orElse(undefined))) ?? join(await truePath(dirname(path)), basename(path));
}

/** Where a backup goes unless it is told. */
export async function datedFolder(worldDir: string, time: number): Promise<string> {
  const disk = realDisk;
  const backups = join(worldDir, 'backups');
  await disk.makeFolder(backups);
  // Backups hold password hashes, and a world folder is often a repository.
  if (!(await disk.exists(join(backups, '.gitignore')))) await disk.write(join(backups, '.gitignore'), '*\n');
  return join(backups, stamp(time));
}

/**
 * Copies saves whose documents nobody is rewriting. The manifest comes last, so a copy that was cut short is never
 * taken for a backup. A relative `destination` starts at the world folder.
 */
export async function writeBackup(
  saves: string,
  destination: string,
  { time, wanted = () => true, disk = realDisk }: BackupOptions,
): Promise<BackupSummary> {
  const path = resolve(dirname(saves), destination);
  if (`${await truePath(path)}${sep}`.startsWith(`${await realpath(saves)}${sep}`))
    throw new BackupError(`${path} is inside the saves; choose a folder outside them`);
  if ((await disk.list(path)).length) throw new BackupError(`${path} is not empty; name a new folder`);
  const existed = await disk.exists(path);
  const paths: string[] = [];
  for await (const file of durableFiles(saves, disk)) if (wanted(file)) paths.push(file);
  if (!paths.length) throw new BackupError(`nothing has been saved in ${saves} yet`);
  try {
    const files = await copyFiles(saves, path, paths, disk);
    await writeManifest(path, files, time, disk);
    return { path, files: files.length };
  } catch (error) {
    // Half of a backup is of no use, and may be what fills the disk.
    const made = existed ? (await disk.list(path)).map((name) => join(path, name)) : [path];
    for (const each of made) await disk.removeTree(each).catch(() => {});
    throw error;
  }
}
