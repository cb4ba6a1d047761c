import { stripColour } from '../../text/colour.js';
import { literal } from '../../text/literal.js';

/** Box and block characters, runs of the punctuation that rules and pictures are made of, and a table's bars. */
const DRAWING = /[\u2500-\u25ff\u2800-\u28ff]+|[-=_*#~+|/\\<>^]{3,}|\.{4,}|(?<!\S)\|(?!\S)/g;
const WORDS = /[\p{L}\p{N}]/u;

function spokenLine(line: string): string {
  const cells = line
    .replace(DRAWING, '  ')
    .replace(/\[ +/g, '[')
    .trim()
    .split(/\s{2,}/);
  return cells
    .map((cell, index) => (index === cells.length - 1 || /[.,:;!?]$/.test(cell) ? cell : `${cell},`))
    .join(' ');
}

/** The text without colour, drawing or empty lines, and with commas for the gaps between a row's columns. */
export function forScreenReader(text: string): string {
  const lines = stripColour(text)
    .split('\n')
    .filter((line) => WORDS.test(line));
  return literal(lines.map((line) => `${spokenLine(line)}\n`).join(''));
}
