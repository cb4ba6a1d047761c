import type { Action, Cell, Column, Detail, Link, Row, Sort, Tone, ViewRow } from '../../../protocol/views.js';
import { type Context, type ControlCommand, changesThings } from '../declare.js';
import { oneLine } from '../harmless.js';

export interface ColumnOf<Item> extends Column {
  /** It is in `--json` and can be filtered by, but is not shown. */
  hidden?: boolean;
  value(item: Item, context: Context): Cell;
}

/** A command, as a key offers it. */
export interface Offer {
  key: string;
  label: string;
  command: ControlCommand;
  /** The arguments that are known already. */
  words?: string;
  prompt?: Action['prompt'];
}

/** How some things are shown as rows. */
export interface Table<Item> {
  id(item: Item): string;
  columns: ColumnOf<Item>[];
  offers?(item: Item, context: Context): Offer[];
  link?(item: Item, context: Context): Link | undefined;
  tone?(item: Item, context: Context): Tone | undefined;
}

/** One listing. The dashboard's view, the shell's command and the game's are all made from this. */
export interface View<Item = unknown> extends Table<Item> {
  name: string;
  /** Its first sentence stands alone in lists. */
  help: string;
  prefixed?: boolean;
  items(context: Context): Iterable<Item>;
  /** A quick way to the first rows in the usual order, for a view that can have very many. */
  head?(context: Context, count: number): { items: Item[]; total: number };
  /** Without one, rows keep the order of `items`. */
  sort?: Sort;
  /** Orders the rows that tie, where `items` has no steady order. */
  rank?(item: Item): number;
  /** Needed where there can be thousands, whose order is then kept for a moment. */
  isLive?(item: Item): boolean;
  /** What to say when there are none. */
  empty: string;
  /** Those that need no row. */
  general?: Offer[];
  /** The commands that act on its rows. */
  commands?: ControlCommand[];
  /** Starts or renews what it must record to have any rows. True if that has only just begun. */
  record?(context: Context, filter: string[], lapse?: number): boolean;
  /** Throws `ControlError` if there is no such row. */
  detail?(context: Context, id: string, lapse?: number): Detail;
}

/** Infers the type of the items. */
export const view = <Item>(declared: View<Item>): View => declared as View;

export const linkTo = (name: string, id: string | number): Link => ({ view: name, id: String(id) });

export function column<Item>(
  name: string,
  kind: Column['kind'],
  value: ColumnOf<Item>['value'],
  traits?: 'minor' | 'hidden',
): ColumnOf<Item> {
  return { name, kind, value, ...(traits && { [traits]: true }) };
}

export const shownColumns = <Item>({ columns }: Table<Item>): Column[] =>
  columns.filter(({ hidden }) => !hidden).map(({ name, kind, minor }) => ({ name, kind, minor }));

export function actionsOf({ admin }: Context, offers: Offer[] = []): Action[] {
  return offers
    .filter(({ command }) => !admin.readonly || !changesThings(command))
    .map(({ command, words, ...offer }) => ({
      ...offer,
      command: words ? `${command.name} ${words}` : command.name,
      destructive: !!command.destructive,
    }));
}

export function cellsOf<Item>(table: Table<Item>, item: Item, context: Context): Row {
  const cells: Row = { id: table.id(item) };
  for (const { name, value } of table.columns) {
    const cell = name === 'id' ? cells.id : value(item, context);
    cells[name] =
      typeof cell === 'string' ? oneLine(cell) : typeof cell === 'number' ? Math.round(cell * 1000) / 1000 : cell;
  }
  return cells;
}

export const rowOf = <Item>(table: Table<Item>, item: Item, context: Context): ViewRow => ({
  cells: cellsOf(table, item, context),
  actions: actionsOf(context, table.offers?.(item, context)),
  link: table.link?.(item, context),
  tone: table.tone?.(item, context),
});

/** One moment for all the rows of an answer, so that countdowns sort as their timers fire. */
export const timeOf = (context: Context): number => {
  context.time ??= context.engine.world.clock.now();
  return context.time;
};
