import { setImmediate as nextTurn } from 'node:timers/promises';
import quickselect from 'quickselect';
import { ControlError } from '../../../protocol/control.js';
import type { Cell, ColumnKind, Sort } from '../../../protocol/views.js';
import { plain } from '../../../text/literal.js';
import { hint } from '../../../text/suggest.js';
import type { Context } from '../declare.js';
import { readFilter, satisfies, type Term } from './filter.js';
import type { ColumnOf, View } from './view.js';

/** Long work gives way to the game after this long. */
const SLICE_MS = 3;
const BETWEEN_CLOCK_READINGS = 512;
/** Rows on each side of a page that are sorted with it, for scrolling. */
const MARGIN = 500;

type Key = number | string;

/** Calls `visit` for each index, in slices. Gives the time that went to the work itself. */
export async function inSlices(count: number, visit: (index: number) => void): Promise<number> {
  let spent = 0;
  for (let index = 0; index < count; ) {
    if (index) await nextTurn();
    const began = performance.now();
    do {
      for (const end = Math.min(count, index + BETWEEN_CLOCK_READINGS); index < end; index++) visit(index);
    } while (index < count && performance.now() - began < SLICE_MS);
    spent += performance.now() - began;
  }
  return spent;
}

export const columnNames = (view: View): string[] => [...new Set(['id', ...view.columns.map(({ name }) => name)])];

function columnNamed(view: View, name: string): ColumnOf<unknown> {
  const found = view.columns.find((each) => each.name === name);
  if (found || name === 'id') return found ?? { name, kind: 'text', value: view.id };
  const names = columnNames(view);
  throw new ControlError(
    'usage',
    `there is no column "${name}"${hint(name, names) || `; there are ${names.join(', ')}`}`,
  );
}

function matcher(view: View, terms: Term[], context: Context): (item: unknown) => boolean {
  const searched = columnNames(view)
    .map((name) => columnNamed(view, name))
    .filter(({ kind }) => kind === 'text');
  const tests = terms.map((term) => ({ term, columns: term.column ? [columnNamed(view, term.column)] : searched }));
  return (item) =>
    tests.every(({ term, columns }) => {
      const holds = ({ value }: ColumnOf<unknown>): boolean =>
        satisfies(term, plain(String(value(item, context) ?? '')));
      return term.isNegated ? columns.every(holds) : columns.some(holds);
    });
}

/** Numbers inside text go by their size, so that `harbor-2` comes before `harbor-10`. Empty cells come last. */
function keyOf(cell: Cell, kind: ColumnKind, descending: boolean): Key {
  if (typeof cell === 'number') return cell;
  if (kind !== 'text') return descending ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
  return String(cell ?? '')
    .toLowerCase()
    .replace(/\d+/g, (digits) => String.fromCharCode(0x30 + digits.length) + digits);
}

/** The rows that matched a filter at one moment. Only the stretch that is asked for is ever sorted. */
export class Order {
  /** The milliseconds that it took to make. */
  cost = 0;
  readonly #items: unknown[] = [];
  readonly #keys: Key[] = [];
  readonly #ranks: number[] = [];
  /** Indexes into the above, which are in order from `#from` up to `#to`. */
  readonly #indexes: number[] = [];
  #from = 0;
  #to = 0;

  private constructor(
    private readonly direction: number,
    /** How many rows there were before the filter. */
    readonly considered: number,
  ) {}

  static async of(view: View, context: Context, filter: string[], sort: Sort | undefined = view.sort): Promise<Order> {
    const matches = filter.length ? matcher(view, readFilter(filter, columnNames(view)), context) : undefined;
    const sorted = sort && columnNamed(view, sort.column);
    const items = [...view.items(context)];
    const order = new Order(sort?.descending ? -1 : 1, items.length);
    order.cost = await inSlices(items.length, (index) => {
      const item = items[index];
      if (view.isLive?.(item) === false || matches?.(item) === false) return;
      order.#indexes.push(order.#items.push(item) - 1);
      order.#keys.push(sorted ? keyOf(sorted.value(item, context), sorted.kind, sort.descending) : 0);
      order.#ranks.push(view.rank?.(item) ?? index);
    });
    return order;
  }

  get total(): number {
    return this.#items.length;
  }

  readonly #compare = (a: number, b: number): number => {
    const first = this.#keys[a] as Key;
    const second = this.#keys[b] as Key;
    if (first === second) return this.direction * ((this.#ranks[a] as number) - (this.#ranks[b] as number));
    return first < second ? -this.direction : this.direction;
  };

  slice(from: number, to: number): unknown[] {
    const indexes = this.#indexes;
    const { total } = this;
    if (from < this.#from || Math.min(to, total) > this.#to) {
      const began = performance.now();
      const [start, end] = [Math.max(0, Math.min(total, from) - MARGIN), Math.min(total, to + MARGIN)];
      if (start > 0) quickselect(indexes, start, 0, total - 1, this.#compare);
      if (end < total) quickselect(indexes, end, start, total - 1, this.#compare);
      for (const [at, index] of indexes.slice(start, end).sort(this.#compare).entries()) indexes[start + at] = index;
      if (!this.#to) this.cost += performance.now() - began;
      [this.#from, this.#to] = [start, end];
    }
    return indexes.slice(from, to).map((index) => this.#items[index]);
  }
}
