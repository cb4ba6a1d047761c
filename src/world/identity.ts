/** Sphere's UID: unlike a `gid`, it is saved. An entity gets one when it is first asked for. */
import type { Entity } from './entity.js';
import { Refusal } from './refusal.js';
import { Slice } from './slice.js';
import type { World } from './world.js';

export const UID = new Slice('uid', () => ({ value: 0 }));
/** Far above any `gid`, so that one given for the other finds nothing. */
const COUNTER = new Slice('uids', () => ({ last: 2 ** 32 }));
const indexes = new WeakMap<World, Map<number, Entity>>();

/** The kinds whose slices are saved. */
export function requireSaved(entity: Entity, what: string): void {
  if (!['player', 'mob', 'object', 'room'].includes(entity.kind))
    throw new Refusal(`only characters, objects and rooms have ${what}, and this is ${entity.label}`);
}

/** Makes an entity that has a UID findable by it. */
export function noteUid(entity: Entity): void {
  const { value } = UID.of(entity);
  const index = indexes.get(entity.world) ?? new Map<number, Entity>();
  if (!value || index.get(value) === entity) return;
  indexes.set(entity.world, index.set(value, entity));
  entity.own({ end: () => index.get(value) === entity && index.delete(value) });
}

export function uidOf(entity: Entity): number {
  requireSaved(entity, 'a UID');
  if (!UID.of(entity).value) UID.edit(entity).value = ++COUNTER.edit(entity.world).last;
  noteUid(entity);
  return UID.of(entity).value;
}

export const findByUid = (world: World, uid: number): Entity | undefined => indexes.get(world)?.get(uid);
