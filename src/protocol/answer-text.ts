import type { Answer } from './control.js';

/** An answer for people to read. A listing becomes a table. */
export function answerText(answer: Answer): string {
  if (answer.type === 'done') return answer.text;
  const { columns, rows } = answer;
  const table = [
    columns.map((column) => column.toUpperCase()),
    ...rows.map((row) => columns.map((column) => String(row[column] ?? ''))),
  ];
  const widths = columns.map((_, at) => table.reduce((most, cells) => Math.max(most, cells[at]?.length ?? 0), 0));
  const line = (cells: string[]): string => cells.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  ');
  return table.map((cells) => line(cells).trimEnd()).join('\n');
}
