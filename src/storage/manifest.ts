/** What a backup holds, and the list that proves it whole. */
import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { type Disk, orElse, replaceFile } from './disk.js';
import { parseObject } from './parse.js';
import { FORMAT } from './records.js';

export const MANIFEST = 'backup.json';
/** At the top of `saves/`: what belongs to this machine or this run, and not to the game. */
const LOCAL = /^(cache|logs|replaced|restoring|lost\+found|backup\.json|(.*\.)?(lock|sock|log|tmp)(\..*)?|.*-history)$/;

/** A backup or a restore cannot be done, for a reason that its message explains. */
export class BackupError extends Error {}

export const isDurable = (topName: string): boolean => !LOCAL.test(topName);
export const checksum = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');
/** A time as the name of a folder. */
export const stamp = (time: number): string => new Date(time).toISOString().replace(/[:.]/g, '-');

const isInside = (path: string): boolean =>
  isDurable(path.split('/')[0] ?? '') &&
  !path.includes('\0') &&
  path.split(/[/\\]/).every((part) => !['', '.', '..'].includes(part));
const manifest = z.object({
  format: z.int(),
  taken: z.iso.datetime(),
  files: z.array(z.tuple([z.string().refine(isInside), z.string()])),
});
export type Manifest = z.infer<typeof manifest>;
export type FileEntry = Manifest['files'][number];

/** Each file that a backup holds. A link is followed, so that the backup stands alone. */
export async function* durableFiles(saves: string, disk: Disk, under = ''): AsyncGenerator<string> {
  for (const name of (await disk.list(join(saves, under))).sort()) {
    const path = under ? `${under}/${name}` : name;
    // Under files/, progs choose the names.
    if (under ? name.endsWith('.tmp') && !path.startsWith('files/') : !isDurable(name)) continue;
    const found = await stat(join(saves, path)).catch(orElse(undefined));
    if (found?.isDirectory()) yield* durableFiles(saves, disk, path);
    else if (found?.isFile()) yield path;
  }
}

/** Resolves once the copies are on the disk. A file that has gone meanwhile is left out. */
export async function copyFiles(from: string, to: string, paths: string[], disk: Disk): Promise<FileEntry[]> {
  const entries: FileEntry[] = [];
  const folders = new Set(['.']);
  await disk.makeFolder(to);
  for (const path of paths) {
    const bytes = await readFile(join(from, path)).catch(orElse(undefined));
    if (!bytes) continue;
    if (!folders.has(dirname(path))) await disk.makeFolder(join(to, dirname(path)));
    for (let folder = dirname(path); !folders.has(folder); folder = dirname(folder)) folders.add(folder);
    await disk.write(join(to, path), bytes);
    entries.push([path, checksum(bytes)]);
  }
  for (const folder of folders) await disk.syncFolder(join(to, folder));
  return entries;
}

export async function writeManifest(folder: string, files: FileEntry[], time: number, disk: Disk): Promise<void> {
  const data: Manifest = { format: FORMAT, taken: new Date(time).toISOString(), files };
  await replaceFile(disk, join(folder, MANIFEST), `${JSON.stringify(data)}\n`);
  for (const each of [folder, dirname(folder)]) await disk.syncFolder(each);
}

export async function readManifest(folder: string, disk: Disk): Promise<Manifest> {
  const isFolder = (await stat(folder).catch(orElse(undefined)))?.isDirectory();
  if (!isFolder) throw new BackupError(`there is no folder ${folder}`);
  const text = await disk.read(join(folder, MANIFEST));
  if (text === undefined) throw new BackupError(`${folder} is not a finished backup: it has no ${MANIFEST}`);
  const raw = parseObject(text);
  if (Number(raw?.format) > FORMAT)
    throw new BackupError(`${folder} is in the newer format ${Number(raw?.format)}; upgrade Mudlark`);
  const { data } = manifest.safeParse(raw);
  if (!data) throw new BackupError(`${join(folder, MANIFEST)} is damaged`);
  return data;
}
