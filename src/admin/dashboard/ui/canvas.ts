import { Writable } from 'node:stream';
import type { Size } from '../draw/line.js';

const mode = (number: number, isOn: boolean): string => `\u001b[?${number}${isOn ? 'h' : 'l'}`;
const [WRAPPING, CURSOR, ALTERNATE_SCREEN, MARKED_PASTES, SYNCHRONISED] = [7, 25, 1049, 2004, 2026];
const PLAIN = '\u001b[0m';
export const ENTER =
  mode(ALTERNATE_SCREEN, true) + mode(CURSOR, false) + mode(WRAPPING, false) + mode(MARKED_PASTES, true);
export const LEAVE = `${PLAIN}${mode(MARKED_PASTES, false)}${mode(WRAPPING, true)}${mode(CURSOR, true)}${mode(ALTERNATE_SCREEN, false)}`;

export interface Output {
  write(text: string): unknown;
  columns?: number;
  rows?: number;
}

/**
 * Takes Ink's frames, and paints only the lines that have changed. Ink itself clears the terminal before each frame
 * that is as tall as the screen, which flickers and wipes the scrollback.
 */
export class Canvas extends Writable {
  #shown: string[] = [];
  #isOpen = false;

  constructor(private readonly output: Output) {
    super({ decodeStrings: false });
  }

  get size(): Size {
    return { width: this.output.columns || 80, height: this.output.rows || 24 };
  }

  /** Ink lays out by this. */
  get columns(): number {
    return this.size.width;
  }

  enter(): void {
    this.#isOpen = true;
    this.forget();
    this.output.write(ENTER);
  }

  leave(): void {
    if (this.#isOpen) this.output.write(LEAVE);
    this.#isOpen = false;
  }

  /** After a resize, there is no knowing what the terminal shows. */
  forget(): void {
    this.#shown = [];
  }

  override _write(frame: string, _: BufferEncoding, done: () => void): void {
    if (frame && this.#isOpen) {
      const lines = frame.split('\n').slice(0, this.size.height);
      const changes = lines
        .map((line, at) => (line === this.#shown[at] ? '' : `\u001b[${at + 1}H\u001b[K${line}`))
        .join('');
      this.#shown = lines;
      if (changes) this.output.write(mode(SYNCHRONISED, true) + changes + mode(SYNCHRONISED, false));
    }
    done();
  }
}
