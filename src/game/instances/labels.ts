/** Earth Eternal's labels: functions that an instance's prog has registered for kills and for the use of objects. */
import type { Character } from '../../world/character.js';
import type { Instance } from '../../world/instance.js';
import type { Item } from '../../world/item.js';
import { Mob } from '../../world/mob.js';
import type { World } from '../../world/world.js';
import { principalOf } from '../groups.js';

export type Label = 'onKill' | 'onUse' | 'onUseHalt' | 'onUseFinish';
export type LabelHandler = (thing: Mob | Item, ch: Character | undefined) => void;

const handlers = new WeakMap<Instance, Map<string, LabelHandler[]>>();
const packages = new WeakMap<Mob, string>();

export function addHandler(instance: Instance, label: Label, key: string, handler: LabelHandler): void {
  const known = handlers.get(instance) ?? new Map<string, LabelHandler[]>();
  known.set(`${label} ${key}`, [...(known.get(`${label} ${key}`) ?? []), handler]);
  handlers.set(instance, known);
}

export const notePackage = (mob: Mob, name: string): void => void packages.set(mob, name);

/** Says whether there were any. */
export function callHandlers(
  instance: Instance | undefined,
  label: Label,
  key: string,
  thing: Mob | Item,
  ch: Character | undefined,
): boolean {
  const found = (instance && handlers.get(instance)?.get(`${label} ${key}`)) ?? [];
  for (const handler of found) if (instance?.isLive) handler(thing, ch);
  return found.length > 0;
}

export function startLabels(world: World): void {
  world.events.on('death', (victim, killer) => {
    if (!(victim instanceof Mob)) return;
    const [{ instance }, name, ch] = [victim.room, packages.get(victim), killer && principalOf(killer)];
    if (!name || !callHandlers(instance, 'onKill', name, victim, ch))
      callHandlers(instance, 'onKill', victim.key, victim, ch);
  });
}
