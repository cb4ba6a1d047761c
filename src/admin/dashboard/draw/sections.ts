import { cellText } from '../../../protocol/cell-text.js';
import { type Action, actionsOnLine, type Field, type Link, type Section } from '../../../protocol/views.js';
import { flow, gap, type Line, rule, type Span, sized, span, widthOf, wrap } from './line.js';
import { highlight } from './lua.js';
import { Table } from './table.js';

/** One line of a pane. */
export interface Entry {
  line: Line;
  /** The cursor stays with this as the lines around it come and go. Without one, the cursor passes over it. */
  id?: string;
  link?: Link;
  actions?: Action[];
  /** Says which thing its actions are for. */
  subject?: string;
}

type Of<Type> = Extract<Section, { type: Type }>;

const LONGEST_NAME = 24;
const LONGEST_BRIEF = 24;
const LONGEST_VALUE = 20_000;
const FEWEST_COUNT_DIGITS = 5;

const entriesOf = (id: string, lines: Line[], traits: Partial<Entry> = {}): Entry[] =>
  lines.map((line, at) => ({ ...traits, line, id: at ? `${id}+${at}` : id }));

function shownValue({ value, kind, link }: Field): Span {
  const text = cellText(value, kind);
  const more = text.length > LONGEST_VALUE ? '… (`mudlark shell` shows the rest)' : '';
  return span(text.slice(0, LONGEST_VALUE) + more, link && 'link');
}

/** Short values share a line, where nothing is lost by it: they lead nowhere, and their names are words. */
const isBrief = (field: Field): boolean =>
  !field.link && /^[a-z ]+$/.test(field.name) && shownValue(field).width <= LONGEST_BRIEF;

function fieldEntries({ title, fields }: Of<'fields'>, width: number): Entry[] {
  const brief = fields.some(({ name }) => !name) ? [] : fields.filter(isBrief);
  const rest = fields.filter((field) => !brief.includes(field));
  const indent = Math.min(LONGEST_NAME, Math.max(0, ...rest.map(({ name }) => span(name).width)));
  const pairs = brief.map((field) => [span(`${field.name} `, 'dim'), shownValue(field)]);
  return [
    ...entriesOf(title, flow(pairs, width)),
    ...rest.flatMap((field, index) => {
      const lines = wrap([shownValue(field)], width - indent - 1).map((part, at) => [
        ...sized([span(at ? '' : field.name, 'dim')], indent),
        gap(indent && 1),
        ...part,
      ]);
      return entriesOf(`${title}/${field.name || index}`, lines, { link: field.link });
    }),
  ];
}

function tableEntries({ title, columns, rows, total }: Of<'table'>, width: number, table: Table): Entry[] {
  table.arrange(columns, rows, width);
  return [
    { line: table.heading() },
    ...rows.flatMap((row) =>
      entriesOf(`${title}/${row.cells.id}`, row.link ? [table.row(row)] : table.wrappedRow(row), {
        link: row.link,
        actions: row.actions,
        subject: table.summary(row),
      }),
    ),
    ...(total > rows.length ? [{ line: [span(`and ${cellText(total - rows.length, 'number')} more`, 'dim')] }] : []),
  ];
}

export function sourceEntries({ lines, current, actions }: Of<'source'>, width: number): Entry[] {
  const code = highlight(lines.map(({ text }) => text));
  const most = lines.reduce((highest, { count = -1 }) => Math.max(highest, count), -1);
  const countWidth = most < 0 ? 0 : Math.max(FEWEST_COUNT_DIGITS, cellText(most, 'number').length);
  const numberWidth = String(lines.at(-1)?.line).length + (countWidth ? 3 : 1);
  return lines.flatMap((source, index) => {
    const { line, count, breakpoint } = source;
    const isCurrent = line === current;
    const margin = [
      span(breakpoint ? '●' : ' ', 'danger'),
      ...sized(
        [span(cellText(count, 'number'), count ? (count * 2 > most ? 'warn' : undefined) : 'dim')],
        countWidth,
        true,
      ),
      ...sized([span(String(line), isCurrent ? 'alert' : 'dim')], numberWidth, true),
      isCurrent ? span(' → ', 'alert') : span(' │ ', 'dim'),
    ];
    const blank = [gap(widthOf(margin) - 3), span(' ┊ ', 'dim')];
    const parts = wrap(code[index] ?? [], width - widthOf(margin)).map((part, at) => [
      ...(at ? blank : margin),
      ...part,
    ]);
    return entriesOf(String(line), parts, { actions: actionsOnLine(actions, source) });
  });
}

export const sectionTitle = ({ title, note }: Section, width: number): Line =>
  rule([span(title, 'title')], [span(note ?? '', 'dim')], width);

/** Remembers the columns of each table from one drawing to the next. */
export class Sections {
  readonly #tables = new Map<string, Table>();

  entries(section: Section, width: number): Entry[] {
    const title = { line: sectionTitle(section, width) };
    if (section.type === 'source') return [title, ...sourceEntries(section, width)];
    if (section.type === 'fields') return [title, ...fieldEntries(section, width)];
    const table = this.#tables.get(section.title) ?? new Table();
    this.#tables.set(section.title, table);
    return [title, ...tableEntries(section, width, table)];
  }
}
