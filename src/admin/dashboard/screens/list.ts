import { cellText } from '../../../protocol/cell-text.js';
import type { ControlClient } from '../../../protocol/control-client.js';
import { MOST_ROWS_IN_PAGE, type Page, type Sort, type ViewInfo, type ViewRow } from '../../../protocol/views.js';
import { type Binding, movements } from '../bindings.js';
import { clamp, type Line, selected, span, unselected, wrap } from '../draw/line.js';
import { Table } from '../draw/table.js';
import { Screen, type Target } from './screen.js';

/** A view's rows. It holds only those on the screen and a screenful on each side, however many the server has. */
export class ListScreen extends Screen {
  readonly title: string;
  #sort: Sort | undefined;
  #page: Page | undefined;
  /** The filter and the order that `#page` answers. */
  #answered = '';
  #cursor = 0;
  #top = 0;
  /** Until it is moved, the cursor stays on the first line. Then it stays with its row. */
  #followsRow = false;
  #drawn: Line[] = [];
  readonly #table = new Table();

  constructor(private readonly view: ViewInfo) {
    super();
    this.title = view.name;
    this.#sort = view.sort;
  }

  get #height(): number {
    return clamp(this.size.height - 1, 1, MOST_ROWS_IN_PAGE / 4);
  }

  get #question(): string {
    return JSON.stringify([this.filter, this.#sort]);
  }

  get #row(): ViewRow | undefined {
    return this.#page?.rows[this.#cursor - this.#page.offset];
  }

  /** The rows that were asked for last, which a page that is short of rows has answered too. */
  #asked = { from: 0, to: 0 };

  get isBehind(): boolean {
    if (!this.#page || this.#answered !== this.#question) return true;
    return this.#top < this.#asked.from || Math.min(this.#top + this.#height, this.#page.total) > this.#asked.to;
  }

  get targets(): Target[] {
    const row = this.#row;
    const { actions } = this.view;
    return row ? [{ ...row, subject: this.#table.summary(row) }, { actions }] : [{ actions }];
  }

  override get position(): string {
    const total = this.#page?.total;
    return total ? `${cellText(this.#cursor + 1, 'number')} of ${cellText(total, 'number')}` : '';
  }

  get bindings(): Binding[] {
    const move = (lines: number): void => {
      this.#place(this.#cursor + lines);
      this.#followsRow = Number.isFinite(lines) || lines > 0;
    };
    return [
      { keys: ['o', '>'], label: 'Sort', help: 'Sort by the next column', run: () => this.#sortByNext(1) },
      { keys: ['<'], label: 'Sort by the column before', quiet: true, run: () => this.#sortByNext(-1) },
      { keys: ['O'], label: 'Reverse', help: 'Reverse the order', run: () => this.#reverse() },
      ...movements(move, this.#height),
    ];
  }

  override setFilter(filter: string): void {
    super.setFilter(filter);
    this.#rewind();
  }

  async load(client: ControlClient): Promise<void> {
    const [question, height] = [this.#question, this.#height];
    const [offset, limit] = [Math.max(0, this.#top - height), 3 * height];
    // A frozen screen asks too, since a trace ends when nobody does.
    const page = await client.request('page', {
      view: this.title,
      filter: this.filter,
      sort: this.#sort,
      offset,
      limit,
    });
    if (question !== this.#question || (this.isFrozen && !this.isBehind)) return;
    const id = this.#followsRow ? this.#row?.cells.id : undefined;
    const found = page.rows.findIndex(({ cells }) => cells.id === id);
    const drift = found < 0 ? 0 : page.offset + found - this.#cursor;
    [this.#page, this.#answered, this.#asked] = [page, question, { from: page.offset, to: page.offset + limit }];
    if (this.#top) this.#top += drift;
    this.#place(this.#cursor + drift);
  }

  draw(): Line[] {
    const { width } = this.size;
    const page = this.#page;
    // The rows are on their way, and a blank frame would flicker.
    if (!page || this.isBehind) return this.#drawn;
    this.#place(this.#cursor);
    const rows = page.rows.slice(Math.max(0, this.#top - page.offset)).slice(0, this.#height);
    this.#table.arrange(this.view.columns, rows, width - 2, this.#sort);
    const lines = rows.map((row) =>
      row === this.#row ? selected(this.#table.row(row), width) : unselected(this.#table.row(row)),
    );
    const note = page.note ? [[], ...wrap([span(page.note, 'dim')], width - 2).map(unselected)] : [];
    this.#drawn = [unselected(this.#table.heading(this.#sort)), ...lines, ...note];
    return this.#drawn;
  }

  #place(cursor: number): void {
    const total = this.#page?.total ?? 0;
    this.#cursor = clamp(cursor, 0, total - 1);
    this.#top = clamp(clamp(this.#top, this.#cursor - this.#height + 1, this.#cursor), 0, total - this.#height);
  }

  #rewind(): void {
    [this.#cursor, this.#top, this.#followsRow] = [0, 0, false];
  }

  /** A view whose rows have an order of their own comes back to it after the last column. */
  #sortByNext(step: number): void {
    const choices = [...this.#table.columns, ...(this.view.sort ? [] : [undefined])];
    const at = choices.findIndex((column) => column?.name === this.#sort?.column);
    const next = choices.at((at + step) % choices.length);
    this.#sort = next && { column: next.name, descending: next.kind !== 'text' && next.kind !== 'countdown' };
    this.#rewind();
  }

  #reverse(): void {
    const column = this.#sort?.column ?? this.#table.columns[0]?.name ?? 'id';
    this.#sort = { column, descending: !this.#sort?.descending };
    this.#rewind();
  }
}
