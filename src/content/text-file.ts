import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import iconv from 'iconv-lite';
import { errorAt, ProblemError } from './problem.js';

const MEBIBYTE = 1_048_576;
export const FILE_LIMITS = { area: 16 * MEBIBYTE, prog: MEBIBYTE, settings: MEBIBYTE, scenario: MEBIBYTE } as const;

function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf16le';
  if (first === 0xfe && second === 0xff) return 'utf16be';
  // Without a byte-order mark, UTF-16 shows as a zero beside the first character, which is ASCII in all our formats.
  if (first && second === 0) return 'utf16le';
  if (first === 0 && second) return 'utf16be';
  return isUtf8(bytes) ? 'utf8' : 'cp1252';
}

/** Decodes UTF-8, UTF-16 or CP1252, drops a byte-order mark, and makes every line end `\n`. */
export function decodeText(bytes: Buffer): string {
  return iconv.decode(bytes, encodingOf(bytes)).replace(/\r\n?/g, '\n');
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
