import { clearLine, createInterface, cursorTo, type Interface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import type { History } from './history.js';

export interface ShellStreams {
  stdin: Readable & { isTTY?: boolean };
  stdout: Writable & { isTTY?: boolean; columns?: number };
  stderr: Writable;
}

interface Helpers {
  history?: History;
  complete?(line: string): Promise<string[]>;
  /** Ctrl-C was pressed while nothing was being asked. */
  interrupted?(): void;
}

/** The lines of the input. At a terminal they are prompted for, and can be edited, completed and recalled. */
export class Keyboard {
  readonly #screen: Writable;
  readonly #readline: Interface;
  readonly #lines: AsyncIterator<string>;
  #asking: 'nothing' | 'openly' | 'secretly' = 'nothing';
  #isClosed = false;

  constructor(
    private readonly streams: ShellStreams,
    private readonly helpers: Helpers = {},
  ) {
    const { stdin, stdout, stderr } = streams;
    const { history, complete, interrupted } = helpers;
    // With the answers going to a file, the prompts must still reach the person.
    const screen = stdout.isTTY ? stdout : stderr;
    this.#screen = screen;
    const write = (text: string): boolean => this.#asking === 'secretly' || screen.write(text);
    const output = new Proxy(screen, { get: (_, name) => (name === 'write' ? write : Reflect.get(screen, name)) });
    this.#readline = createInterface({
      input: stdin,
      output: stdin.isTTY ? output : undefined,
      terminal: !!stdin.isTTY,
      history: history?.read(),
      historySize: 1000,
      completer: (line: string, answer: (error: null, result: [string[], string]) => void) => {
        const offer = (words: string[]): void => answer(null, [words, line.split(/\s/).at(-1) ?? '']);
        if (complete && this.#asking === 'openly') complete(line).then(offer, () => offer([]));
        else offer([]);
      },
    });
    this.#lines = this.#readline[Symbol.asyncIterator]();
    this.#readline.on('close', () => {
      this.#isClosed = true;
    });
    this.#readline.on('history', (lines) => {
      if (this.#asking === 'secretly' || !history?.mayKeep(lines[0] ?? '')) lines.shift();
    });
    this.#readline.on('SIGINT', () => {
      if (this.#asking === 'nothing') interrupted?.();
      if (this.#asking !== 'openly' || !this.#readline.line) return this.close();
      for (const name of ['e', 'u']) this.#readline.write(null, { ctrl: true, name });
    });
  }

  /** Nothing at the end of the input. */
  async ask(prompt: string, { secret = false } = {}): Promise<string | undefined> {
    const isPerson = this.streams.stdin.isTTY;
    if (isPerson && !this.#isClosed) {
      this.#readline.setPrompt(prompt);
      this.#readline.prompt(true);
    }
    this.#asking = secret ? 'secretly' : 'openly';
    const { value, done } = await this.#lines.next();
    this.#asking = 'nothing';
    if (isPerson && (done || secret)) this.#screen.write('\n');
    if (isPerson && !done && !secret) this.helpers.history?.add(value);
    return done ? undefined : value;
  }

  /** Shows news above the line that is being typed. */
  interject(text: string): void {
    const isTyping = this.streams.stdin.isTTY && this.#asking === 'openly' && !this.#isClosed;
    if (isTyping) {
      cursorTo(this.#screen, 0);
      clearLine(this.#screen, 0);
    }
    this.#screen.write(text);
    if (isTyping) this.#readline.prompt(true);
  }

  close(): void {
    this.#readline.close();
  }
}
