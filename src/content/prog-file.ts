import { basename, extname } from 'node:path';
import type { ProgSource } from '../world/definitions.js';
import { type Problem, ProblemError } from './problem.js';
import { FILE_LIMITS, readText, withoutTrailingSpaces } from './text-file.js';

export interface ProgFile {
  file: string;
  id: string;
  /** Absent when the file cannot be read. */
  source?: ProgSource;
  problems: Problem[];
}

export function readProg(worldDir: string, file: string): ProgFile {
  const id = basename(file, extname(file)).toLowerCase();
  try {
    const code = withoutTrailingSpaces(readText(worldDir, file, FILE_LIMITS.prog));
    return { file, id, source: { id, code, file, line: 1 }, problems: [] };
  } catch (error) {
    if (error instanceof ProblemError) return { file, id, problems: [error.problem] };
    throw error;
  }
}
