import { withoutControls } from '../../text/literal.js';
import { errorAt, type Place, ProblemError } from '../problem.js';

const MOST_WARNINGS = 100_000;
const LONGEST_QUOTE = 40;

/** Ends the import. */
export function refuse(at: Place, message: string, suggestion?: string): never {
  throw new ProblemError(errorAt(at, message, suggestion));
}

export const topOf = (file: string): Place => ({ file, line: 1, column: 1 });

export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text);
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** What an import left out or changed. */
export class Warnings {
  readonly #byFile = new Map<string, { line: number; message: string }[]>();
  readonly #said = new Set<string>();
  readonly #dropped = new Map<string, number>();
  #firstDropped: Place | undefined;
  #count = 0;

  add(at: Place, message: string): void {
    if (++this.#count > MOST_WARNINGS) {
      refuse(at, `the import is over the limit of ${counted(MOST_WARNINGS, 'warning')}, the last being: ${message}`);
    }
    const earlier = this.#byFile.get(at.file) ?? [];
    earlier.push({ line: at.line, message });
    this.#byFile.set(at.file, earlier);
  }

  /** For a habit of a whole file, which would otherwise bury the other warnings. */
  oncePerFile(at: Place, message: string): void {
    const key = `${at.file}\n${message}`;
    if (!this.#said.has(key)) this.add(at, `${message} (first of its kind in this file)`);
    this.#said.add(key);
  }

  /** For fields that nearly every file has. */
  dropped(at: Place, field: string): void {
    this.#firstDropped ??= at;
    this.#dropped.set(field, (this.#dropped.get(field) ?? 0) + 1);
  }

  #summary(): string[] {
    const at = this.#firstDropped;
    const fields = [...this.#dropped].map(([field, count]) => `${field} (${count.toLocaleString('en')})`).join(', ');
    return at ? [`${at.file}:${at.line}: fields with no counterpart are left out of the whole import: ${fields}`] : [];
  }

  /** Each as `file:line: message`. */
  list(): string[] {
    const lines = [...this.#byFile].flatMap(([file, warnings]) =>
      warnings.toSorted((a, b) => a.line - b.line).map(({ line, message }) => `${file}:${line}: ${message}`),
    );
    return [...lines, ...this.#summary()].map(withoutControls);
  }
}
