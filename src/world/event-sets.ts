/** Named sets of triggers, and the order in which an entity's sets are heard. */
import { z } from 'zod';
import type { TriggerDef } from './definitions.js';
import type { Entity } from './entity.js';
import { Slice } from './slice.js';
import { indexTriggers, type TriggerIndex } from './template.js';
import type { ItemType } from './vocabulary.js';
import type { World } from './world.js';

export const AUDIENCES = ['players', 'mobs', 'objects'] as const;

export interface EventSetDef {
  for: (typeof AUDIENCES)[number][];
  types: ItemType[];
  triggers: TriggerDef[];
}

/** The sets that progs have attached. The state is replaced at each change, so that its holder notices. */
export const ATTACHED = new Slice('events', () => ({ names: [] as string[] }), { names: z.string() });

interface Cache {
  version: number;
  /** The sets that are for all of a kind or a type. */
  general: [name: string, def: EventSetDef][];
  chains: Map<TriggerIndex, Map<string, TriggerIndex>>;
}

const caches = new WeakMap<World, Cache>();
/** Stands for the definition's own triggers in a list of sets. */
const OWN = '';

function cacheOf(world: World): Cache {
  const known = caches.get(world);
  if (known?.version === world.version) return known;
  const general = [...world.library.all('events')].filter(([, def]) => def.for.length || def.types.length);
  const cache = { version: world.version, general, chains: new Map() };
  caches.set(world, cache);
  return cache;
}

/** The sets that an entity has, in Sphere's order. One that is listed twice is heard once. */
export function setsOf(entity: Entity): string[] {
  const { general } = cacheOf(entity.world);
  const named = (accepts: (def: EventSetDef) => boolean): string[] =>
    general.flatMap(([name, def]) => (accepts(def) ? name : []));
  const { events = [], type } = entity.chained ?? {};
  const everyone = named((def) => def.for.some((audience) => audience === `${entity.kind}s`));
  const rest = type ? [...everyone, ...named((def) => def.types.includes(type)), OWN] : [OWN, ...everyone];
  return [...new Set([...ATTACHED.of(entity).names, ...events, ...rest])];
}

/** All that an entity listens to, as one index that those with the same sets share. */
export function chainTriggers(entity: Entity, own: TriggerIndex): TriggerIndex {
  const { world } = entity;
  if (!world.library.all('events').size) return own;
  const names = setsOf(entity);
  if (names.length === 1) return own;
  const { chains } = cacheOf(world);
  const known = chains.get(own) ?? new Map<string, TriggerIndex>();
  const id = names.join('\n');
  const triggersOf = (set: string): TriggerDef[] =>
    set === OWN
      ? [...own.values()].flat()
      : (world.library.get('events', set)?.triggers.map((trigger) => ({ ...trigger, set })) ?? []);
  const index = known.get(id) ?? indexTriggers(names.flatMap(triggersOf));
  chains.set(own, known.set(id, index));
  return index;
}
