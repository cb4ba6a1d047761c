import type { Character } from '../../world/character.js';
import type { Entity } from '../../world/entity.js';
import type { Player } from '../../world/player.js';
import { fireEach } from '../../world/triggers.js';
import { eventListeners } from '../world-events/listeners.js';

/** What a queue, a team or a speech pattern runs when something happens to it. */
export interface Handler {
  /** A prog's id, or `key::name` for `event` triggers. */
  label: string;
  /** The default object and the actor of the run that named it. */
  maker: Entity;
  self: Character | undefined;
}

export const EVENT_LABEL = /^([^:]*)::(.*)$/s;

export function raise(handler: Handler | undefined, ch: Player | undefined, other?: Entity, args?: string): void {
  if (!handler) return;
  const { label, maker, self } = handler;
  const { world } = maker;
  const [, key, text] = EVENT_LABEL.exec(label) ?? [];
  const owner = maker.ingame ? maker : ch?.room.zone;
  if (key === undefined) {
    if (owner)
      world.progs.run({ type: 'event', prog: label }, owner, self?.ingame ? self : undefined, {
        ch,
        other,
        text: args,
      });
    return;
  }
  // Two of one kind of mob may each keep a queue, and each hears of its own.
  const listeners = maker.key === key.toLowerCase() ? [maker] : eventListeners(world, maker.location?.copy);
  for (const listener of listeners)
    if (!key || listener.key === key.toLowerCase()) fireEach(listener, 'event', { ch, other, text });
}
