import type { Duplex } from 'node:stream';
import type { Reply } from '../protocol/control.js';
import type { ControlOutput, Survivors, ToWorld } from '../protocol/messages.js';
import { ControlConnection } from './control-connection.js';
import { printable } from './log.js';
import { closeGently } from './sockets.js';

interface Tool {
  readonly connection: ControlConnection;
  memo?: string;
  /** The one that it waits on. `reply` is held while there is no world, so `reboot` answers when it is over. */
  request?: { json: string; isSent: boolean; reply?: ControlOutput };
}

const UNANSWERED = 'the world was restarted before it answered';

function idOf(request: string): number | null {
  try {
    return JSON.parse(request).id ?? null;
  } catch {
    return null;
  }
}

/** The tools on the control socket, by id. The gateway carries their lines, and they outlast any one world. */
export class ControlClients {
  readonly #byId = new Map<number, Tool>();
  #lastId = 0;
  /** Present while there is no world. With a `failure`, requests are refused and not kept. */
  #interval: { left: number[]; failure?: string } | undefined;

  constructor(private readonly tellWorld: (message: ToWorld) => void) {}

  accept(socket: Duplex): void {
    const id = ++this.#lastId;
    const connection = new ControlConnection(socket, (json) => {
      tool.request = { json, isSent: false };
      // Later, since an answer here would start the next request from within this one.
      if (this.#interval?.failure) setImmediate(() => this.#advance(id, tool));
      else this.#advance(id, tool);
    });
    const tool: Tool = { connection };
    this.#byId.set(id, tool);
    // `close` follows every error.
    socket.on('error', () => {});
    socket.on('close', () => {
      this.#byId.delete(id);
      if (!this.#interval) this.tellWorld({ type: 'control-close', id });
      else if (tool.memo) this.#interval.left.push(id);
    });
  }

  send(output: ControlOutput): void {
    const tool = this.#byId.get(output.id);
    if (!tool) return;
    if (output.type === 'control-memo') tool.memo = output.json;
    else if (output.type === 'control-event') tool.connection.send(output);
    else if (!this.#interval) this.#answer(tool, output);
    else if (tool.request) tool.request.reply = output;
  }

  /** Called as a world starts, so requests are worth keeping again. */
  survivors(): Survivors['tools'] {
    if (this.#interval) this.#interval.failure = undefined;
    return [...this.#byId].flatMap(([id, { memo }]) => (memo ? { id, memo } : []));
  }

  suspend(): void {
    this.#interval = { left: [] };
  }

  fail(failure: string): void {
    this.#interval = { left: [], failure };
    for (const [id, tool] of this.#byId) this.#advance(id, tool);
  }

  resume(): void {
    for (const id of this.#interval?.left ?? []) this.tellWorld({ type: 'control-close', id });
    this.#interval = undefined;
    for (const [id, tool] of this.#byId) {
      if (tool.request?.reply) this.#answer(tool, tool.request.reply);
      else if (tool.request?.isSent) this.#refuse(id, tool, UNANSWERED);
      else this.#advance(id, tool);
    }
  }

  closeAll(): void {
    for (const { connection } of this.#byId.values())
      if (connection.socket.writable) closeGently(connection.socket, '');
  }

  #advance(id: number, tool: Tool): void {
    const { request } = tool;
    if (!request) return;
    if (this.#interval?.failure) this.#refuse(id, tool, this.#interval.failure);
    else if (!this.#interval && !request.isSent) {
      request.isSent = true;
      this.tellWorld({ type: 'control-request', id, json: request.json });
    }
  }

  #refuse(id: number, tool: Tool, message: string): void {
    const reply: Reply = {
      id: idOf(tool.request?.json ?? ''),
      error: { kind: 'failed', message: printable(message) },
    };
    this.#answer(tool, { type: 'control-reply', id, json: JSON.stringify(reply) });
  }

  #answer(tool: Tool, reply: ControlOutput): void {
    tool.request = undefined;
    tool.connection.send(reply);
  }
}
