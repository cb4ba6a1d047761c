/** Finds the area files that the command line means, and decodes them. */
import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { decodeText, readBytes } from '../text-file.js';
import { quote, refuse, topOf, type Warnings } from './warnings.js';

const MEBIBYTE = 1_048_576;
export const ROM_LIMITS = { file: 8 * MEBIBYTE, import: 64 * MEBIBYTE } as const;

export interface Source {
  file: string;
  bytes: number;
}

const isUtf16 = (bytes: Buffer): boolean => bytes.subarray(0, 4).includes(0);

/** ROM ignores every CR, and writes LF CR, which `decodeText` would take for two line ends. */
function withoutReturns(bytes: Buffer): Buffer {
  const raw = bytes.toString('latin1');
  if (!raw.includes('\n')) return bytes;
  return Buffer.from(isUtf16(bytes) ? raw.replaceAll('\n\0\r\0', '\n\0') : raw.replaceAll('\r', ''), 'latin1');
}

export function readSource(file: string, warnings: Warnings): string {
  const bytes = readBytes('.', file, ROM_LIMITS.file);
  const text = decodeText(withoutReturns(bytes));
  if (!isUtf16(bytes) && !isUtf8(bytes)) {
    const line = text.split('\n').findIndex((words) => /\P{ASCII}/u.test(words)) + 1;
    warnings.add(
      { ...topOf(file), line },
      'the file is not UTF-8, so it is read as CP1252; convert it if that is wrong',
    );
  }
  // DOS editors end a file with Ctrl-Z.
  return text.replaceAll('\u001a', '');
}

function listedIn(list: string, warnings: Warnings): string[] {
  const files: string[] = [];
  for (const [index, line] of readSource(list, warnings).split('\n').entries()) {
    for (const name of line.match(/\S+/g) ?? []) {
      if (name.startsWith('$')) return files;
      const file = isAbsolute(name) ? name : join(dirname(list), name);
      if (existsSync(file)) files.push(file);
      else warnings.add({ ...topOf(list), line: index + 1 }, `there is no file ${quote(name)}; skipped`);
    }
  }
  return files;
}

function inFolder(folder: string, warnings: Warnings): string[] {
  const names = readdirSync(folder).sort();
  const areas = names.filter((name) => /^[^.].*\.are$/i.test(name)).map((name) => join(folder, name));
  const list = names.find((name) => name.toLowerCase() === 'area.lst');
  if (!list) return areas;
  const listed = listedIn(join(folder, list), warnings);
  const wanted = new Set(listed);
  for (const file of areas)
    if (!wanted.has(file)) warnings.add(topOf(file), `${list} does not name this file; skipped`);
  return listed;
}

function filesAt(path: string, warnings: Warnings): string[] {
  if (!existsSync(path)) refuse(topOf(path), 'there is no such file or folder');
  if (statSync(path).isDirectory()) return inFolder(path, warnings);
  return /\.lst$/i.test(path) ? listedIn(path, warnings) : [path];
}

/** Each file once, in the order given. */
export function findSources(paths: string[], warnings: Warnings): Source[] {
  const sources = new Map<string, Source>();
  let total = 0;
  for (const path of paths) {
    const files = filesAt(path, warnings);
    if (!files.length) refuse(topOf(path), 'no area files were found here');
    for (const file of files) {
      const realPath = realpathSync(file);
      if (sources.has(realPath)) continue;
      const bytes = statSync(file).size;
      total += bytes;
      if (bytes > ROM_LIMITS.file) {
        refuse(topOf(file), `the file is over the size limit of ${ROM_LIMITS.file / MEBIBYTE} MiB`, 'split it up');
      }
      if (total > ROM_LIMITS.import) {
        refuse(
          topOf(file),
          `the import is over the size limit of ${ROM_LIMITS.import / MEBIBYTE} MiB`,
          'do it in parts',
        );
      }
      sources.set(realPath, { file, bytes });
    }
  }
  return [...sources.values()];
}
