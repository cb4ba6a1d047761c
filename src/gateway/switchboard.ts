import type { Duplex } from 'node:stream';
import type { ToWorld } from '../protocol/messages.js';
import { Admission } from './admission.js';
import { Connection } from './connection.js';
import type { Limits } from './limits.js';
import type { Log } from './log.js';
import { closeGently } from './sockets.js';

/** A flood of connections must not become a flood of log lines. */
const REFUSAL_LOG_GAP_MS = 10_000;

/** The connections, by id. The world hears one `open` and one `close` for each, whichever side ends it. */
export class Switchboard {
  readonly #connections = new Map<number, Connection>();
  readonly #admission: Admission;
  #lastId = 0;
  #refusalLoggedAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly limits: Limits,
    private readonly tellWorld: (message: ToWorld) => void,
    private readonly log: Log,
  ) {
    this.#admission = new Admission(limits);
  }

  get(id: number): Connection | undefined {
    return this.#connections.get(id);
  }

  accept(socket: Duplex, address: string): void {
    // Resets are routine, and `close` follows every error.
    socket.on('error', () => {});
    const refusal = this.#admission.refusal(address);
    if (refusal) this.#refuse(socket, address, refusal);
    else this.#admit(socket, address);
  }

  closeAll(message?: string): void {
    for (const connection of this.#connections.values()) connection.close(message);
  }

  #admit(socket: Duplex, address: string): void {
    const id = ++this.#lastId;
    const connection: Connection = new Connection(socket, this.limits.commandsPerSecond, {
      line: (text) => this.tellWorld({ type: 'line', id, text }),
      changed: () => this.tellWorld({ type: 'client', id, traits: connection.traits }),
      expelled: (reason) => this.log('warn', `disconnected ${address}: ${reason}`),
      finished: () => {
        this.#admission.leave(address);
        this.tellWorld({ type: 'close', id });
      },
      closed: () => this.#connections.delete(id),
    });
    this.#admission.enter(address);
    this.#connections.set(id, connection);
    this.tellWorld({ type: 'open', id, address });
  }

  #refuse(socket: Duplex, address: string, refusal: string): void {
    closeGently(socket, `${refusal}\r\n`);
    if (performance.now() - this.#refusalLoggedAt < REFUSAL_LOG_GAP_MS) return;
    this.#refusalLoggedAt = performance.now();
    this.log('warn', `refused ${address}: ${refusal}`);
  }
}
