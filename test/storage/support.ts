import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { disk } from '../../src/storage/disk.js';
import { FileStore } from '../../src/storage/file-store.js';
import { steadyClock } from '../../src/world/clock.js';

/** The text of every file under a folder, by path. */
export function filesIn(folder: string) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path), 'utf8')]));
}

export const openStore = (folder: string, options = {}) =>
  FileStore.open(folder, { clock: steadyClock, log: () => {}, ...options });

/**
 * The real disk, until `fault` picks a step. It fails `before` or `after` it takes effect, or, if it is a write,
 * `silently`. A write that fails in any way but `after` leaves half of its text.
 */
export function faultyDisk(fault) {
  const step =
    (name) =>
    async (path, ...args) => {
      const how = fault(name, path);
      if (!how || (how === 'silently' && name !== 'write')) return disk[name](path, ...args);
      if (how === 'after') await disk[name](path, ...args);
      else if (name === 'write') await disk.write(path, args[0].slice(0, args[0].length / 2));
      if (how !== 'silently') throw new Error('ENOSPC: no space left on device');
    };
  const steps = ['write', 'rename', 'remove', 'removeTree', 'makeFolder', 'syncFolder'];
  return { ...disk, ...Object.fromEntries(steps.map((name) => [name, step(name)])) };
}
