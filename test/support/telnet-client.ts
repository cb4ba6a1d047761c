import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { StringDecoder } from 'node:string_decoder';
import { Transcript } from './transcript.js';

export const PROMPT = /<-?\d+\/\d+hp [^>]*> /;

// These match bytes, read as Latin-1.
const CODE = String.raw`\xff\xfa(?:[^\xff]|\xff\xff)*\xff\xf0|\xff[\xfb-\xfe][^]|\xff[\xef-\xf9]|\x1b\[[\d;]*m|\r`;
const UNFINISHED_CODE = String.raw`(?:\xff\xfa(?:[^\xff]|\xff\xff)*\xff?|\xff[\xfb-\xfe]?|\x1b\[?[\d;]*)$`;
const CODES = new RegExp(`${CODE}|(${UNFINISHED_CODE})`, 'g');

/** A client on a real socket. It answers no negotiation, and reads text without telnet codes, colour or CR. */
export class TelnetClient {
  readonly #transcript = new Transcript();
  readonly #decoder = new StringDecoder();
  readonly #chunks: Buffer[] = [];
  readonly #closed: Promise<unknown>;
  #unfinished = '';

  static async connect(port: number): Promise<TelnetClient> {
    const client = new TelnetClient(connect({ host: '127.0.0.1', port, noDelay: true }));
    await once(client.socket, 'connect');
    return client;
  }

  constructor(readonly socket: Socket) {
    socket.on('data', (chunk) => this.#receive(chunk));
    socket.on('error', () => {});
    socket.on('close', () => this.#transcript.end());
    this.#closed = new Promise((resolve) => socket.once('close', resolve));
  }

  /** Every byte received so far. */
  get raw(): Buffer {
    return Buffer.concat(this.#chunks);
  }

  /** The bodies of the GMCP messages with this name so far. */
  gmcp(name: string): unknown[] {
    const frames = this.raw.toString('latin1').matchAll(/\xff\xfa\xc9([\w.]+) ?([^\xff]*)\xff\xf0/g);
    return [...frames]
      .filter((frame) => frame[1] === name)
      .map(([, , json]) => (json ? JSON.parse(Buffer.from(json, 'latin1').toString()) : undefined));
  }

  /** Sends each character as one byte. */
  sendBytes(latin1: string): void {
    this.socket.write(latin1, 'latin1');
  }

  /** All the text so far, consumed or not. */
  get text(): string {
    return this.#transcript.text;
  }

  send(line: string): void {
    this.socket.write(`${line}\r\n`);
  }

  sendRaw(data: string | Uint8Array | number[]): void {
    this.socket.write(Array.isArray(data) ? Buffer.from(data) : data);
  }

  /** Consumes and gives the text up to the end of the first match. */
  until(expected: string | RegExp): Promise<string> {
    return this.#transcript.until(expected);
  }

  /** Gives the text up to the next prompt, without it. A prompt still unread from earlier counts: consume it first. */
  async command(line: string): Promise<string> {
    this.send(line);
    return (await this.until(PROMPT)).replace(PROMPT, '');
  }

  /** Creates the character if it is new. Gives the text from the last password to the first prompt. */
  async login(name: string, password = 'correct horse'): Promise<string> {
    await this.until('Name: ');
    this.send(name);
    if ((await this.until(/Password: |\(y\/n\) /)).endsWith('(y/n) ')) {
      this.send('y');
      await this.until('Choose a password: ');
      this.send(password);
      await this.until('Repeat the password: ');
    }
    return this.command(password);
  }

  /** Waits for the connection to close, and gives the text not yet consumed. */
  async closed(): Promise<string> {
    await this.#closed;
    return this.#transcript.unread;
  }

  /** Drops the link. */
  close(): void {
    this.socket.destroy();
  }

  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk);
    const bytes = this.#unfinished + chunk.toString('latin1');
    this.#unfinished = '';
    const shown = bytes.replace(CODES, (_, unfinished = '') => {
      this.#unfinished = unfinished;
      return '';
    });
    this.#transcript.append(this.#decoder.write(Buffer.from(shown, 'latin1')));
  }
}
