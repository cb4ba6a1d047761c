import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { answerText } from '../protocol/answer-text.js';
import { ControlError, type FailureKind } from '../protocol/control.js';
import type { ControlClient } from '../protocol/control-client.js';
import { withoutControls } from '../text/literal.js';

export interface ShellStreams {
  stdin: Readable & { isTTY?: boolean };
  stdout: Writable;
  stderr: Writable;
}

const printable = (text: string): string => `${text.split('\n').map(withoutControls).join('\n')}\n`;

/** Runs control commands and prints their answers. Its methods give the kind of failure, if there was one. */
export class Shell {
  constructor(
    private readonly client: ControlClient,
    private readonly streams: ShellStreams,
    private readonly json: boolean,
  ) {}

  async run(line: string): Promise<FailureKind | undefined> {
    const { stdout, stderr } = this.streams;
    try {
      const answer = await this.client.request('run', { line });
      const data = answer.type === 'listing' ? answer.rows : answer.data;
      stdout.write(this.json ? `${JSON.stringify(data)}\n` : printable(answerText(answer)));
      return undefined;
    } catch (error) {
      if (!(error instanceof ControlError)) throw error;
      if (this.json) stdout.write(`${JSON.stringify({ error: error.message, ...error.data })}\n`);
      stderr.write(printable(`error: ${error.message}`));
      return error.kind;
    }
  }

  /** Runs each line of the input. A script stops at its first failure; a person goes on. */
  async repl(): Promise<FailureKind | undefined> {
    const { client } = this;
    const { stdin, stdout, stderr } = this.streams;
    const lines = createInterface({
      input: stdin,
      output: stdin.isTTY ? stdout : undefined,
      prompt: 'mudlark> ',
      completer: (line: string, answer: (error: null, result: [string[], string]) => void) => {
        const offer = (words: string[]): void => answer(null, [words, line.split(/\s/).at(-1) ?? '']);
        client.request('complete', { line }).then(offer, () => offer([]));
      },
    });
    client.events.once('close', () => lines.close());
    if (stdin.isTTY) stdout.write('Type `help` for the commands, and `exit` to leave.\n');
    try {
      lines.prompt();
      for await (const line of lines) {
        if (/^\s*(exit|quit)\s*$/i.test(line)) return undefined;
        const failure = /^\s*(#|$)/.test(line) ? undefined : await this.run(line);
        if (failure && !(stdin.isTTY && client.isOpen)) return failure;
        if (stdin.isTTY && client.isOpen) lines.prompt();
      }
    } finally {
      lines.close();
    }
    if (stdin.isTTY) stdout.write('\n');
    if (client.isOpen) return undefined;
    stderr.write('error: the server has closed the connection\n');
    return 'failed';
  }
}
