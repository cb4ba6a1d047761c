import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import type { CommandInfo } from '../../protocol/views.js';

const MOST_LINES = 1000;
const PRIVATE = { mode: 0o600 };

/** The commands typed before, in this shell and earlier ones. Without a file that it can use, it forgets them. */
export class History {
  constructor(
    private readonly commands: CommandInfo[],
    private readonly file?: string,
  ) {}

  /** Newest first, as readline wants them. */
  read(): string[] {
    try {
      const lines = this.file ? readFileSync(this.file, 'utf8').split('\n').filter(Boolean) : [];
      const latest = lines.slice(-MOST_LINES);
      if (this.file && lines.length > 2 * MOST_LINES) writeFileSync(this.file, `${latest.join('\n')}\n`, PRIVATE);
      return latest.reverse();
    } catch {
      return [];
    }
  }

  /** A line that starts with no command may be a misspelt `passwd`, or a password alone. */
  mayKeep(line: string): boolean {
    const word = line.trim().split(/\s/)[0]?.toLowerCase();
    return this.commands.some(({ name, secret }) => name === word && !secret);
  }

  add(line: string): void {
    try {
      if (this.file && this.mayKeep(line)) appendFileSync(this.file, `${line}\n`, PRIVATE);
    } catch {
      // The command matters more than remembering it.
    }
  }
}
