import { stripColour } from './colour.js';

const NON_ASCII = /[^ -~]/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

function columns(text: string): number {
  if (!text.includes('@') && !NON_ASCII.test(text)) return text.length;
  let total = 0;
  for (const character of stripColour(text)) {
    if (!ZERO_WIDTH.test(character)) total += DOUBLE_WIDTH.test(character) ? 2 : 1;
  }
  return total;
}

function wrapLine(line: string, width: number): string {
  if (columns(line) <= width) return line;
  let wrapped = '';
  let used = 0;
  for (const [, gap = '', word = ''] of line.trimEnd().matchAll(/( *)([^ ]+)/g)) {
    const size = columns(word);
    if (used === 0 || used + gap.length + size <= width) {
      wrapped += gap + word;
      used += gap.length + size;
    } else if (size === 0) {
      // A colour code alone must not start a line, which might then stay empty.
      wrapped += word;
    } else {
      wrapped += `\n${word}`;
      used = size;
    }
  }
  return wrapped;
}

/** Breaks lines at spaces. `@` codes take no room, and a word wider than `width` stays whole on a line of its own. */
export function wrap(text: string, width: number): string {
  return text
    .split('\n')
    .map((line) => wrapLine(line, width))
    .join('\n');
}
