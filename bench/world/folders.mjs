import { cpSync, existsSync, mkdtempSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { options } from '../support/options.mjs';
import { writeFiles, writeWorld } from './generate.mjs';

/** It goes when the run ends. */
export const newFolder = (files = {}) => writeFiles(mkdtempSync(join(options.scratch, `${options.name}-`)), files);

/** A copy that has never been booted, with `files` added. Each size is generated once in a run. */
export function generatedWorld({ rooms = options.rooms, files = {} } = {}) {
  const [original, dir] = [join(options.scratch, `world-${rooms}`), newFolder()];
  if (!existsSync(original)) renameSync(writeWorld(newFolder(), rooms), original);
  cpSync(original, dir, { recursive: true });
  return writeFiles(dir, files);
}
