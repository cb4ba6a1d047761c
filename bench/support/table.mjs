import { availableParallelism, cpus, totalmem } from 'node:os';

const HEADINGS = ['Measure', '', 'Figure', 'Floor', 'Ratio', 'Target', 'Result'];
const RIGHT_ALIGNED = new Set(['Figure', 'Floor', 'Ratio']);

export const hardware = () =>
  `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`;

function quantity(value, unit) {
  if (value === undefined) return '';
  if (value === null) return 'none';
  const digits = Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
  return `${value.toLocaleString('en', digits)} ${unit}`.trim();
}

function cellsOf({ measure, name, figure, unit, floor, ratio, target = '', result = '' }) {
  return [measure, name, quantity(figure, unit), quantity(floor, unit), quantity(ratio, ''), target, result];
}

/** In Markdown, so that it can be pasted into a page. */
export function table(rows) {
  const body = rows.map(cellsOf);
  const widths = HEADINGS.map((heading, column) => Math.max(heading.length, ...body.map((row) => row[column].length)));
  const pad = (cell, column) => cell[RIGHT_ALIGNED.has(HEADINGS[column]) ? 'padStart' : 'padEnd'](widths[column]);
  const rule = widths.map((width) => '-'.repeat(width));
  return [HEADINGS, rule, ...body].map((cells) => `| ${cells.map(pad).join(' | ')} |`).join('\n');
}
