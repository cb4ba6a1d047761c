import stringWidth from 'string-width';
import { characters } from '../../../text/characters.js';
import { literal, plain, withoutControls } from '../../../text/literal.js';
import type { Style } from './theme.js';

export interface Span {
  text: string;
  width: number;
  style?: Style;
}

export type Line = Span[];

export interface Size {
  width: number;
  height: number;
}

const ONE_CELL_EACH = /^[ -~µ·…\u2500-\u259f]*$/;

const PIECE_LENGTH = 64;

/** Here `@` starts no colour code. */
export const charactersOf = (text: string): string[] => characters(literal(text)).map(plain);

/** Measuring and cutting take quadratic time, so long text is handled in short pieces. */
function piecesOf(text: string): string[] {
  if (text.length <= PIECE_LENGTH) return [text];
  const all = charactersOf(text);
  return Array.from({ length: Math.ceil(all.length / PIECE_LENGTH) }, (_, at) =>
    all.slice(at * PIECE_LENGTH, (at + 1) * PIECE_LENGTH).join(''),
  );
}

/** All that is drawn is made here, so nothing that a terminal would obey can reach it. */
export function span(raw: string, style?: Style): Span {
  if (ONE_CELL_EACH.test(raw)) return { text: raw, width: raw.length, style };
  const text = withoutControls(raw).toWellFormed();
  return { text, width: piecesOf(text).reduce((sum, piece) => sum + stringWidth(piece), 0), style };
}

export const gap = (width: number): Span => span(' '.repeat(Math.max(0, width)));
export const widthOf = (line: Line): number => line.reduce((sum, { width }) => sum + width, 0);
export const textOf = (line: Line): string => line.map(({ text }) => text).join('');
export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

/** What fits in `width` cells, and the rest. A character is never cut in two. */
export function split(line: Line, width: number): [Line, Line] {
  let room = width;
  for (const [at, { text, width: needed, style }] of line.entries()) {
    if (needed <= room) {
      room -= needed;
      continue;
    }
    let length = 0;
    for (const character of charactersOf(text)) {
      room -= span(character).width;
      if (room < 0) break;
      length += character.length;
    }
    return [
      [...line.slice(0, at), span(text.slice(0, length), style)],
      [span(text.slice(length), style), ...line.slice(at + 1)],
    ];
  }
  return [line, []];
}

export function cut(line: Line, width: number): Line {
  if (widthOf(line) <= width) return line;
  const [start] = split(line, width - 1);
  return width > 0 ? [...start, span('…', start.at(-1)?.style)] : [];
}

/** Exactly `width` cells. */
export function sized(line: Line, width: number, toRight = false): Line {
  const shown = cut(line, width);
  const padding = gap(width - widthOf(shown));
  return toRight ? [padding, ...shown] : [...shown, padding];
}

/** One part at each end. The left one gives way. */
export const spread = (left: Line, right: Line, width: number): Line =>
  cut([...sized(left, width - widthOf(right)), ...right], width);

/** Wide enough for any one character. */
const NARROWEST_WRAP = 8;

/** Breaks after a space where there is one in the second half of the line. */
export function wrap(line: Line, wanted: number): Line[] {
  const width = Math.max(NARROWEST_WRAP, wanted);
  const lines: Line[] = [];
  if (widthOf(line) <= width) return [line];
  let rest = line.flatMap(({ text, style }) => piecesOf(text).map((piece) => span(piece, style)));
  while (widthOf(rest) > width) {
    const fitting = textOf(split(rest, width)[0]);
    const words = span(fitting.slice(0, fitting.lastIndexOf(' ') + 1)).width;
    const [start, end] = split(rest, words > width / 2 ? words : width);
    if (!widthOf(start)) break;
    lines.push(start);
    rest = end;
  }
  return [...lines, rest];
}

/** As many of the parts on each line as fit. */
export function flow(parts: Line[], width: number, spacing = 3): Line[] {
  const lines: Line[] = [];
  for (const part of parts) {
    const last = lines.at(-1);
    if (last && widthOf(last) + spacing + widthOf(part) <= width) last.push(gap(spacing), ...part);
    else lines.push([...part]);
  }
  return lines;
}

/** A line across the screen, with words set into its ends. */
export function rule(left: Line, right: Line, width: number): Line {
  const end = widthOf(right) ? [gap(1), ...cut(right, width >> 1), span(' ─', 'dim')] : [];
  const start = widthOf(left) ? [span('─ ', 'dim'), ...cut(left, width - widthOf(end) - 4), gap(1)] : [];
  return [...start, span('─'.repeat(Math.max(0, width - widthOf(start) - widthOf(end))), 'dim'), ...end];
}

/** The cursor's line. Its mark shows even where the terminal has no styles. */
export const selected = (line: Line, width: number): Line =>
  sized([span('›'), ...line], width).map((each) => ({ ...each, style: 'selected' }));

export const unselected = (line: Line): Line => [gap(1), ...line];
