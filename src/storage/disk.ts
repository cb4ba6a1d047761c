import { lstat, mkdir, open, readdir, readFile, rename, rm } from 'node:fs/promises';

/** For `catch`: what a missing file counts as. */
export const orElse =
  <T>(fallback: T) =>
  (error: NodeJS.ErrnoException): T => {
    if (error.code === 'ENOENT') return fallback;
    throw error;
  };

/** The steps that saving is made of. Tests replace them to fail at each one. */
export const disk = {
  read: (path: string): Promise<string | undefined> => readFile(path, 'utf8').catch(orElse(undefined)),
  list: (folder: string): Promise<string[]> => readdir(folder).catch(orElse([])),
  exists: (path: string): Promise<boolean> => lstat(path).then(() => true, orElse(false)),
  makeFolder: async (folder: string): Promise<void> => void (await mkdir(folder, { recursive: true, mode: 0o700 })),
  rename: (from: string, to: string): Promise<void> => rename(from, to),
  remove: (path: string): Promise<void> => rm(path, { force: true }),
  removeTree: (path: string): Promise<void> => rm(path, { force: true, recursive: true }),
  size: async (path: string): Promise<number> => (await lstat(path)).size,

  /** Resolves once the whole text is on the disk. Saves hold password hashes, so only the owner may read them. */
  async write(path: string, text: string | Uint8Array): Promise<void> {
    const file = await open(path, 'w', 0o600);
    try {
      await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
  },

  /** Makes renames and removals in a folder last. */
  async syncFolder(folder: string): Promise<void> {
    // Windows cannot open a folder, and journals its renames by itself.
    if (process.platform === 'win32') return;
    const handle = await open(folder, 'r');
    try {
      await handle.sync();
    } finally {
      await handle.close();
    }
  },
};

export type Disk = typeof disk;

/** Leaves the old file or the whole new one. */
export async function replaceFile(disk: Disk, path: string, text: string | Uint8Array): Promise<void> {
  const draft = `${path}.tmp`;
  try {
    await disk.write(draft, text);
    // A short file must never take the place of a good one, even if the system reported no error.
    if ((await disk.size(draft)) !== Buffer.byteLength(text)) throw new Error(`only part of ${draft} was written`);
    await disk.rename(draft, path);
  } catch (error) {
    await disk.remove(draft).catch(() => {});
    throw error;
  }
}
