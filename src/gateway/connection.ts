import type { Duplex } from 'node:stream';
import type { ClientTraits, Output } from '../protocol/messages.js';
import { LAST_REPLIES_MS, MAX_LINE_BYTES, MAX_SUBNEGOTIATION_BYTES } from './limits.js';
import { LineQueue } from './line-queue.js';
import { LineReader } from './line-reader.js';
import { Outlet } from './outlet.js';
import { Screen } from './screen.js';
import type { Bytes } from './telnet/encoding.js';
import { Telnet } from './telnet/telnet.js';

export interface ConnectionListener {
  line(text: string): void;
  /** Its `traits` may have changed. Called at most once for each read. */
  changed(): void;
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
    changed: () => {
      this.#changed = true;
    },
    overflow: () => this.#expel(`a telnet subnegotiation was longer than ${MAX_SUBNEGOTIATION_BYTES} bytes`),
  });
  readonly #lines = new LineReader({
    line: (text, encoding) => {
      if (encoding) this.#telnet.client.encoding.typed = encoding;
      this.#enqueue(text);
    },
    bareReturn: () => this.#screen.enterEchoedAsReturn(),
    tooLong: () => this.#write(this.#screen.notice(`Line too long (over ${MAX_LINE_BYTES} bytes); it was ignored.`)),
    runaway: () => this.#expel('a line went on without end'),
  });
  readonly #screen = new Screen(this.#telnet);
  readonly #queue: LineQueue;
  readonly #outlet: Outlet;
  #inputEnded = false;
  #finished = false;
  #changed = false;
  #lastReplies: NodeJS.Timeout | undefined;

  constructor(
    private readonly socket: Duplex,
    commandsPerSecond: number,
    private readonly listener: ConnectionListener,
  ) {
    this.#outlet = new Outlet(socket);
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

  get traits(): ClientTraits {
    return this.#telnet.traits;
  }

  /** Lines wait from now until `release`. */
  hold(notice?: string): void {
    this.#queue.hold();
    if (notice) this.#write(this.#screen.announcement(notice));
  }

  release(): void {
    this.#queue.release();
  }

  sendStatus(status: Record<string, string>): void {
    this.#telnet.status.send(status);
    this.#write(this.#telnet.encode(''));
  }

  send(output: Output): void {
    this.#write(this.#screen.output(output));
  }

  /** Drops the lines still waiting, and closes once the output has left. */
  close(message?: string): void {
    this.#queue.clear();
    this.#outlet.close(this.#screen.farewell(message));
    this.#finish();
  }

  #receive(chunk: Buffer): void {
    if (this.#finished) return;
    this.#telnet.receive(chunk);
    this.#write(this.#telnet.encode(''));
    this.#outlet.compress(this.#telnet.wantsCompression);
    this.#reportChange();
    if (this.#queue.full) this.socket.pause();
  }

  #reportChange(): void {
    if (this.#changed && !this.#finished) this.listener.changed();
    this.#changed = false;
  }

  #enqueue(text: string): void {
    if (this.#finished) return;
    this.#screen.lineEntered();
    this.#queue.push(text);
  }

  #write(data: Bytes): void {
    if (!data || !this.#outlet.isOpen) return;
    if (this.#outlet.isFull) this.#expel('too much output was left unread');
    else this.#outlet.write(data);
  }

  #expel(reason: string): void {
    if (!this.#outlet.isOpen) return;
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
