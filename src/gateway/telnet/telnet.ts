import TelnetReader from 'telnetlib/src/TelnetSocket/TelnetReader.js';
import { MAX_SUBNEGOTIATION_BYTES } from '../limits.js';
import { SubnegotiationMender } from './mender.js';
import { Negotiation } from './negotiation.js';
import type { Client } from './option.js';
import { ECHO, type Echo } from './options/echo.js';

export interface TelnetListener {
  /** What the client typed, without telnet commands, in pieces of any size. */
  data(bytes: Buffer): void;
  /** A subnegotiation passed its limit. Nothing more will be read. */
  overflow(): void;
}

/**
 * The telnet protocol of one connection: bytes in, bytes out. It uses telnetlib's reader and options but not its
 * `TelnetSocket`, which takes over the socket, queues output without bound and does not close it on `destroy`.
 */
export class Telnet {
  readonly #negotiation = new Negotiation();
  readonly #mender = new SubnegotiationMender();
  readonly #reader: TelnetReader;
  #overflowed = false;

  readonly client: Client = this.#negotiation.client;
  readonly echo = this.#negotiation.getOption(ECHO.code) as Echo;

  constructor(listener: TelnetListener) {
    this.#reader = new TelnetReader(
      { getOption: (code) => this.#negotiation.getOption(code), end: () => listener.overflow() },
      { receiveBufferMax: Number.POSITIVE_INFINITY, subnegotiationBufferMax: MAX_SUBNEGOTIATION_BYTES },
    );
    // Otherwise the reader keeps all text until a CRLF. This way it holds one chunk at most, so needs no limit.
    this.#reader.flushPolicy.endOfChunk = true;
    this.#reader.on('data', (bytes: Buffer) => listener.data(bytes));
    this.#reader.on('error', () => {
      this.#overflowed = true;
    });
  }

  receive(chunk: Buffer): void {
    // After an overflow the reader stalls, and would keep every later chunk.
    if (!this.#overflowed) this.#reader.write(this.#mender.mend(chunk));
  }

  /** The bytes for one write: any negotiation that is due, then `text`. */
  encode(text: string): string | Buffer {
    return this.#negotiation.writer.take(text.replaceAll('\n', '\r\n'));
  }
}
