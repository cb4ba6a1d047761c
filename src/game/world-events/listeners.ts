import type { Instance } from '../../world/instance.js';
import type { Mob, MobTemplate } from '../../world/mob.js';
import { type TriggerType, WORLD_EVENT_TYPES } from '../../world/trigger-types.js';
import type { World } from '../../world/world.js';
import { Zone } from '../../world/zone.js';

export type Listener = Zone | Mob;

/** A zone or a mob's definition that has some world event's trigger, with the zone that defines it. */
export interface Subscriber {
  source: Zone | MobTemplate;
  zone: Zone;
}

type Index = Map<TriggerType, Subscriber[]>;

const indexes = new WeakMap<World, { version: number; index: Index }>();

function buildIndex(world: World): Index {
  const index: Index = new Map(WORLD_EVENT_TYPES.map((type) => [type, []]));
  for (const zone of world.zones.values()) {
    const templates = Object.keys(zone.def.mobs).flatMap((key) => world.mobTemplates.get(key) ?? []);
    for (const source of [zone, ...templates])
      for (const type of source.triggers.keys()) index.get(type)?.push({ source, zone });
  }
  return index;
}

/** The index holds definitions, not mobs, so it changes only when they do. */
export function subscribersTo(world: World, type: TriggerType): readonly Subscriber[] {
  let known = indexes.get(world);
  if (known?.version !== world.version) {
    known = { version: world.version, index: buildIndex(world) };
    indexes.set(world, known);
  }
  return known.index.get(type) ?? [];
}

export const listenersOf = ({ source }: Subscriber): Listener[] =>
  source instanceof Zone ? [source] : [...source.live];

/** Who hears a named event. Raised for a private copy, its own zone and mobs stand in for the real ones of their kind. */
export function eventListeners(world: World, copy: Instance | undefined): Listener[] {
  return subscribersTo(world, 'event').flatMap(({ source }): Listener[] => {
    if (source instanceof Zone) return [copy?.zones.get(source.key) ?? source];
    const own = [...source.live].filter((mob) => mob.room.copy === copy);
    return own.length ? own : [...source.live].filter((mob) => !mob.room.copy);
  });
}

/** As a list that their progs cannot disturb. */
export const listenersTo = (world: World, type: TriggerType): Listener[] =>
  subscribersTo(world, type).flatMap(listenersOf);
