/** A stack is one object that stands for several. To a player it is like that many objects side by side. */
import { isDeepStrictEqual } from 'node:util';
import type { Entity } from '../world/entity.js';
import { UID } from '../world/identity.js';
import { type Holder, Item } from '../world/item.js';
import { Mob } from '../world/mob.js';
import type { Room } from '../world/room.js';

export const LARGEST_STACK = 1_000_000;

export const totalOf = (items: readonly Item[]): number => items.reduce((sum, item) => sum + item.amount, 0);

function copyState(from: Item | Mob, to: Item | Mob): void {
  if (from.alterations) to.alter(structuredClone(from.alterations.fields) as never);
  if (from.hasTags) for (const [key, value] of from.tags.entries()) to.tags.set(key, value);
  to.slices = structuredClone(from.slices);
  UID.clear(to);
  to.touched ||= from.touched;
  for (const item of [...from.items]) copyItem(item, to).worn = item.worn;
  to.world.rules.animate(to);
}

/** With its contents and all that progs have given it. No trigger fires. */
export function copyItem(item: Item, holder: Holder): Item {
  const copy = new Item(item.template, holder);
  copyState(item, copy);
  return copy;
}

export function copyMob(mob: Mob, room: Room): Mob {
  const copy = new Mob(mob.template, room);
  copyState(mob, copy);
  copy.sex = mob.sex;
  copy.gold = mob.gold;
  copy.hp.restore(mob.hp.base, mob.hp.now);
  return copy;
}

/** Makes the object stand for `amount` at most. The rest become a stack beside it. */
export function leaveOnly(item: Item, amount: number): void {
  if (item.amount <= amount) return;
  copyItem(item, item.holder).alter({ amount: item.amount - amount });
  item.alter({ amount });
}

function particulars(item: Item): unknown[] {
  const { amount: _amount, ...altered } = item.alterations?.fields ?? {};
  const { [UID.name]: _uid, ...slices } = item.slices ?? {};
  return [altered, slices, item.hasTags ? item.tags.entries() : []];
}

const piles = (item: Item): boolean => item.ingame && item.is('stackable') && !item.worn && !item.items.length;

/** Takes in the stacks beside it that are the same in every way. It lives on, since a prog may be holding it. */
export function pile(item: Item): void {
  if (!piles(item)) return;
  for (const other of item.holder.items.filter((each) => each !== item && each.template === item.template)) {
    const amount = item.amount + other.amount;
    if (!piles(other) || amount > LARGEST_STACK || !isDeepStrictEqual(particulars(item), particulars(other))) continue;
    item.touched ||= other.touched;
    item.alter({ amount });
    other.extract();
  }
}

/** The object or mob, and all that it holds. */
export const withContents = (holder: Mob | Item): (Mob | Item)[] => [holder, ...holder.items.flatMap(withContents)];

export const isThing = (entity: Entity): entity is Mob | Item => entity instanceof Mob || entity instanceof Item;
