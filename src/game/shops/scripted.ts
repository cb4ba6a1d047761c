/** What progs have done to shops. None of it is saved. */
import type { Character } from '../../world/character.js';
import type { Entity } from '../../world/entity.js';
import type { ItemTemplate } from '../../world/item.js';
import type { Mob } from '../../world/mob.js';
import type { Room } from '../../world/room.js';
import { fire, type TriggerEvent } from '../../world/triggers.js';
import type { World } from '../../world/world.js';

export interface Listing {
  template: ItemTemplate;
  /** Absent for the keeper's usual price. */
  price?: number;
}

/** Kept as differences, so that an edit of the area still reaches the rest of the list. */
interface ShopChanges {
  withdrawn: Set<ItemTemplate> | 'all';
  added: Listing[];
  /** What hears of its trade in place of the keeper. */
  attached?: Entity;
}

const changes = new WeakMap<Mob, ShopChanges>();

export function changesTo(keeper: Mob): ShopChanges {
  const known = changes.get(keeper) ?? { withdrawn: new Set(), added: [] };
  changes.set(keeper, known);
  return known;
}

export function withChanges(keeper: Mob, stock: ItemTemplate[]): Listing[] {
  const { withdrawn, added = [] } = changes.get(keeper) ?? {};
  const kept = withdrawn === 'all' ? [] : stock.filter((template) => !withdrawn?.has(template));
  return [...kept.map((template) => ({ template })), ...added.filter(({ template }) => template.defined)];
}

/** False if a prog cancels the trade, or has parted the two sides. */
export function shopAllows(keeper: Mob, type: 'buyitem' | 'sellitem', ch: Character, event: TriggerEvent): boolean {
  const { attached } = changes.get(keeper) ?? {};
  const [{ room }, { room: counter }] = [ch, keeper];
  if (fire(attached?.ingame ? attached : keeper, type, { ...event, ch, other: keeper }) === 'stop') return false;
  return ch.ingame && keeper.ingame && ch.room === room && keeper.room === counter;
}

/** What the customer wants to do. */
export type Side = 'buy' | 'sell';

const calls = new WeakMap<Character, { keeper: Mob; room: Room; only: Side | undefined }>();

/** Lets a customer trade with a keeper who is elsewhere, or disabled, until they leave the room. */
export function callShop(ch: Character, keeper: Mob, only?: Side): void {
  calls.set(ch, { keeper, room: ch.room, only });
}

export function calledKeeper(ch: Character, side: Side): Mob | undefined {
  const call = calls.get(ch);
  return call?.keeper.ingame && call.room === ch.room && (call.only ?? side) === side ? call.keeper : undefined;
}

export function startCalledShops({ events }: World): void {
  events.on('moved', (ch) => calls.delete(ch));
}
