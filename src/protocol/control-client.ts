import { EventEmitter, once } from 'node:events';
import { lstatSync } from 'node:fs';
import { connect } from 'node:net';
import { dirname } from 'node:path';
import type { Duplex } from 'node:stream';
import {
  ControlError,
  type ControlEvents,
  LineBuffer,
  MAX_REQUEST_BYTES,
  type Method,
  type Params,
  type Reply,
  type Request,
  type Result,
} from './control.js';
import { controlSocketPath } from './control-path.js';

type Events = { [Name in keyof ControlEvents]: [ControlEvents[Name]] } & { close: [] };

const NO_SERVER = new Set(['ENOENT', 'ENOTDIR', 'ECONNREFUSED']);
const gone = (): ControlError => new ControlError('failed', 'the server has closed the connection');

/** A local tool's end of the control socket. */
export class ControlClient {
  readonly events = new EventEmitter<Events>();
  readonly #pending = new Map<number | null, (reply: Reply | undefined) => void>();
  #lastId = 0;

  constructor(private readonly socket: Duplex) {
    const buffer = new LineBuffer();
    socket.setEncoding('utf8').on('data', (chunk: string) => {
      for (const line of buffer.push(chunk)) this.#receive(JSON.parse(line));
    });
    // `close` follows every error.
    socket.on('error', () => {});
    socket.on('close', () => {
      for (const settle of this.#pending.values()) settle(undefined);
      this.events.emit('close');
    });
  }

  /** Gives nothing if no server is running on that world. */
  static async connect(worldDir: string): Promise<ControlClient | undefined> {
    try {
      const path = controlSocketPath(worldDir);
      // Anyone can make a folder in /tmp, and pose as the server from it.
      if (process.getuid && lstatSync(dirname(path)).uid !== process.getuid())
        throw new ControlError('failed', `${dirname(path)} belongs to another user, so it cannot be trusted`);
      const socket = connect(path);
      await once(socket, 'connect');
      return new ControlClient(socket);
    } catch (error) {
      if (NO_SERVER.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
      throw error;
    }
  }

  get isOpen(): boolean {
    return this.socket.writable;
  }

  /** Rejects with `ControlError`. */
  request<Name extends Method>(method: Name, params: Params<Name>): Promise<Result<Name>> {
    return new Promise((resolve, reject) => {
      const request: Request<Name> = { id: ++this.#lastId, method, params };
      const line = JSON.stringify(request);
      if (!this.isOpen) throw gone();
      if (Buffer.byteLength(line) > MAX_REQUEST_BYTES)
        throw new ControlError('usage', `that is longer than the limit of ${MAX_REQUEST_BYTES} bytes`);
      this.#pending.set(request.id, (reply) => {
        this.#pending.delete(request.id);
        if (!reply) reject(gone());
        else if ('error' in reply) reject(new ControlError(reply.error.kind, reply.error.message, reply.error.data));
        else resolve(reply.result as Result<Name>);
      });
      this.socket.write(`${line}\n`);
    });
  }

  close(): void {
    this.socket.destroy();
  }

  #receive(message: Reply | { event: string; data: unknown }): void {
    if ('event' in message) (this.events as EventEmitter).emit(message.event, message.data);
    else this.#pending.get(message.id)?.(message);
  }
}
