import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import iconv from 'iconv-lite';
import { errorAt, ProblemError } from './problem.js';

const MEBIBYTE = 1_048_576;
export const FILE_LIMITS = { area: 16 * MEBIBYTE, prog: MEBIBYTE, settings: MEBIBYTE, scenario: MEBIBYTE } as const;

export function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf16le';
  if (first === 0xfe && second === 0xff) return 'utf16be';
  // Without a byte-order mark, UTF-16 shows as a zero beside the first character, which is ASCII in all our formats.
  if (first && second === 0) return 'utf16le';
  if (first === 0 && second) return 'utf16be';
  return isUtf8(bytes) ? 'utf8' : 'cp1252';
}

const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** A file that is mostly UTF-8 has had a few CP1252 characters pasted in, and those must not garble the rest. */
function decodeLegacy(bytes: Buffer): string {
  const raw = bytes.toString('latin1');
  let lead = 0;
  for (const [run] of raw.matchAll(HIGH_BYTES)) lead += run.length > 1 ? 1 : -1;
  if (lead <= 0) return iconv.decode(bytes, 'cp1252');
  return raw.replace(HIGH_BYTES, (run) => iconv.decode(Buffer.from(run, 'latin1'), run.length > 1 ? 'utf8' : 'cp1252'));
}

/** Decodes UTF-8, UTF-16 or CP1252, drops a byte-order mark, and makes every line end `\n`. */
export function decodeText(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  return (encoding === 'cp1252' ? decodeLegacy(bytes) : iconv.decode(bytes, encoding)).replace(/\r\n?/g, '\n');
}

/** Editors show no trailing spaces, so they must not change what a file means. Columns stay as they were. */
export function withoutTrailingSpaces(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');
}

/** Reads a builder's file. Throws a `ProblemError` if it is missing, unreadable or over `limit` bytes. */
export function readBytes(folder: string, file: string, limit: number): Buffer {
  const refuse = (message: string, suggestion?: string) =>
    new ProblemError(errorAt({ file, line: 1, column: 1 }, message, suggestion));
  const path = resolve(folder, file);
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw refuse('this is not a file');
    if (stats.size > limit) throw refuse(`the file is over the size limit of ${limit / MEBIBYTE} MiB`, 'split it up');
    return readFileSync(path);
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw refuse(code === 'ENOENT' ? 'there is no such file' : `the file cannot be read: ${message}`);
  }
}

export function readText(folder: string, file: string, limit: number): string {
  return decodeText(readBytes(folder, file, limit));
}
