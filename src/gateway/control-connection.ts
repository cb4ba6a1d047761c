import type { Duplex } from 'node:stream';
import { LineBuffer, MAX_REQUEST_BYTES, type Reply } from '../protocol/control.js';
import type { ControlOutput } from '../protocol/messages.js';
import { MAX_QUEUED_EVENT_BYTES } from './limits.js';
import { closeGently } from './sockets.js';

const TOO_LONG: Reply = {
  id: null,
  error: { kind: 'usage', message: `a request was longer than ${MAX_REQUEST_BYTES} bytes` },
};

/**
 * One local tool. Its next request reaches the world only when it has taken the last reply, and events that it does
 * not take are dropped, so a client that stalls costs the game nothing and the gateway a bounded amount.
 */
export class ControlConnection {
  readonly #buffer = new LineBuffer();
  #requests: string[] = [];
  #awaitsReply = false;
  #inputEnded = false;
  #dropped = 0;

  constructor(
    readonly socket: Duplex,
    private readonly forward: (json: string) => void,
  ) {
    socket.setEncoding('utf8').on('data', (chunk: string) => {
      if (!socket.writable) return;
      this.#requests = this.#requests.concat(this.#buffer.push(chunk).filter((line) => line.trim()));
      this.#proceed();
    });
    socket.on('end', () => {
      this.#inputEnded = true;
      this.#proceed();
    });
    socket.on('drain', () => {
      if (this.#dropped) this.#write(JSON.stringify({ event: 'dropped', data: { count: this.#dropped } }));
      this.#dropped = 0;
      this.#proceed();
    });
  }

  send({ type, json }: ControlOutput): void {
    if (type === 'control-reply') {
      this.#write(json);
      this.#awaitsReply = false;
      this.#proceed();
    } else if (this.#dropped || this.socket.writableLength > MAX_QUEUED_EVENT_BYTES) this.#dropped++;
    else this.#write(json);
  }

  #write(json: string): void {
    if (this.socket.writable) this.socket.write(`${json}\n`);
  }

  #proceed(): void {
    const { socket } = this;
    if (!socket.writable) return;
    if (this.#awaitsReply || socket.writableNeedDrain) return void socket.pause();
    const request = this.#requests.shift();
    if (Buffer.byteLength(request ?? this.#buffer.rest) > MAX_REQUEST_BYTES) {
      closeGently(socket, `${JSON.stringify(TOO_LONG)}\n`);
    } else if (request !== undefined) {
      this.#awaitsReply = true;
      this.forward(request);
    } else if (this.#inputEnded) closeGently(socket, '');
    else socket.resume();
  }
}
