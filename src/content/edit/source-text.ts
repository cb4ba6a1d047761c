/** Replaces the text from `start` up to `end`. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** A file's text as it was saved, changed through the tidy form of it that is parsed. */
export class SourceText {
  /** With `\n` line ends, and without trailing spaces or a byte-order mark. */
  readonly tidy: string;
  /** Where each line starts in both forms. */
  readonly #starts: { tidy: number; saved: number }[] = [];

  constructor(readonly saved: string) {
    const lines: string[] = [];
    const next = { tidy: 0, saved: saved.startsWith('\ufeff') ? 1 : 0 };
    for (const line of saved.slice(next.saved).split(/(?<=\n|\r(?!\n))/)) {
      this.#starts.push({ ...next });
      lines.push(line.trimEnd() + (/[\r\n]$/.test(line) ? '\n' : ''));
      next.tidy += lines.at(-1)?.length ?? 0;
      next.saved += line.length;
    }
    this.tidy = lines.join('');
  }

  /** The end of a line is taken to be after its trailing spaces, so that they stay with it. */
  #savedOffset(offset: number): number {
    const line = this.#starts.findLast((start) => start.tidy <= offset) ?? { tidy: 0, saved: 0 };
    const saved = line.saved + offset - line.tidy;
    if ((this.tidy[offset] ?? '\n') !== '\n') return saved;
    const rest = this.saved.slice(saved).search(/[\r\n]/);
    return rest < 0 ? this.saved.length : saved + rest;
  }

  /** Splices are placed in the tidy text. Those at one place keep their order. */
  spliced(splices: Splice[]): SourceText {
    const lineEnd = /\r\n?|\n/.exec(this.saved)?.[0] ?? '\n';
    let [result, done] = ['', 0];
    for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      result += this.saved.slice(done, this.#savedOffset(start)) + text.replaceAll('\n', lineEnd);
      done = Math.max(done, this.#savedOffset(end));
    }
    return new SourceText(result + this.saved.slice(done));
  }
}
