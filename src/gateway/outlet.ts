import type { Duplex } from 'node:stream';
import { constants, createDeflate, type Deflate } from 'node:zlib';
import { CLOSE_TIMEOUT_MS, MAX_QUEUED_OUTPUT_BYTES, QUEUE_ENTRY_BYTES } from './limits.js';
import { closeGently } from './sockets.js';
import type { Bytes } from './telnet/encoding.js';
import { MCCP2 } from './telnet/options/plain.js';
import { subnegotiation } from './telnet/writer.js';

const START_MARKER = subnegotiation(MCCP2.code, '');

/** About 50 KB a stream, where zlib's defaults take 270. Each write is flushed, so that no reply waits for the next. */
const ZLIB_OPTIONS = { windowBits: 13, memLevel: 5, chunkSize: 2048, flush: constants.Z_SYNC_FLUSH };

/** The bytes on their way to one socket, in order, through MCCP2's zlib stream while the client wants one. */
export class Outlet {
  #deflate: Deflate | undefined;
  #wantsCompression = false;
  /** zlib works off the thread, and what comes meanwhile is held. */
  #busy = false;
  #held: Bytes = '';
  #closing = false;
  #writesBehind = 0;

  constructor(private readonly socket: Duplex) {
    socket.once('close', () => this.#deflate?.destroy());
  }

  get isOpen(): boolean {
    return !this.#closing && this.socket.writable;
  }

  get isFull(): boolean {
    const unsent = this.socket.writableLength;
    if (unsent === 0) this.#writesBehind = 0;
    return unsent + this.#held.length + this.#writesBehind * QUEUE_ENTRY_BYTES > MAX_QUEUED_OUTPUT_BYTES;
  }

  write(data: Bytes): void {
    this.#held += data;
    this.#proceed();
  }

  compress(wanted: boolean): void {
    if (wanted === this.#wantsCompression || !this.isOpen) return;
    this.#wantsCompression = wanted;
    this.#proceed();
  }

  /** `last` goes inside the zlib stream, since clients have lost text that followed its end. */
  close(last: Bytes): void {
    if (!this.isOpen) return;
    this.#closing = true;
    this.#wantsCompression = false;
    if (this.#deflate) setTimeout(() => this.socket.destroy(), 2 * CLOSE_TIMEOUT_MS).unref();
    this.write(last);
  }

  #send(data: Bytes | Buffer): void {
    if (!this.socket.writable) return;
    this.#writesBehind++;
    this.socket.write(data, 'latin1');
  }

  #proceed(): void {
    if (this.#busy || !this.socket.writable) return;
    const [data, deflate] = [this.#held, this.#deflate];
    this.#held = '';
    if (!deflate) {
      if (data) this.#send(data);
      if (this.#closing) closeGently(this.socket, '');
      else if (this.#wantsCompression) this.#startCompressing();
    } else if (data) {
      this.#busy = true;
      deflate.write(data, 'latin1', () => this.#resume());
    } else if (!this.#wantsCompression) {
      this.#busy = true;
      deflate.end();
    }
  }

  #resume(): void {
    this.#busy = false;
    this.#proceed();
  }

  #startCompressing(): void {
    this.#send(START_MARKER);
    this.#deflate = createDeflate(ZLIB_OPTIONS)
      .on('data', (chunk: Buffer) => this.#send(chunk))
      .on('error', () => this.socket.destroy())
      .on('end', () => {
        this.#deflate = undefined;
        this.#resume();
      });
  }
}
