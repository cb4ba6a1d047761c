import { cellText, isNumeric } from '../../../protocol/cell-text.js';
import type { Column, ColumnKind, Sort, ViewRow } from '../../../protocol/views.js';
import { gap, type Line, type Span, sized, span, textOf, wrap } from './line.js';

const SPACING = 2;
/** A minor column is shown only if all the columns of text can then have this much. */
const COMFORTABLE = 22;
const NARROWEST = 6;
/** More than any screen shows of one. */
const LONGEST_CELL = 1000;
/** Room for the values that are sure to come, so that the columns stand still. */
const USUAL: Partial<Record<ColumnKind, number>> = { duration: 6, countdown: 6, bytes: 6, time: 8 };

interface Placed extends Column {
  width: number;
}

const cellOf = ({ cells, tone }: ViewRow, { name, kind }: Column): Span =>
  span(cellText(cells[name], kind).slice(0, LONGEST_CELL), tone);
const totalOf = (widths: number[]): number => widths.reduce((sum, width) => sum + width + SPACING, -SPACING);

/** Lays rows out in columns. A column never narrows by itself, since live rows would make the table shake. */
export class Table {
  readonly #widest = new Map<string, number>();
  #placed: Placed[] = [];

  /** Those that had room. */
  get columns(): Column[] {
    return this.#placed;
  }

  arrange(columns: Column[], rows: ViewRow[], width: number, sort?: Sort): void {
    for (const column of columns) {
      const widths = rows.map((row) => cellOf(row, column).width);
      this.#widest.set(column.name, Math.max(this.#widest.get(column.name) ?? 0, ...widths));
    }
    const all = columns.map((column) => ({
      ...column,
      width: Math.max(column.name.length + 1, USUAL[column.kind] ?? 0, this.#widest.get(column.name) ?? 0),
    }));
    const shown = new Set(all.filter(({ minor, name }) => !minor || name === sort?.column));
    const fits = (columns: Placed[]): boolean =>
      totalOf([...new Set(columns)].map((each) => Math.min(each.width, COMFORTABLE))) <= width;
    // An empty column is worth its room only when nothing else wants it.
    for (const column of all)
      if (fits(all) || (this.#widest.get(column.name) && fits([...shown, column]))) shown.add(column);
    this.#placed = all.filter((column) => shown.has(column));
    this.#squeeze(width);
  }

  /** The widest columns of text are cut first. */
  #squeeze(width: number): void {
    const texts = this.#placed.filter(({ kind }) => kind === 'text');
    for (const column of texts) column.width = Math.min(column.width, width);
    for (let over = totalOf(this.#placed.map((column) => column.width)) - width; over > 0; over--) {
      const most = Math.max(...texts.map((column) => column.width));
      const widest = texts.find((column) => column.width === most);
      if (!widest || most <= NARROWEST) return;
      widest.width--;
    }
  }

  heading(sort?: Sort): Line {
    return this.#line(({ name }) => {
      if (name !== sort?.column) return span(name.toUpperCase(), 'strong');
      return span(`${name.toUpperCase()}${sort.descending ? '↓' : '↑'}`, 'title');
    });
  }

  row(row: ViewRow): Line {
    return this.#line((column) => cellOf(row, column));
  }

  /** Enough to know a row by, once it has moved. */
  summary({ cells }: ViewRow): string {
    const texts = this.#placed.filter(({ kind, minor }) => kind === 'text' && !minor).map(({ name }) => cells[name]);
    return texts.filter((text) => text && text !== cells.id).join(', ');
  }

  /** With the whole of its last cell, on as many lines as that takes. */
  wrappedRow(row: ViewRow): Line[] {
    const last = this.#placed.at(-1);
    if (!last) return [];
    return wrap([cellOf(row, last)], last.width).map((part, at) =>
      this.#line((column) => (column === last ? span(textOf(part), row.tone) : at ? gap(0) : cellOf(row, column))),
    );
  }

  #line(cell: (column: Column) => Span): Line {
    return this.#placed.flatMap((column, at) => [
      gap(at && SPACING),
      ...sized([cell(column)], column.width, isNumeric(column.kind)),
    ]);
  }
}
