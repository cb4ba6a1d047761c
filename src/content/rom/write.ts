import { lstatSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { FILE_LIMITS, readText } from '../text-file.js';
import { listFiles } from '../world-files.js';
import type { Output } from './plan.js';
import { counted, refuse, topOf } from './warnings.js';

const ZONE_LINE = /^zone:[ \t]*['"]?([\w-]+)/im;

/** Refuses to replace files without `force`, and to define a zone that a file of another name already does. */
function refuseClashes(worldDir: string, outputs: Output[], force: boolean): void {
  const existing = outputs
    .map(({ path }) => join(worldDir, path))
    .filter((path) => lstatSync(path, { throwIfNoEntry: false }));
  const folder = existing.find((path) => lstatSync(path).isDirectory());
  if (folder) refuse(topOf(folder), 'this is a folder', 'move it away');
  if (existing[0] && !force) {
    const others = existing.length > 1 ? `, like ${counted(existing.length - 1, 'other')}` : '';
    refuse(topOf(existing[0]), `this file already exists${others}`, 'add --force to overwrite');
  }
  const paths = new Set(outputs.map(({ path }) => path));
  const zones = new Set(outputs.flatMap(({ zone }) => zone ?? []));
  for (const file of listFiles(worldDir, 'area').filter((path) => !paths.has(path))) {
    const zone = ZONE_LINE.exec(readText(worldDir, file, FILE_LIMITS.area))?.[1]?.toLowerCase() ?? '';
    if (zones.has(zone)) {
      refuse(
        topOf(join(worldDir, file)),
        `this file already defines zone ${zone}`,
        'move it away, or rename the ROM file',
      );
    }
  }
}

/** Leaves out the shared progs that the world has, and refuses to give any other prog's id to a second file. */
function withoutPresent(worldDir: string, outputs: Output[]): Output[] {
  const present = new Map(listFiles(worldDir, 'prog').map((file) => [parse(file).name.toLowerCase(), file]));
  return outputs.filter(({ path, prog = '', isShared }) => {
    const file = present.get(prog);
    if (file && file !== path && !isShared)
      refuse(topOf(join(worldDir, file)), `this file is already prog ${prog}`, 'move it away, or rename the ROM file');
    return !(file && isShared);
  });
}

/** Returns how many files it wrote. All is first written under hidden names, so that a full disk leaves the world as it was. */
export function writeOutputs(worldDir: string, planned: Output[], force: boolean): number {
  const outputs = withoutPresent(worldDir, planned);
  refuseClashes(worldDir, outputs, force);
  const made: string[] = [];
  const renames: [from: string, to: string][] = [];
  try {
    for (const { path, text } of outputs) {
      const target = join(worldDir, path);
      const newFolder = mkdirSync(dirname(target), { recursive: true });
      if (newFolder) made.push(newFolder);
      const draft = join(dirname(target), `.${basename(target)}.${process.pid}`);
      made.push(draft);
      writeFileSync(draft, text);
      renames.push([draft, target]);
    }
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw error;
  }
  for (const [from, to] of renames) renameSync(from, to);
  return outputs.length;
}
