import type { Place } from '../../problem.js';
import { bitOf } from '../tables/flags.js';
import { quote, refuse, type Warnings } from '../warnings.js';

const SPACE = /\s*/y;
const NUMBER = /[-+]?\d+/y;
const FLAG = /(?=[-\dA-Za-z])-?[A-Za-z]*\d*/y;
const WORD = /'[^']*'|"[^"]*"|\S+/y;
const REST_OF_LINE = /[^\n]*/y;
const BAR = /\|/y;

/** Keeps sums exact and finite, however many digits a file gives. */
const bounded = (value: number): number => Math.max(-Number.MAX_SAFE_INTEGER, Math.min(Number.MAX_SAFE_INTEGER, value));

function flagValue(token: string): number {
  let value = 0;
  for (const character of token.replace('-', '')) {
    value = bounded(character <= '9' ? value * 10 + Number(character) : value + bitOf(character));
  }
  return token.startsWith('-') ? -value : value;
}

/** Reads ROM's tokens, which may be spread over lines in any way. Each `what` names the token for an error. */
export class Scanner {
  /** What is being read, such as `room 3001`. */
  subject = '';
  #offset = 0;
  #line = 1;
  #lineStart = 0;
  #counted = 0;

  constructor(
    private readonly file: string,
    private readonly text: string,
    readonly warnings: Warnings,
  ) {}

  /** The next character that is not a space, without taking it. Empty at the end of the file. */
  peek(): string {
    this.#take(SPACE);
    return this.text[this.#offset] ?? '';
  }

  /** Where the next token is. */
  place(): Place {
    const end = this.peek() ? this.#offset : this.text.trimEnd().length;
    for (; this.#counted < end; this.#counted++) {
      if (this.text[this.#counted] !== '\n') continue;
      this.#line++;
      this.#lineStart = this.#counted + 1;
    }
    return { file: this.file, line: this.#line, column: end - this.#lineStart + 1 };
  }

  expected(what: string, suggestion?: string): never {
    const at = this.place();
    const found = this.peek() ? quote(this.restOfLine().trim()) : 'the end of the file';
    return refuse(at, `${this.subject && `in ${this.subject}, `}expected ${what} but found ${found}`, suggestion);
  }

  /** Takes the next token if the sticky `pattern` matches it. */
  accept(pattern: RegExp): string | undefined {
    this.peek();
    return this.#take(pattern);
  }

  sees(pattern: RegExp): boolean {
    this.peek();
    pattern.lastIndex = this.#offset;
    return pattern.test(this.text);
  }

  /** Moves to the next match of the global `pattern`, or to the end, and says whether there was one. */
  skipTo(pattern: RegExp): boolean {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.text);
    this.#offset = match?.index ?? this.text.length;
    return match !== null;
  }

  letter(what: string): string {
    return this.accept(/\S/y) ?? this.expected(what);
  }

  number(what: string): number {
    return this.#sum(NUMBER, (token) => bounded(Number(token)), `${what} (a number)`);
  }

  flags(what: string): number {
    return this.#sum(FLAG, flagValue, `${what} (letters or a number)`);
  }

  word(what: string): string {
    if (this.sees(/'[^']*$|"[^"]*$/y)) this.expected(`${what} with its closing quote`);
    const word = this.accept(WORD) ?? this.expected(what);
    return /^['"]/.test(word) ? word.slice(1, -1) : word;
  }

  string(what: string): string {
    return (this.accept(/[^~]*~/y) ?? this.expected(`${what}, ending in ~,`)).slice(0, -1);
  }

  restOfLine(): string {
    return this.#take(REST_OF_LINE) ?? '';
  }

  #sum(pattern: RegExp, read: (token: string) => number, what: string): number {
    let sum = 0;
    do sum = bounded(sum + read(this.accept(pattern) ?? this.expected(what)));
    while (this.#take(BAR));
    return sum;
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    const token = pattern.exec(this.text)?.[0];
    this.#offset += token?.length ?? 0;
    return token;
  }
}
