import { isAscii, isUtf8 } from 'node:buffer';
import { withoutControls } from '../text/literal.js';
import { applyEditingKeys } from './editing-keys.js';
import { MAX_LINE_BYTES, RUNAWAY_LINE_BYTES } from './limits.js';
import type { Encoding } from './telnet/encoding.js';

const NUL = 0;
const LF = 10;
const CR = 13;

export interface LineListener {
  /** `encoding` is what it was in, if it was not plain ASCII. */
  line(text: string, encoding: Encoding | undefined): void;
  /** The last line ended in CR NUL. */
  bareReturn(): void;
  /** The line being typed has passed `MAX_LINE_BYTES`, and will be dropped. */
  tooLong(): void;
  /** It has passed `RUNAWAY_LINE_BYTES`. */
  runaway(): void;
}

/** Cuts bytes into lines that end in CRLF, LF, CR NUL or CR, wherever the pieces were split. */
export class LineReader {
  /** The unfinished line, one character a byte, since it may end inside a UTF-8 sequence. */
  #held = '';
  #length = 0;
  #afterCr = false;

  constructor(private readonly listener: LineListener) {}

  push(bytes: Buffer): void {
    let start = 0;
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index];
      if (this.#afterCr && (byte === LF || byte === NUL)) {
        if (byte === NUL) this.listener.bareReturn();
        start = index + 1;
      } else if (byte === CR || byte === LF) {
        this.#finish(bytes.subarray(start, index));
        start = index + 1;
      }
      this.#afterCr = byte === CR || (this.#afterCr && byte === NUL);
    }
    if (start < bytes.length && this.#fits(bytes.length - start)) this.#held += bytes.toString('latin1', start);
  }

  #finish(rest: Buffer): void {
    if (this.#fits(rest.length)) {
      const bytes = this.#held ? Buffer.concat([Buffer.from(this.#held, 'latin1'), rest]) : rest;
      const encoding = isAscii(bytes) ? undefined : isUtf8(bytes) ? 'utf8' : 'latin1';
      this.listener.line(withoutControls(applyEditingKeys(bytes.toString(encoding))), encoding);
    }
    this.#held = '';
    this.#length = 0;
  }

  #fits(added: number): boolean {
    const fitted = this.#length <= MAX_LINE_BYTES;
    this.#length += added;
    if (this.#length <= MAX_LINE_BYTES) return true;
    if (fitted) this.listener.tooLong();
    if (this.#length > RUNAWAY_LINE_BYTES) this.listener.runaway();
    return false;
  }
}
