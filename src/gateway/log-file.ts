import { appendFile, mkdir, rename, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { MAX_QUEUED_LOG_BYTES } from './limits.js';
import { type Log, printable } from './log.js';
import { errorCode } from './sockets.js';

export interface Rotation {
  /** A file is set aside before it would grow past this. */
  bytes: number;
  /** How many are kept, the current one included. */
  files: number;
}

function unlessMissing(error: unknown): undefined {
  if (errorCode(error) !== 'ENOENT') throw error;
}

/** Appends one JSON object a line, off the thread. A disk that is slow or full costs lines, and nothing else. */
export class LogFile {
  #waiting: string[] = [];
  #waitingBytes = 0;
  #dropped = 0;
  #isFailing = false;
  #writing: Promise<void> | undefined;

  constructor(
    private readonly path: string,
    private readonly rotation: Rotation,
    private readonly complain: Log,
  ) {}

  readonly log: Log = (level, message, source = 'gateway') => {
    if (this.#waitingBytes > MAX_QUEUED_LOG_BYTES) {
      this.#dropped++;
      return;
    }
    const entry = { time: new Date().toISOString(), level, source, message: printable(message) };
    const line = `${JSON.stringify({ ...entry, droppedBefore: this.#dropped || undefined })}\n`;
    this.#dropped = 0;
    this.#waiting.push(line);
    this.#waitingBytes += line.length;
    this.#writing ??= this.#writeAll();
  };

  /** Resolves once nothing is waiting. */
  async flushed(): Promise<void> {
    await this.#writing;
  }

  async #writeAll(): Promise<void> {
    while (this.#waiting.length) {
      const lines = this.#waiting.splice(0);
      this.#waitingBytes = 0;
      try {
        await this.#append(lines.join(''));
        this.#isFailing = false;
      } catch (error) {
        this.#dropped += lines.length;
        if (!this.#isFailing) this.complain('error', `${this.path} cannot be written: ${(error as Error).message}`);
        this.#isFailing = true;
      }
    }
    this.#writing = undefined;
  }

  /** The file is opened each time, so it may be moved or deleted while the server runs. */
  async #append(text: string): Promise<void> {
    const { path, rotation } = this;
    const size = (await stat(path).catch(unlessMissing))?.size ?? 0;
    if (!size) await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    else if (size + Buffer.byteLength(text) > rotation.bytes) {
      for (let age = rotation.files - 1; age > 0; age--)
        await rename(age > 1 ? `${path}.${age - 1}` : path, `${path}.${age}`).catch(unlessMissing);
    }
    await appendFile(path, text, { mode: 0o600 });
  }
}
