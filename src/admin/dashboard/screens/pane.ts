import { clamp, type Line, type Size, selected, sized, span, textOf, unselected } from '../draw/line.js';
import type { Entry } from '../draw/sections.js';

/** Lines kept in sight on each side of the cursor. */
const CONTEXT = 2;

/** Lines that scroll, with a cursor. */
export class Pane {
  #entries: Entry[] = [];
  #cursor = 0;
  #top = 0;
  #wantsCentre = false;

  get length(): number {
    return this.#entries.length;
  }

  get entry(): Entry | undefined {
    return this.#entries[this.#cursor];
  }

  fill(entries: Entry[], filter: string): void {
    const { id } = this.entry ?? {};
    const wanted = filter.toLowerCase();
    this.#entries = wanted
      ? entries.filter((entry) => !entry.id || textOf(entry.line).toLowerCase().includes(wanted))
      : entries;
    const found = id ? this.#entries.findIndex((entry) => entry.id === id) : -1;
    if (found >= 0) this.#cursor = found;
    this.move(0);
  }

  /** Scrolls only if that line is out of sight. */
  goTo(id: string): void {
    const found = this.#entries.findIndex((entry) => entry.id === id);
    if (found >= 0) [this.#cursor, this.#wantsCentre] = [found, true];
  }

  /** False if it could go no further. */
  move(lines: number): boolean {
    const [before, wanted] = [this.#cursor, clamp(this.#cursor + lines, 0, this.length - 1)];
    const below = this.#entries.findIndex(({ id }, at) => id && at >= wanted);
    const above = this.#entries.findLastIndex(({ id }, at) => id && at <= wanted);
    this.#cursor = Math.max(0, below < 0 || (lines < 0 && above >= 0) ? above : below);
    return this.#cursor !== before;
  }

  draw({ width, height }: Size, hasFocus: boolean): Line[] {
    const cursor = this.#cursor;
    if (this.#wantsCentre && (cursor < this.#top || cursor >= this.#top + height)) this.#top = cursor - (height >> 1);
    this.#wantsCentre = false;
    const context = Math.min(CONTEXT, (height - 1) >> 1);
    this.#top = clamp(clamp(this.#top, cursor + context + 1 - height, cursor - context), 0, this.length - height);
    const [from, to] = [this.#top / this.length, (this.#top + height) / this.length];
    return Array.from({ length: Math.max(0, height) }, (_, at) => {
      const { line = [], id } = this.#entries[this.#top + at] ?? {};
      const isSelected = hasFocus && id && this.#top + at === cursor;
      const isThumb = this.length > height && (at + 1) / height > from && at / height < to;
      const shown = isSelected ? selected(line, width - 1) : sized(unselected(line), width - 1);
      return [...shown, span(isThumb ? '▐' : ' ', 'dim')];
    });
  }
}
