/** A range of levels such as `{ 5 10}` or `{All}`, or else one code, or an `@`. */
const CODE = /(\{(?:[ \d][^{}\n@]{0,9}|(?:all|none|hero|imm) *)\})|\{(\S|$)|@/giu;
const COLOURS = new Set('bcgmrwyBCGMRWYD');
const CHARACTERS: Record<string, string> = { '{': '{', '-': '~', '/': '\n', '*': '' };
const RESET = '@n';

/** Turns `{` codes into `@` codes. ROM resets the colour at a code that it does not know, and so does this. */
export function convertColour(text: string, onUnknown: (code: string) => void): string {
  let coloured = false;
  return text.replace(CODE, (whole, range: string | undefined, code: string | undefined) => {
    if (range) return range;
    if (code === undefined) return '@@';
    if (COLOURS.has(code)) {
      coloured = true;
      return `@${code}`;
    }
    const character = CHARACTERS[code];
    if (character !== undefined) return character;
    if (code.toLowerCase() !== 'x') onUnknown(whole);
    const reset = coloured ? RESET : '';
    coloured = false;
    return reset;
  });
}

/** Drops unseen characters and space, and brings a reset that has the last line to itself up to the text. */
export function tidy(text: string): string {
  const lines = text
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/gu, '')
    .split('\n')
    .map((line) => line.trimEnd());
  const start = lines.findIndex(Boolean);
  const trimmed = lines.slice(Math.max(start, 0)).join('\n').trimEnd();
  const lastLine = trimmed.lastIndexOf('\n');
  return trimmed.slice(lastLine + 1).trim() === RESET ? trimmed.slice(0, lastLine + 1).trimEnd() + RESET : trimmed;
}
