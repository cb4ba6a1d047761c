import stringWidth from 'string-width';
import { toAnsi } from '../../text/colour.js';

/** One character as the eye counts them. `style` is an ANSI sequence, or empty. */
export interface Cell {
  text: string;
  width: number;
  style: string;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: the colours that `toAnsi` writes
const STYLE = /(\u001b\[[\d;]*m)/;
const ASCII = /^[ -~]*$/;
const graphemes = new Intl.Segmenter();

export const widthOf = (text: string): number => (ASCII.test(text) ? text.length : stringWidth(text));

/** Text with `@` codes as ANSI lines, each of which opens with the colour that the one before left on. */
export function ansiLines(text: string): string[] {
  let style = '';
  return toAnsi(text)
    .replaceAll('\t', '  ')
    .split('\n')
    .map((line) => {
      const whole = style + line;
      style = whole.split(STYLE).at(-2) ?? '';
      return whole;
    });
}

export function cellsOf(ansiLine: string): Cell[] {
  const parts = ansiLine.split(STYLE);
  return parts.flatMap((part, at) => {
    if (at % 2) return [];
    const characters = ASCII.test(part) ? [...part] : Array.from(graphemes.segment(part), ({ segment }) => segment);
    return characters
      .map((text) => ({ text, width: widthOf(text), style: parts[at - 1] ?? '' }))
      .filter(({ width }) => width > 0);
  });
}

/** One line of text with `@` codes. */
export const coded = (text: string): Cell[] => cellsOf(ansiLines(text).join(' '));

export const rowWidth = (row: Cell[]): number => row.reduce((sum, { width }) => sum + width, 0);

/** Breaks at spaces where it can, and inside a word where it must. */
export function wrapCells(cells: Cell[], width: number): Cell[][] {
  const rows: Cell[][] = [];
  let start = 0;
  do {
    let [end, used, lastSpace] = [start, 0, start];
    for (let cell = cells[end]; cell; cell = cells[++end]) {
      if (cell.text === ' ') lastSpace = end;
      used += cell.width;
      if (used > width && end > start) break;
    }
    if (end < cells.length && lastSpace > start) end = lastSpace;
    rows.push(cells.slice(start, end));
    for (start = end; cells[start]?.text === ' '; ) start++;
  } while (start < cells.length);
  return rows;
}
