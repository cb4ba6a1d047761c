import { createInterface, type Interface, type Key } from 'node:readline';
import { PassThrough, Writable } from 'node:stream';

const MOST_HISTORY = 500;

function commonStart(words: string[]): string {
  return words.reduce((common, word) => {
    let length = 0;
    while (length < common.length && common[length]?.toLowerCase() === word[length]?.toLowerCase()) length++;
    return common.slice(0, length);
  });
}

/** The line being typed. Node's readline does the editing and keeps the history, and what it draws is thrown away. */
export class InputLine {
  /** What is typed now is hidden, and kept out of the history. */
  secret = false;
  readonly #editor: Interface;

  constructor(entered: (line: string) => void) {
    const output = new Writable({ write: (_chunk, _encoding, done) => done() });
    this.#editor = createInterface({ input: new PassThrough(), output, terminal: true, historySize: MOST_HISTORY });
    this.#editor.on('line', entered).on('history', (history) => {
      if (this.secret) history.shift();
    });
  }

  get text(): string {
    return this.#editor.line;
  }

  get beforeCursor(): string {
    return this.text.slice(0, this.#editor.cursor);
  }

  press(character: string | undefined, key: Key): void {
    this.#editor.write(character ?? '', key);
  }

  clear(): void {
    for (const name of ['e', 'u']) this.press(undefined, { ctrl: true, name });
  }

  /** Extends the word before the cursor as far as `words` agree. False if that takes it no further. */
  complete(words: string[]): boolean {
    const typed = this.beforeCursor.split(/\s/).at(-1) ?? '';
    const word = words.length > 1 ? commonStart(words) : words.map((only) => `${only} `).join('');
    if (word.length <= typed.length) return false;
    for (const _ of typed) this.press(undefined, { name: 'backspace' });
    this.#editor.write(word);
    return true;
  }
}
