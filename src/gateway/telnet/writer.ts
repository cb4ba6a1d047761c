import type { NegotiationWriter } from 'telnetlib/src/options.js';
import { DO, DONT, IAC, SB, SE, WILL, WONT } from './codes.js';
import { type Bytes, doubleIac } from './encoding.js';

export const subnegotiation = (option: number, payload: Bytes): Bytes =>
  String.fromCharCode(IAC, SB, option) + doubleIac(payload) + String.fromCharCode(IAC, SE);

/**
 * Collects telnet commands so that they leave in one write with the text they belong to. It replaces telnetlib's
 * writer, which garbles any data that holds byte 255 and writes a subnegotiation in three pieces.
 */
export class Writer implements NegotiationWriter {
  #commands: Bytes = '';

  writeWill(option: number): void {
    this.#commands += String.fromCharCode(IAC, WILL, option);
  }

  writeWont(option: number): void {
    this.#commands += String.fromCharCode(IAC, WONT, option);
  }

  writeDo(option: number): void {
    this.#commands += String.fromCharCode(IAC, DO, option);
  }

  writeDont(option: number): void {
    this.#commands += String.fromCharCode(IAC, DONT, option);
  }

  writeSubnegotiation(option: number, payload: Bytes): void {
    this.#commands += subnegotiation(option, payload);
  }

  /** The commands since the last call. */
  take(): Bytes {
    const commands = this.#commands;
    this.#commands = '';
    return commands;
  }
}
