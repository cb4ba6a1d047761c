import type { Entity } from '../../../world/entity.js';
import type { Tags } from '../../../world/tags.js';
import type { Call } from '../../call.js';
import { type Properties, readable, settable } from '../declare.js';
import { integer } from '../params.js';

export const ENTITY_PROPERTIES: Properties<Entity> = {
  ingame: readable(
    'boolean',
    'False once it has been purged or has left. It is the one thing that can then be asked.',
    () => true,
  ),
  gid: readable('integer', 'Its id, unique until the world restarts.', (entity) => entity.gid),
  key: readable('string', "Its key; a player's is their name in lower case.", (entity) => entity.key),
  name: readable('string', 'Its name.', (entity) => entity.name),
  TAGCOUNT: readable('integer', 'How many TAGs of its own it has.', (entity) => entity.tags.size),
};

/** Aardwolf's five numbered slots, as other names for keys in a store. */
export function numberedSlots<T>(
  prefix: string,
  help: string,
  locate: (holder: T, slot: number, call: Call) => [Tags, string],
): Properties<T> {
  const slots = [1, 2, 3, 4, 5].map((slot) => {
    const get = (holder: T, call: Call) => {
      const [store, key] = locate(holder, slot, call);
      return store.get(key) ?? 0;
    };
    const set = (holder: T, value: number, call: Call): void => {
      const [store, key] = locate(holder, slot, call);
      store.set(key, value || undefined);
    };
    return [`${prefix}${slot}`, settable(integer('value'), help.replaceAll('#', String(slot)), get, set)];
  });
  return Object.fromEntries(slots);
}
