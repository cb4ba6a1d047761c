import type { Duplex } from 'node:stream';
import type { Output } from '../protocol/messages.js';
import {
  LAST_REPLIES_MS,
  MAX_LINE_BYTES,
  MAX_QUEUED_OUTPUT_BYTES,
  MAX_SUBNEGOTIATION_BYTES,
  QUEUE_ENTRY_BYTES,
} from './limits.js';
import { LineQueue } from './line-queue.js';
import { LineReader } from './line-reader.js';
import { Screen } from './screen.js';
import { closeGently } from './sockets.js';
import { Telnet } from './telnet/telnet.js';

export interface ConnectionListener {
  line(text: string): void;
  /** The connection passed a limit, and is being closed. */
  expelled(reason: string): void;
  /** No more lines will come. Called once. */
  finished(): void;
  /** It has finished, and its socket is closed too. Called once. */
  closed(): void;
}

/** One client's socket, from its first byte to its close. */
export class Connection {
  readonly #telnet = new Telnet({
    data: (bytes) => this.#lines.push(bytes),
    overflow: () => this.#expel(`a telnet subnegotiation was longer than ${MAX_SUBNEGOTIATION_BYTES} bytes`),
  });
  readonly #lines = new LineReader({
    line: (text) => this.#enqueue(text),
    tooLong: () => this.#write(this.#screen.notice(`Line too long (over ${MAX_LINE_BYTES} bytes); it was ignored.`)),
    runaway: () => this.#expel('a line went on without end'),
  });
  readonly #screen = new Screen(this.#telnet);
  readonly #queue: LineQueue;
  #inputEnded = false;
  #finished = false;
  #writesBehind = 0;
  #lastReplies: NodeJS.Timeout | undefined;

  constructor(
    private readonly socket: Duplex,
    commandsPerSecond: number,
    private readonly listener: ConnectionListener,
  ) {
    this.#queue = new LineQueue(commandsPerSecond, {
      line: (text) => listener.line(text),
      drained: () => (this.#inputEnded ? this.#endInput() : socket.resume()),
    });
    socket.on('data', (chunk: Buffer) => this.#receive(chunk));
    socket.on('end', () => this.#endInput());
    socket.on('close', () => {
      clearTimeout(this.#lastReplies);
      this.#endInput();
    });
  }

  send(output: Output): void {
    this.#write(this.#screen.output(output));
  }

  /** Drops the lines still waiting, and closes once the output has left. */
  close(message?: string): void {
    this.#queue.clear();
    if (this.socket.writable) closeGently(this.socket, this.#screen.farewell(message));
    this.#finish();
  }

  #receive(chunk: Buffer): void {
    if (this.#finished) return;
    this.#telnet.receive(chunk);
    this.#write(this.#telnet.encode(''));
    if (this.#queue.full) this.socket.pause();
  }

  #enqueue(text: string): void {
    if (this.#finished) return;
    this.#screen.lineEntered();
    this.#queue.push(text);
  }

  #write(data: string | Buffer): void {
    if (data.length === 0 || !this.socket.writable) return;
    const unsent = this.socket.writableLength;
    this.#writesBehind = unsent === 0 ? 0 : this.#writesBehind + 1;
    if (unsent + this.#writesBehind * QUEUE_ENTRY_BYTES <= MAX_QUEUED_OUTPUT_BYTES) this.socket.write(data);
    else this.#expel('too much output was left unread');
  }

  #expel(reason: string): void {
    if (!this.socket.writable) return;
    this.listener.expelled(reason);
    this.close(`Disconnected: ${reason}.`);
  }

  /** Lines that arrived before the client stopped sending still take their turn. */
  #endInput(): void {
    this.#inputEnded = true;
    if (!this.#queue.empty) return;
    if (this.socket.writable) this.#lastReplies ??= setTimeout(() => this.close(), LAST_REPLIES_MS);
    this.#finish();
  }

  #finish(): void {
    if (this.#finished) return;
    this.#finished = true;
    this.listener.finished();
    if (this.socket.closed) this.listener.closed();
    else this.socket.once('close', () => this.listener.closed());
  }
}
