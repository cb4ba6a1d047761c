import type { NegotiationWriter } from 'telnetlib/src/options.js';
import { DO, DONT, IAC, SB, SE, WILL, WONT } from './codes.js';

/**
 * Collects telnet commands so that they leave in one write with the text they belong to. It replaces telnetlib's
 * writer, which garbles any data that holds byte 255 and writes a subnegotiation in three pieces.
 */
export class Writer implements NegotiationWriter {
  #commands: number[] = [];

  writeWill(option: number): void {
    this.#commands.push(IAC, WILL, option);
  }

  writeWont(option: number): void {
    this.#commands.push(IAC, WONT, option);
  }

  writeDo(option: number): void {
    this.#commands.push(IAC, DO, option);
  }

  writeDont(option: number): void {
    this.#commands.push(IAC, DONT, option);
  }

  writeSubnegotiation(option: number, payload: Uint8Array): void {
    this.#commands.push(IAC, SB, option);
    for (const byte of payload) {
      if (byte === IAC) this.#commands.push(IAC);
      this.#commands.push(byte);
    }
    this.#commands.push(IAC, SE);
  }

  /** The commands so far, then `text`. The text needs no escaping, since UTF-8 never holds byte 255. */
  take(text: string): string | Buffer {
    if (this.#commands.length === 0) return text;
    const data = Buffer.concat([Buffer.from(this.#commands), Buffer.from(text)]);
    this.#commands = [];
    return data;
  }
}
