/** The only file that touches blessed. */
import { PassThrough } from 'node:stream';
import blessed from 'blessed';
import { type Cell, coded, widthOf } from './cells.js';
import type { Area, Frame, PaneName } from './frame.js';

/** Parts of blessed that its published types leave out. */
interface Internals {
  lines: ([attributes: number, text: string][] & { dirty: boolean })[];
  dattr: number;
  attrCode(sequence: string, current: number, fallback: number): number;
}

const PANES: PaneName[] = ['output', 'map', 'activity', 'status', 'input'];
const INVERSE = '\u001b[7m';

const { unicode, Tput } = blessed as unknown as { unicode: { charWidth: typeof widthOf }; Tput: { ipaths: string[] } };
// Its own table is older than emoji, and a wrong width shifts the rest of the row.
unicode.charWidth = widthOf;
// It misreads today's terminfo files, and prints its attempts. With nowhere to look it uses the copy that it ships.
Tput.ipaths = [];

export class Screen {
  readonly #screen: blessed.Widgets.Screen & Internals;
  readonly #boxes = new Map<PaneName, blessed.Widgets.BoxElement>();
  #frame: Frame | undefined;

  constructor(
    output: NodeJS.WriteStream,
    private readonly hasColour: boolean,
  ) {
    // Keys are read elsewhere, by Node's own parser.
    const options = { input: new PassThrough(), output, terminal: 'xterm-256color', extended: false };
    const screen = blessed.screen({ program: blessed.program(options), fullUnicode: true, forceUnicode: true });
    this.#screen = screen as typeof screen & Internals;
    // Borders are then drawn in Unicode, which survives copying, and not in the VT100 character set.
    Object.assign(screen.tput, { brokenACS: true });
    for (const name of PANES) {
      const border = name === 'map' || name === 'activity' ? 'line' : undefined;
      const box = blessed.box({ parent: screen, border, hidden: true });
      box.on('render', () => this.#paint(name));
      this.#boxes.set(name, box);
    }
  }

  draw(frame: Frame): void {
    const { program } = this.#screen;
    this.#frame = frame;
    for (const [name, box] of this.#boxes) {
      box.hidden = !frame.panes[name];
      Object.assign(box.position, frame.panes[name]?.area);
    }
    this.#screen.clearRegion(0, program.cols, 0, program.rows);
    this.#screen.render();
    program.cup(frame.cursor.y, frame.cursor.x);
    program.showCursor();
  }

  /** Cells go straight into blessed's buffer, so it never reads game text for `{tags}`, nor cuts it by its own count. */
  #paint(name: PaneName): void {
    const { area, title, rows } = this.#frame?.panes[name] ?? {};
    if (!area || !rows) return;
    const edge = title ? 1 : 0;
    const inside = { left: area.left + edge, top: area.top + edge, width: area.width - 2 * edge };
    if (title) this.#put(coded(` ${title} `), { ...inside, top: area.top });
    for (const [at, row] of rows.entries())
      this.#put(row, { ...inside, top: inside.top + at }, name === 'status' ? INVERSE : undefined);
  }

  #put(row: Cell[], { left, top, width }: Omit<Area, 'height'>, rowStyle?: string): void {
    const screen = this.#screen;
    const line = screen.lines[top];
    if (!line) return;
    let x = left;
    for (const cell of row) {
      if (x + cell.width > Math.min(left + width, line.length)) break;
      const style = rowStyle ?? (this.hasColour ? cell.style : '');
      line[x] = [style ? screen.attrCode(style, screen.dattr, screen.dattr) : screen.dattr, cell.text];
      x += cell.width;
    }
    line.dirty = true;
  }

  /** Gives the terminal its own screen back. */
  destroy(): void {
    this.#screen.destroy();
  }
}
