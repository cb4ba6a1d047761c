import { plain } from './literal.js';

const CODE = /@(x\d{1,3}|[^\n]|$)/gm;
const RESET = '\u001b[0m';
// biome-ignore lint/suspicious/noControlCharactersInRegex: all but tab, line feed and the marks of `literal`
const UNPRINTABLE = /[\u0000\u0003-\u0008\u000b-\u001f\u007f-\u009f]/g;

const ANSI = new Map<string, string>([['D', '\u001b[1;30m']]);
for (const [index, letter] of [...'krgybmcw'].entries()) {
  ANSI.set(letter, `\u001b[0;${30 + index}m`);
  ANSI.set(letter.toUpperCase(), `\u001b[1;${30 + index}m`);
}
ANSI.set('n', RESET);

function character(code: string): string | undefined {
  if (code === '@') return '@';
  return code === '-' ? '~' : undefined;
}

function sequence(code: string): string {
  if (code.length === 1) return ANSI.get(code) ?? '';
  const index = Number(code.slice(1));
  return code && index <= 255 ? `\u001b[38;5;${index}m` : '';
}

/** Turns `@` codes into ANSI. Unknown codes vanish, and no colour outlasts the text. */
export function toAnsi(text: string): string {
  let coloured = false;
  const rendered = text.replace(UNPRINTABLE, '').replace(CODE, (_, code: string) => {
    const written = character(code) ?? sequence(code);
    if (written.length > 1) coloured = written !== RESET;
    return written;
  });
  return plain(coloured ? rendered + RESET : rendered);
}

/** The text as a player reads it, without colour. */
export function stripColour(text: string): string {
  return plain(text.replace(UNPRINTABLE, '').replace(CODE, (_, code: string) => character(code) ?? ''));
}

/** Ends any colour that `text` starts, so that it does not run into what follows. */
export function closeColour(text: string): string {
  if (!text.includes('@')) return text;
  return `${text.replace(CODE, (whole, code: string) => (code ? whole : ''))}@n`;
}

/** Upper-cases the first letter that is shown. */
export function capitalise(text: string): string {
  if (text[0] !== '@') return text.charAt(0).toUpperCase() + text.slice(1);
  return text.replace(/^((?:@x\d{1,3}|@[A-Za-z])*)(.?)/u, (_, codes, first) => codes + first.toUpperCase());
}
