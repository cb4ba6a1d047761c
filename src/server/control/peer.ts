import type { z } from 'zod';
import type { ControlEvents, Method, Params, Result } from '../../protocol/control.js';
import type { Owned } from '../../world/entity.js';
import type { Engine } from '../engine.js';
import type { Sessions } from '../sessions.js';

/** One tool on the control socket, as the world sees it. */
export interface Peer {
  readonly id: number;
  readonly engine: Engine;
  readonly sessions: Sessions;
  /** What it listens to or holds. All of it ends when the tool goes. */
  readonly owned: Set<Owned>;
  emit<Name extends keyof ControlEvents>(event: Name, data: ControlEvents[Name]): void;
}

export interface Handler<Name extends Method> {
  params: z.ZodType<Params<Name>>;
  /** Throws `ControlError`. */
  run(peer: Peer, params: Params<Name>): Result<Name> | Promise<Result<Name>>;
}

export type Handlers<Names extends Method> = { [Name in Names]: Handler<Name> };
