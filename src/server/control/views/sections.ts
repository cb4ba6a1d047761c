import type { Cell, ColumnKind, Field, Link, Section, SourceLine } from '../../../protocol/views.js';
import type { Prog } from '../../../scripting/progs.js';
import { stripColour } from '../../../text/colour.js';
import type { Entity } from '../../../world/entity.js';
import { describeValue, type TagEntry, type TagValue } from '../../../world/tags.js';
import { setBreakpoint, unbreak } from '../debugging.js';
import type { Context } from '../declare.js';
import { idOf } from '../finders.js';
import { actionsOf, column, linkTo, rowOf, shownColumns, type Table } from './view.js';

const MOST_ROWS = 200;
const LONGEST_VALUE = 500;
const LONGEST_SOURCE_LINE = 1000;

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const field = (name: string, value: Cell, link?: Link): Field => ({ name, kind: 'text', value, link });
export const measure = (name: string, kind: ColumnKind, value: Cell): Field => ({ name, kind, value });

/** Those with nothing to say are left out. */
export function fields(title: string, all: (Field | false | undefined)[]): Section[] {
  const shown = all.filter((each): each is Field => !!each && each.value !== '' && each.value !== null);
  return shown.length ? [{ type: 'fields', title, fields: shown }] : [];
}

export function table<Item>(context: Context, title: string, shape: Table<Item>, items: readonly Item[]): Section[] {
  const rows = items.slice(0, MOST_ROWS).map((item) => rowOf(shape, item, context));
  return rows.length ? [{ type: 'table', title, columns: shownColumns(shape), rows, total: items.length }] : [];
}

export const progLink = (id: string): Link => linkTo('progs', idOf(id));

export function entityLink(entity: Entity | undefined): Link | undefined {
  if (!entity?.ingame) return undefined;
  if (entity.kind === 'player') return linkTo('players', entity.name);
  return linkTo(entity.kind === 'instance' ? 'instances' : 'world', entity.gid);
}

export function entityField(name: string, entity: Entity | undefined): Field | undefined {
  if (!entity) return undefined;
  const isNamed = ['player', 'account'].includes(entity.kind) || entity.name === entity.key;
  return field(name, isNamed ? entity.label : `${entity.label} (${stripColour(entity.name)})`, entityLink(entity));
}

export const valueText = (value: TagValue): string => describeValue(value, true).slice(0, LONGEST_VALUE);

const TAG_TABLE: Table<TagEntry> = {
  id: ([key]) => idOf(key),
  columns: [column('key', 'text', ([key]) => key), column('value', 'text', ([, value]) => valueText(value))],
};

export const tagTable = (context: Context, title: string, entries: readonly TagEntry[] = []): Section[] =>
  table(context, title, TAG_TABLE, entries);

interface SourceMarks {
  current?: number;
  counts?: ReadonlyMap<number, number>;
  around?: number;
  note?: string;
}

export function source(context: Context, prog: Prog, { current, counts, around, note }: SourceMarks): Section {
  const { scripting, monitor } = context.engine;
  const { id, file, line: first, code } = prog.source;
  const isLoaded = scripting.progs.find(id) === prog;
  const breakpoints = [...monitor.debugger.breakpoints.values()].filter((each) => isLoaded && each.file === file);
  const lines = code
    .replace(/\r?\n$/, '')
    .split('\n')
    .map(
      (text, index): SourceLine => ({
        line: first + index,
        text: text.replaceAll('\t', '  ').slice(0, LONGEST_SOURCE_LINE),
        count: counts?.get(first + index),
        breakpoint: breakpoints.find(({ line }) => line === first + index)?.id.toString(),
      }),
    );
  const words = `${idOf(id)} {line}`;
  const offers = [
    { key: 'b', label: 'Break', command: setBreakpoint, words },
    { key: 'B', label: 'Break for', command: setBreakpoint, words, prompt: { text: 'Player' } },
    { key: 'u', label: 'Unbreak', command: unbreak, words: '{breakpoint}' },
  ];
  const actions = actionsOf(context, isLoaded ? offers : []);
  return {
    type: 'source',
    title: file,
    file,
    lines,
    current,
    around,
    actions,
    note: isLoaded ? note : 'not the loaded version',
  };
}
