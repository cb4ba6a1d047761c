import { plain } from './literal.js';

const CODE = /@(x\d{1,3}|[^\n]|$)/gm;
/** Anything but a line feed and the printable ASCII that is no code. */
const SPECIAL = /[^\n -?A-~]/;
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

/** How many colours a client can show. */
export type Colours = 0 | 16 | 256;

const BASIC = 'krgybmcwDRGYBMCW';

/** The letter of the basic colour with the hue of one of xterm's 256. None but black itself becomes black. */
function basicColour(index: number): string {
  if (index < 16) return BASIC.charAt(index);
  if (index >= 232) return 'DDwW'.charAt(Math.floor((index - 232) / 6));
  const levels = [36, 6, 1].map((weight) => Math.floor((index - 16) / weight) % 6);
  const [least, most] = [Math.min(...levels), Math.max(...levels)];
  if (least === most) return 'kDDwwW'.charAt(most);
  const hue = levels.reduce((sum, level, bit) => (2 * level >= least + most ? sum + (1 << bit) : sum), 0);
  return BASIC.charAt(most > 3 ? hue + 8 : hue);
}

function sequence(code: string, colours: Colours): string {
  if (!colours) return '';
  if (code.length === 1) return ANSI.get(code) ?? '';
  const index = Number(code.slice(1));
  if (!code || index > 255) return '';
  return colours === 256 ? `\u001b[38;5;${index}m` : sequence(basicColour(index), colours);
}

/** Turns `@` codes into ANSI. Unknown codes vanish, and no colour outlasts the text. */
export function toAnsi(text: string, colours: Colours = 256): string {
  if (!SPECIAL.test(text)) return text;
  const source = text.replace(UNPRINTABLE, '');
  let [rendered, copied, coloured] = ['', 0, false];
  for (let found = CODE.exec(source); found; found = CODE.exec(source)) {
    const code = found[1] as string;
    const written = character(code) ?? sequence(code, colours);
    if (written.length > 1) coloured = written !== RESET;
    rendered += source.slice(copied, found.index) + written;
    copied = CODE.lastIndex;
  }
  return plain(rendered + source.slice(copied) + (coloured ? RESET : ''));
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
