import type { z } from 'zod';
import type { ControlEvents, Method, Params, Result } from '../../protocol/control.js';
import type { Engine } from '../engine.js';
import type { Admin } from '../monitor/admin.js';
import type { Sessions } from '../sessions.js';
import type { Context } from './declare.js';

/** One tool on the control socket, as the world sees it. */
export interface Peer extends Admin {
  name: string;
  readonly id: number;
  readonly engine: Engine;
  readonly sessions: Sessions;
  emit<Name extends keyof ControlEvents>(event: Name, data: ControlEvents[Name]): void;
}

export const contextOf = (peer: Peer): Context => ({ engine: peer.engine, admin: peer });

export interface Handler<Name extends Method> {
  params: z.ZodType<Params<Name>>;
  /** Throws `ControlError`. */
  run(peer: Peer, params: Params<Name>): Result<Name> | Promise<Result<Name>>;
}

export type Handlers<Names extends Method> = { [Name in Names]: Handler<Name> };
