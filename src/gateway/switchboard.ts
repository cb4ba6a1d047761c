import type { Duplex } from 'node:stream';
import type { Survivors, ToWorld } from '../protocol/messages.js';
import { Admission } from './admission.js';
import { Connection } from './connection.js';
import type { Limits } from './limits.js';
import type { Log } from './log.js';
import { closeGently } from './sockets.js';

/** A flood of connections must not become a flood of log lines. */
const REFUSAL_LOG_GAP_MS = 10_000;

interface Entry {
  readonly connection: Connection;
  readonly address: string;
  /** `new` until a world has been told of it. */
  state: 'new' | 'open' | 'finished';
  hasTraits?: boolean;
  memo?: string;
}

/**
 * The connections, by id. The world hears one `open` and one `close` for each, whichever side ends it. While there is
 * no world, lines wait in their connections, under the usual limits.
 */
export class Switchboard {
  readonly #entries = new Map<number, Entry>();
  readonly #admission: Admission;
  #lastId = 0;
  /** Present while there is no world. `left` are those that the next one may be expecting. */
  #interval: { notice?: string; left: number[] } | undefined = { left: [] };
  #refusalLoggedAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly limits: Limits,
    private readonly tellWorld: (message: ToWorld) => void,
    private readonly log: Log,
  ) {
    this.#admission = new Admission(limits);
  }

  get(id: number): Connection | undefined {
    return this.#entries.get(id)?.connection;
  }

  accept(socket: Duplex, address: string): void {
    // Resets are routine, and `close` follows every error.
    socket.on('error', () => {});
    const refusal = this.#admission.refusal(address);
    if (refusal) this.#refuse(socket, address, refusal);
    else this.#admit(socket, address);
  }

  closeAll(message?: string): void {
    for (const { connection } of this.#entries.values()) connection.close(message);
  }

  keepMemo(id: number, memo: string): void {
    const entry = this.#entries.get(id);
    if (entry) entry.memo = memo;
  }

  survivors(): Survivors['sessions'] {
    return [...this.#entries].flatMap(([id, { state, address, memo }]) =>
      state === 'open' ? { id, address, memo } : [],
    );
  }

  suspend(notice: string): void {
    this.#interval = { notice, left: [] };
    for (const { connection } of this.#entries.values()) connection.hold(notice);
  }

  resume(): void {
    for (const id of this.#interval?.left ?? []) this.tellWorld({ type: 'close', id });
    this.#interval = undefined;
    for (const [id, entry] of this.#entries) if (entry.state !== 'finished') this.#connect(id, entry);
  }

  #connect(id: number, entry: Entry): void {
    const { connection, address } = entry;
    if (entry.state === 'new') this.tellWorld({ type: 'open', id, address });
    entry.state = 'open';
    if (entry.hasTraits) this.tellWorld({ type: 'client', id, traits: connection.traits });
    connection.release();
  }

  #admit(socket: Duplex, address: string): void {
    const id = ++this.#lastId;
    const connection: Connection = new Connection(socket, this.limits.commandsPerSecond, {
      line: (text) => this.tellWorld({ type: 'line', id, text }),
      changed: () => {
        entry.hasTraits = true;
        if (!this.#interval) this.tellWorld({ type: 'client', id, traits: connection.traits });
      },
      expelled: (reason) => this.log('warn', `disconnected ${address}: ${reason}`),
      finished: () => {
        this.#admission.leave(address);
        if (!this.#interval) this.tellWorld({ type: 'close', id });
        else if (entry.state === 'open') this.#interval.left.push(id);
        entry.state = 'finished';
      },
      closed: () => this.#entries.delete(id),
    });
    const entry: Entry = { connection, address, state: 'new' };
    this.#admission.enter(address);
    this.#entries.set(id, entry);
    if (this.#interval) connection.hold(this.#interval.notice);
    else this.#connect(id, entry);
  }

  #refuse(socket: Duplex, address: string, refusal: string): void {
    closeGently(socket, `${refusal}\r\n`);
    if (performance.now() - this.#refusalLoggedAt < REFUSAL_LOG_GAP_MS) return;
    this.#refusalLoggedAt = performance.now();
    this.log('warn', `refused ${address}: ${refusal}`);
  }
}
