import TelnetReader from 'telnetlib/src/TelnetSocket/TelnetReader.js';
import type { ClientTraits } from '../../protocol/messages.js';
import { MAX_SUBNEGOTIATION_BYTES } from '../limits.js';
import { EOR, GA, IAC } from './codes.js';
import { type Bytes, type Encoding, encodeText } from './encoding.js';
import { SubnegotiationMender } from './mender.js';
import { Negotiation } from './negotiation.js';
import type { Client } from './option.js';
import { ECHO, type Echo } from './options/echo.js';
import { GMCP, type Gmcp } from './options/gmcp.js';
import { MSSP, type ServerStatus } from './options/mssp.js';
import { END_OF_RECORD, MCCP2, SUPPRESS_GO_AHEAD } from './options/plain.js';

const MARKS = { endOfRecord: String.fromCharCode(IAC, EOR), goAhead: String.fromCharCode(IAC, GA) };

export interface TelnetListener {
  /** `traits` has changed, or the client wants other GMCP packages. */
  changed(): void;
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
  readonly #negotiation: Negotiation;
  readonly #mender = new SubnegotiationMender();
  readonly #reader: TelnetReader;
  #overflowed = false;

  readonly client: Client;
  readonly echo: Echo;
  readonly gmcp: Gmcp;
  readonly status: ServerStatus;

  constructor(private readonly listener: TelnetListener) {
    this.#negotiation = new Negotiation(listener.changed);
    this.client = this.#negotiation.client;
    this.echo = this.#negotiation.getOption(ECHO.code) as Echo;
    this.gmcp = this.#negotiation.getOption(GMCP.code) as Gmcp;
    this.status = this.#negotiation.getOption(MSSP.code) as ServerStatus;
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
    if (this.#overflowed) return;
    // Most chunks hold no telnet command, and need not pass through the reader unless it has text that must come first.
    if (this.#mender.isText(chunk) && !this.#reader.readableLength) this.listener.data(chunk);
    else this.#reader.write(this.#mender.mend(chunk));
  }

  get traits(): ClientTraits {
    const { name, screenReader = false } = this.client;
    return { name, screenReader, gmcp: this.gmcp.enabledLocal, wantsStatus: this.status.isWanted };
  }

  get wantsCompression(): boolean {
    return this.#negotiation.getOption(MCCP2.code).enabledLocal;
  }

  get suppressesGoAhead(): boolean {
    return this.#negotiation.getOption(SUPPRESS_GO_AHEAD.code).enabledLocal;
  }

  /** What follows a prompt. */
  get promptMark(): Bytes {
    if (this.#negotiation.getOption(END_OF_RECORD.code).enabledLocal) return MARKS.endOfRecord;
    return this.suppressesGoAhead ? '' : MARKS.goAhead;
  }

  get #encoding(): Encoding {
    const { agreed, typed, hinted } = this.client.encoding;
    return agreed ?? typed ?? hinted ?? 'utf8';
  }

  /** The bytes for one write: any negotiation that is due, then `text`. */
  encode(text: string): Bytes {
    const commands = this.#negotiation.writer.take();
    return text ? commands + encodeText(text.replaceAll('\n', '\r\n'), this.#encoding) : commands;
  }
}
