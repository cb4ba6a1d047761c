import { ansiLines, type Cell, cellsOf, wrapCells } from './cells.js';

/** Lines of coloured text, wrapped only when they are shown, so that they follow a resize. */
export class Scrollback {
  readonly #lines: string[] = [];
  /** While scrolled back: the bottom line, and how many of its rows are below the view. */
  #bottom: { line: number; hidden: number } | undefined;

  constructor(private readonly mostLines: number) {}

  /** How many lines are out of sight below. */
  get linesBelow(): number {
    return this.#bottom ? this.#lines.length - 1 - this.#bottom.line + Math.sign(this.#bottom.hidden) : 0;
  }

  /** `text` holds `@` codes. A view that is scrolled back stays where it is. */
  add(text: string): void {
    for (const line of ansiLines(text)) this.#lines.push(line);
    const cut = this.#lines.splice(0, this.#lines.length - this.mostLines).length;
    if (this.#bottom) this.#bottom.line = Math.max(0, this.#bottom.line - cut);
  }

  #rowsOf(line: number, width: number): Cell[][] {
    return wrapCells(cellsOf(this.#lines[line] ?? ''), width);
  }

  rows(width: number, height: number): Cell[][] {
    let { line, hidden } = this.#bottom ?? { line: this.#lines.length - 1, hidden: 0 };
    let rows: Cell[][] = [];
    for (; line >= 0 && rows.length < height + hidden; line--) rows = this.#rowsOf(line, width).concat(rows);
    const end = Math.max(1, rows.length - hidden);
    return rows.slice(Math.max(0, end - height), end);
  }

  /** Moves back by `distance` rows, or forward if it is negative, but never past the first page or the last. */
  scroll(distance: number, width: number, height: number): void {
    const last = this.#lines.length - 1;
    let { line, hidden } = this.#bottom ?? { line: last, hidden: 0 };
    const heightOf = (at: number): number => this.#rowsOf(at, width).length;
    hidden += distance;
    while (line > 0 && hidden >= heightOf(line)) hidden -= heightOf(line--);
    let shown = -hidden;
    for (let at = line; at >= 0 && shown < height; at--) shown += heightOf(at);
    hidden -= Math.max(0, height - shown);
    while (line < last && hidden < 0) hidden += heightOf(++line);
    this.#bottom = line >= last && hidden <= 0 ? undefined : { line, hidden };
  }

  toEnd(): void {
    this.#bottom = undefined;
  }
}
