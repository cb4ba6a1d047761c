/** Values as the YAML that a builder would write. */
import { stringify } from 'yaml';

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const LONGEST_LINE = 100;
/** Older readers, such as an editor's, take `No` for false unless it is quoted. */
const STYLE = { lineWidth: 0, compat: 'yaml-1.1', blockQuote: false, flowCollectionPadding: false } as const;

const hasLines = (value: unknown): boolean =>
  typeof value === 'string'
    ? value.includes('\n')
    : typeof value === 'object' && Object.values(value ?? {}).some(hasLines);

/** On one line, and safe between brackets. */
export function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (isFields(value)) {
    const fields = Object.entries(value).map(([name, field]) => `${inline(name)}: ${inline(field)}`);
    return fields.length ? `{ ${fields.join(', ')} }` : '{}';
  }
  if (hasLines(value)) return JSON.stringify(value);
  return stringify([value], { ...STYLE, collectionStyle: 'flow' }).slice(1, -2);
}

export const fitsOneLine = (value: unknown): boolean => !hasLines(value) && inline(value).length <= LONGEST_LINE;

export const newLine = (column: number): string => `\n${' '.repeat(column)}`;

/** Lays values out over lines. A `column` is that of the field's name or the item's dash. */
export class BlockStyle {
  /** `step` is how far the file indents. */
  constructor(private readonly step: number) {}

  field(name: string, value: unknown, column: number): string {
    return `${inline(name)}:${this.value(value, column)}`;
  }

  item(value: unknown, column: number): string {
    if (!isFields(value) || fitsOneLine(value)) return `- ${inline(value)}`;
    const fields = Object.entries(value).map(([name, field]) => this.field(name, field, column + 2));
    return `- ${fields.join(newLine(column + 2))}`;
  }

  /** What follows a field's colon. */
  value(value: unknown, column: number): string {
    const inner = column + this.step;
    const below = (entries: string[]): string => entries.map((entry) => newLine(inner) + entry).join('');
    if (isFields(value) && Object.keys(value).length)
      return below(Object.entries(value).map(([name, field]) => this.field(name, field, inner)));
    if (Array.isArray(value) && (value.some(isFields) || !fitsOneLine(value)))
      return below(value.map((item) => this.item(item, inner)));
    if (typeof value !== 'string') return ` ${inline(value)}`;
    if (!hasLines(value)) return ` ${stringify(value, STYLE).trimEnd()}`;
    const lines = value.split('\n').map((line) => (line ? newLine(inner) + line : '\n'));
    return ` |${/^\s/.test(value) ? this.step : ''}${lines.join('')}`;
  }
}
