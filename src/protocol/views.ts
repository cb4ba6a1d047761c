/**
 * How the server describes what an admin can see and do, so that a client needs no knowledge of the game. A client
 * asks again for whatever it shows, so one that stalls costs nothing. No text holds colour codes or control characters.
 */

/** `duration` and `countdown` are milliseconds, `time` is milliseconds since 1970, and a `series` is oldest first. */
export type ColumnKind = 'text' | 'number' | 'duration' | 'countdown' | 'bytes' | 'time' | 'series';

export type Cell = string | number | boolean | null | number[];

export interface Row {
  /** One word, which stays the same while the thing lasts. The actions on this row are given it. */
  id: string;
  [column: string]: Cell;
}

export interface Column {
  name: string;
  kind: ColumnKind;
  /** The first to leave out when the screen is narrow. */
  minor?: boolean;
}

export interface Sort {
  column: string;
  descending: boolean;
}

export type Tone = 'error' | 'warn' | 'dim';

/** Names a detail. */
export interface Link {
  view: string;
  id: string;
}

export interface Action {
  /** One letter, which no other action on the same row, source line or view has. Never j, k, g, G, q, h, l, o, O or P. */
  key: string;
  label: string;
  /** The line to `run`. What the admin answers to `prompt` follows it, after a space. */
  command: string;
  prompt?: { text: string; initial?: string; optional?: boolean };
  /** Ask before running it. */
  destructive: boolean;
}

export interface ViewRow {
  cells: Row;
  /** A read-only client is sent only those that it may use. */
  actions: Action[];
  /** What Enter opens. */
  link?: Link;
  tone?: Tone;
}

export interface ViewInfo {
  name: string;
  help: string;
  columns: Column[];
  /** Absent if the rows have an order of their own. */
  sort?: Sort;
  /** Those that need no row. */
  actions: Action[];
}

export interface Query {
  view: string;
  /** Words that must all match: `text`, `!text` or `column=word`. */
  filter?: string;
  sort?: Sort;
  /** One past the end gives the last page. */
  offset?: number;
  limit: number;
}

export const MOST_ROWS_IN_PAGE = 500;

export interface Page {
  rows: ViewRow[];
  offset: number;
  /** How many match the filter. */
  total: number;
  /** Worth showing beside the rows, or in place of them. */
  note?: string;
}

export interface Field {
  name: string;
  kind: ColumnKind;
  value: Cell;
  link?: Link;
}

export interface SourceLine {
  /** In its file. */
  line: number;
  text: string;
  /** How often it has run while watched. Absent on a line with no code, and while nothing is counted. */
  count?: number;
  /** The id of a breakpoint on it. */
  breakpoint?: string;
}

export type Section = { title: string; note?: string } & (
  | { type: 'fields'; fields: Field[] }
  /** `total` counts the rows that were left out too. */
  | { type: 'table'; columns: Column[]; rows: ViewRow[]; total: number }
  | {
      type: 'source';
      file: string;
      lines: SourceLine[];
      /** Where the run is, or where the error was raised. */
      current?: number;
      /** A client that cannot scroll shows only this many lines on each side of the current one. */
      around?: number;
      /** For any line; see `actionsOnLine`. */
      actions: Action[];
    }
);

export interface Detail {
  title: string;
  sections: Section[];
  actions: Action[];
}

export interface CommandInfo {
  name: string;
  usage: string;
  summary: string;
  destructive: boolean;
  /** Its line may hold a password, and must be kept in no history. */
  secret: boolean;
}

export interface ViewMethods {
  /** Optional, and may be repeated. A connection that has once said `readonly` stays so. */
  hello: {
    /** The audit log names the `tool`. */
    params: { readonly?: boolean; tool?: 'shell' | 'dashboard' };
    result: { world: string; views: ViewInfo[]; commands: CommandInfo[] };
  };
  page: { params: Query; result: Page };
  /** Fails once the thing is gone. */
  detail: { params: Link; result: Detail };
}

export interface ViewEvents {
  /** One of this client's breakpoints or steps has paused a run. */
  paused: { text: string; link: Link };
}

/** Fills `{line}` and `{breakpoint}` into a source section's commands, and drops those that need what the line lacks. */
export function actionsOnLine(actions: Action[], { line, breakpoint }: SourceLine): Action[] {
  return actions
    .filter(({ command }) => breakpoint !== undefined || !command.includes('{breakpoint}'))
    .map((action) => ({
      ...action,
      command: action.command.replace('{line}', String(line)).replace('{breakpoint}', breakpoint ?? ''),
    }));
}
