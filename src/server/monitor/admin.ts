import type { Link } from '../../protocol/views.js';
import type { Owned } from '../../world/entity.js';

/** Someone who gives control commands: a tool on the control socket, or a player's connection. */
export interface Admin {
  /** As the audit log names them. */
  readonly name: string;
  readonly: boolean;
  /** What they listen to or hold. All of it ends when they leave. */
  readonly owned: Set<Owned>;
  /** One of their breakpoints or steps has paused a run. */
  tellPaused(text: string, link: Link): void;
}

export function heldBy<Thing extends Owned>(admin: Admin, kind: new (...args: never[]) => Thing): Thing | undefined {
  for (const thing of admin.owned) if (thing instanceof kind) return thing;
  return undefined;
}
