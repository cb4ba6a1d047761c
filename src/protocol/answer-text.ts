import { cellText, isNumeric } from './cell-text.js';
import type { Answer } from './control.js';
import type { Column, Row, Section } from './views.js';

/** A longer cell pushes its own row along, and no other. */
const WIDEST_COLUMN = 48;
const NARROWEST_COLUMN = 10;

function aligned(table: string[][], toRight: boolean[] = [], width = Number.POSITIVE_INFINITY): string[] {
  const widest = Number.isFinite(width) ? width : WIDEST_COLUMN;
  const widths = (table[0] ?? []).map((_, at) =>
    table.reduce((most, cells) => Math.max(most, Math.min(widest, cells[at]?.length ?? 0)), 0),
  );
  // The last column may wrap, since it holds the messages.
  for (let over = widths.reduce((sum, each) => sum + each + 2, -2) - width; over > 0; over--) {
    const longest = Math.max(...widths);
    if (longest <= NARROWEST_COLUMN) break;
    widths[widths.lastIndexOf(longest)] = longest - 1;
  }
  const fit = (cell: string, at: number): string => {
    const room = widths[at] ?? 0;
    const isCut = cell.length > room && Number.isFinite(width) && at < widths.length - 1;
    return isCut ? `${cell.slice(0, room - 1)}…` : toRight[at] ? cell.padStart(room) : cell.padEnd(room);
  };
  return table.map((cells) => cells.map(fit).join('  ').trimEnd());
}

function tableLines(columns: Column[], rows: Row[], width?: number): string[] {
  const table = [
    columns.map(({ name }) => name.toUpperCase()),
    ...rows.map((row) => columns.map(({ name, kind }) => cellText(row[name], kind))),
  ];
  const toRight = columns.map(({ kind }) => isNumeric(kind));
  return aligned(table, toRight, width);
}

function sectionLines(section: Section, width?: number): string[] {
  if (section.type === 'fields')
    return aligned(section.fields.map(({ name, value, kind }) => [name, cellText(value, kind)]));
  if (section.type === 'table') {
    const { columns, rows, total } = section;
    const more = total > rows.length ? [`and ${total - rows.length} more`] : [];
    const cells = rows.map((row) => row.cells);
    return [...tableLines(columns, cells, width), ...more];
  }
  const { current, around } = section;
  const near = section.lines.filter(({ line }) => !around || !current || Math.abs(line - current) <= around);
  const table = near.map(({ line, text, count, breakpoint }) => [
    `${breakpoint ? '*' : ''}${line === current ? '>' : ''}`,
    cellText(count, 'number'),
    `${line} |`,
    text,
  ]);
  return aligned(table, [false, true, true]);
}

/** An answer for people to read. With a `width`, the cells of a table are cut to fit it. */
export function answerText(answer: Answer, width?: number): string {
  if (answer.type === 'done') return answer.text;
  if (answer.type === 'listing') {
    const { columns, rows, note } = answer;
    return [...(rows.length ? tableLines(columns, rows, width) : []), ...(note ? [note] : [])].join('\n');
  }
  const sections = answer.detail.sections.map((section) => {
    const lines = sectionLines(section, width && width - 2).map((line) => `  ${line}`);
    return [`${section.title}${section.note ? ` (${section.note})` : ''}`, ...lines].join('\n');
  });
  return [answer.detail.title, ...sections].join('\n\n');
}
