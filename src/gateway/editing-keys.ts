// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are the keys
const EDITING_KEY = /[\u0008\u0015\u0017\u001b\u007f]/;
/** Arrows and function keys. They go first, so that a backspace never eats a piece of one. */
const CURSOR_KEYS = /\u001b(?:\[[0-?]*[ -/]*[@-~]|O[A-Z])/g;

const [BACKSPACE, DELETE, ERASE_LINE, ERASE_WORD] = ['\b', '\u007f', '\u0015', '\u0017'];

/** Does the editing that a character-at-a-time client leaves to the server: backspace, Ctrl-U and Ctrl-W. */
export function applyEditingKeys(text: string): string {
  if (!EDITING_KEY.test(text)) return text;
  const kept: string[] = [];
  for (const key of text.replace(CURSOR_KEYS, '')) {
    if (key === BACKSPACE || key === DELETE) kept.pop();
    else if (key === ERASE_LINE) kept.length = 0;
    else if (key === ERASE_WORD) {
      while (kept.at(-1) === ' ') kept.pop();
      kept.length = kept.lastIndexOf(' ') + 1;
    } else kept.push(key);
  }
  return kept.join('');
}
