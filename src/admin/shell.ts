import { answerText } from '../protocol/answer-text.js';
import { type Answer, ControlError, type FailureKind, secretAskedBy, withSecret } from '../protocol/control.js';
import type { ControlClient } from '../protocol/control-client.js';
import { withoutControls } from '../text/literal.js';
import { History } from './shell/history.js';
import { Keyboard, type ShellStreams } from './shell/keyboard.js';

/** Of a listing on a terminal. Anywhere else it is whole. */
const ROWS_ON_SCREEN = 100;

const printable = (text: string): string => `${text.split('\n').map(withoutControls).join('\n')}\n`;

const dataOf = (answer: Answer): object =>
  answer.type === 'listing' ? answer.rows : answer.type === 'detail' ? answer.detail : answer.data;

/** Runs control commands and prints their answers. Its methods give the kind of failure, if there was one. */
export class Shell {
  #keyboard: Keyboard | undefined;
  /** The server has said that it is stopping, so its going is no failure. */
  #expectsClose = false;
  #isInterrupted = false;

  constructor(
    private readonly client: ControlClient,
    private readonly streams: ShellStreams,
    private readonly json: boolean,
  ) {}

  async #answer(line: string): Promise<Answer> {
    const { client, streams } = this;
    const rows = streams.stdout.isTTY && !this.json ? ROWS_ON_SCREEN : undefined;
    try {
      return await client.request('run', { line, rows });
    } catch (error) {
      const question = secretAskedBy(error);
      if (!question || !streams.stdin.isTTY) throw error;
      const keyboard = this.#keyboard ?? new Keyboard(streams);
      try {
        const whole = await withSecret(line, question, (prompt) => keyboard.ask(prompt, { secret: true }));
        return await client.request('run', { line: whole, rows });
      } finally {
        if (!this.#keyboard) keyboard.close();
      }
    }
  }

  async run(line: string): Promise<FailureKind | undefined> {
    const { stdout, stderr } = this.streams;
    try {
      const answer = await this.#answer(line);
      this.#expectsClose ||= 'stopping' in dataOf(answer);
      const width = (stdout.isTTY && stdout.columns) || undefined;
      stdout.write(this.json ? `${JSON.stringify(dataOf(answer))}\n` : printable(answerText(answer, width)));
      return undefined;
    } catch (error) {
      if (!(error instanceof ControlError)) throw error;
      if (this.#isInterrupted) return 'failed';
      if (this.json) stdout.write(`${JSON.stringify({ error: error.message, ...error.data })}\n`);
      stderr.write(printable(`error: ${error.message}`));
      return error.kind;
    }
  }

  /** Runs each line of the input. A script stops at its first failure; a person goes on. */
  async repl(historyFile?: string): Promise<FailureKind | undefined> {
    const { client, streams } = this;
    const isPerson = streams.stdin.isTTY;
    const { commands } = await client.request('hello', {});
    const keyboard = new Keyboard(streams, {
      history: isPerson ? new History(commands, historyFile) : undefined,
      complete: (line) => client.request('complete', { line }),
      interrupted: () => {
        this.#isInterrupted = true;
        client.close();
      },
    });
    this.#keyboard = keyboard;
    client.events.once('close', () => keyboard.close());
    client.events.on('paused', ({ text }) => keyboard.interject(printable(text)));
    if (isPerson) keyboard.interject('Type `help` for the commands, and `exit` to leave.\n');
    try {
      for (let line = await keyboard.ask('mudlark> '); line !== undefined; line = await keyboard.ask('mudlark> ')) {
        if (/^\s*(exit|quit)\s*$/i.test(line)) return undefined;
        const failure = /^\s*(#|$)/.test(line) ? undefined : await this.run(line);
        if (failure && !(isPerson && client.isOpen)) return failure;
      }
    } finally {
      keyboard.close();
    }
    if (client.isOpen || this.#expectsClose) return undefined;
    streams.stderr.write('error: the server has closed the connection\n');
    return 'failed';
  }
}
