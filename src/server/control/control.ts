import { z } from 'zod';
import { ControlError, type Method, type Reply } from '../../protocol/control.js';
import type { ControlOutput, Survivors } from '../../protocol/messages.js';
import { withoutControls } from '../../text/literal.js';
import type { Engine } from '../engine.js';
import type { ToolMemo } from '../reboot/memo.js';
import type { Sessions } from '../sessions.js';
import { completeCommand, runCommand } from './commands.js';
import { Attachment } from './console/attachment.js';
import { CONSOLE_HANDLERS } from './console/methods.js';
import { harmless, harmlessLines } from './harmless.js';
import { contextOf, type Handler, type Handlers, type Peer } from './peer.js';
import { VIEW_HANDLERS } from './views/methods.js';

const withLine = z.object({ line: z.string() });

const HANDLERS: Handlers<Method> = {
  ...CONSOLE_HANDLERS,
  ...VIEW_HANDLERS,
  run: {
    params: withLine.extend({ rows: z.int().min(1).optional() }),
    run: (peer, { line, rows }) =>
      runCommand({ ...contextOf(peer), rows }, withoutControls(line.replace(/[\n\r\v\f]/g, ' '))),
  },
  complete: { params: withLine, run: ({ engine }, { line }) => completeCommand(engine, line) },
};

const REQUEST = z.object({ id: z.number(), method: z.string(), params: z.unknown().default({}) });

function check<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const [issue] = error.issues;
  throw new ControlError('usage', `bad request: ${issue?.path.join('.') || 'the whole'}: ${issue?.message}`);
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new ControlError('usage', 'bad request: each line must be JSON');
  }
}

/** Answers the tools on the control socket. */
export class Control {
  readonly #peers = new Map<number, Peer>();
  readonly #memosSent = new WeakMap<Peer, string>();

  constructor(
    private readonly engine: Engine,
    private readonly sessions: Sessions,
    private readonly post: (output: ControlOutput) => void,
  ) {}

  /** Every request gets exactly one reply, which the gateway waits for. */
  async receive(id: number, json: string): Promise<void> {
    const peer = this.#peer(id);
    const reply = await this.#answer(peer, json);
    this.#remember(peer);
    this.post({ type: 'control-reply', id, json: JSON.stringify(reply) });
  }

  /** Call it after the sessions' own `handOver`. */
  handOver(): void {
    for (const peer of this.#peers.values()) this.#remember(peer);
  }

  async resume(survivors: Survivors['tools']): Promise<void> {
    for (const { id, memo } of survivors) {
      const { name, readonly, session }: ToolMemo = JSON.parse(memo);
      const peer = Object.assign(this.#peer(id), { name, readonly });
      if (session?.name)
        await Attachment.open(peer, session.name, session).catch(() => peer.emit('detached', { quit: false }));
      this.#remember(peer);
    }
  }

  #remember(peer: Peer): void {
    const memo: ToolMemo = { name: peer.name, readonly: peer.readonly, session: Attachment.of(peer)?.memo };
    const json = JSON.stringify(memo);
    if (json !== this.#memosSent.get(peer)) this.post({ type: 'control-memo', id: peer.id, json });
    this.#memosSent.set(peer, json);
  }

  close(id: number): void {
    const peer = this.#peers.get(id);
    if (!peer) return;
    this.#peers.delete(id);
    for (const thing of peer.owned) thing.end();
  }

  #peer(id: number): Peer {
    const peer: Peer = this.#peers.get(id) ?? {
      id,
      name: 'the shell',
      readonly: false,
      tellPaused: (text, link) => peer.emit('paused', harmless({ text, link })),
      engine: this.engine,
      sessions: this.sessions,
      owned: new Set(),
      emit: (event, data) => this.post({ type: 'control-event', id, json: JSON.stringify({ event, data }) }),
    };
    this.#peers.set(id, peer);
    return peer;
  }

  async #answer(peer: Peer, json: string): Promise<Reply> {
    let id: number | null = null;
    try {
      const request = check(REQUEST, parseJson(json));
      id = request.id;
      if (!Object.hasOwn(HANDLERS, request.method))
        throw new ControlError('usage', `there is no method "${request.method}"; is the server an older version?`);
      if (peer.readonly && Object.hasOwn(CONSOLE_HANDLERS, request.method))
        throw new ControlError('failed', 'this connection is read-only, and cannot play a character');
      const handler = HANDLERS[request.method as Method] as Handler<Method>;
      return { id, result: await handler.run(peer, check(handler.params, request.params)) };
    } catch (error) {
      if (error instanceof ControlError)
        return {
          id,
          error: { kind: error.kind, message: harmlessLines(error.message), data: harmless(error.data, harmlessLines) },
        };
      this.engine.world.log('error', `internal error in a control request: ${(error as Error).stack}`);
      return { id, error: { kind: 'failed', message: `internal error: ${(error as Error).message}` } };
    }
  }
}
