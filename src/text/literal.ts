/**
 * What a player types must never be read as a colour or `$` code, even after a prog has cut it up, stored it and
 * joined it to text of its own. Doubling the characters would not survive that, so typed `@` and `$` travel as two
 * control characters that no player can send, and turn back when the text is rendered.
 */
const TYPED_AT = '\u0001';
const TYPED_DOLLAR = '\u0002';

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
const TERMINAL_ESCAPES = /\u001b\[[0-?]*[ -/]*[@-~]/g;
const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** One line with nothing in it that a terminal would obey. */
export function withoutControls(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(TERMINAL_ESCAPES, '').replace(CONTROLS, (control) => (control === '\t' ? ' ' : ''));
}

/** Marks the codes in `text` as ordinary characters. */
export function literal(text: string): string {
  return text.replaceAll('@', TYPED_AT).replaceAll('$', TYPED_DOLLAR);
}

/** The characters that `literal` was given. */
export function plain(text: string): string {
  return text.replaceAll(TYPED_AT, '@').replaceAll(TYPED_DOLLAR, '$');
}
