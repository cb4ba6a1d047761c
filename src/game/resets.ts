import type { MobReset, ObjectReset } from '../world/definitions.js';
import { DIRECTIONS } from '../world/directions.js';
import type { Entity } from '../world/entity.js';
import { type Holder, Item } from '../world/item.js';
import { Mob } from '../world/mob.js';
import type { Room } from '../world/room.js';
import type { Zone } from '../world/zone.js';
import { freeSlot } from './actions/equipment.js';
import { announceCreation } from './creation.js';
import { setState } from './openings.js';
import { withContents } from './stacks.js';

const thingsIn = (room: Room): Entity[] =>
  [...room.mobs, ...room.players.flatMap(({ items }) => items), ...room.items].flatMap(withContents);

/** A private copy counts its own, and is not counted. It goes by its rooms if that is quicker, as the world may be huge. */
function isAtMax(live: Set<Entity>, max: number | undefined, { location }: Entity): boolean {
  if (max === undefined || live.size < max) return false;
  const copy = location?.copy;
  const things = copy && copy.rooms.size < live.size ? [...copy.rooms.values()].flatMap(thingsIn) : [...live];
  return things.filter((each) => live.has(each) && each.location?.copy === copy).length >= max;
}

/** Hands each entry the things that are already there for it. Entries with one key share them out in order. */
function claim<T extends { key: string }>(unclaimed: T[], key: string, count: number): T[] {
  const claimed = unclaimed.filter((thing) => thing.key === key).slice(0, count);
  for (const thing of claimed) unclaimed.splice(unclaimed.indexOf(thing), 1);
  return claimed;
}

/** Returns what it loaded. */
function stock(holder: Holder, resets: ObjectReset[], onLoad?: (item: Item, reset: ObjectReset) => void): Item[] {
  const loaded: Item[] = [];
  const unclaimed = resets.length && !onLoad ? holder.items.filter((item) => !item.worn) : [];
  for (const reset of resets) {
    const template = holder.world.itemTemplates.get(reset.object);
    if (!template?.defined) continue;
    const items = claim(unclaimed, reset.object, reset.count);
    while (items.length < reset.count && !isAtMax(template.live, reset.max, holder)) {
      const item = new Item(template, holder);
      items.push(item);
      loaded.push(item);
      onLoad?.(item, reset);
    }
    for (const item of items) {
      const { state } = template.def;
      if (state && item.def.state !== state && !item.touched) setState(item, state);
      loaded.push(...stock(item, reset.contents));
    }
  }
  return loaded;
}

function populate(room: Room, resets: MobReset[]): void {
  const wanted = new Map<string, number>();
  for (const reset of resets) {
    const template = room.world.mobTemplates.get(reset.mob);
    if (!template?.defined) continue;
    const total = (wanted.get(reset.mob) ?? 0) + reset.count;
    wanted.set(reset.mob, total);
    const missing = total - room.residents.filter((mob) => mob.template === template).length;
    for (let loaded = 0; loaded < missing && room.ingame && !isAtMax(template.live, reset.max, room); loaded++) {
      const mob = new Mob(template, room, room);
      stock(mob, reset.equipment, (item, { slot }) => {
        item.worn = slot ?? freeSlot(mob, item);
      });
      stock(mob, reset.inventory);
      room.world.events.emit('spawn', mob);
    }
  }
}

function shuffleExits(room: Room): void {
  const { shuffle } = room.def;
  const moving = shuffle.map((direction) => room.exit(direction));
  for (const [index, direction] of room.world.random.shuffled(shuffle).entries()) {
    const exit = moving[index];
    if (exit) exit.direction = direction;
  }
  room.exits.sort((a, b) => DIRECTIONS.indexOf(a.direction) - DIRECTIONS.indexOf(b.direction));
}

/** Brings back what is missing. A mob that has wandered off still counts for the room that loaded it. */
export function restock(room: Room, mobs = room.def.mobs, objects = room.def.objects): void {
  if (room.isTemplate) return;
  populate(room, mobs);
  if (room.ingame) announceCreation(stock(room, objects));
}

export function resetRoom(room: Room, mobs = room.def.mobs): void {
  for (const exit of room.exits) if (exit.def.door) setState(exit, exit.def.state);
  if (room.def.shuffle.length) shuffleExits(room);
  restock(room, mobs);
}

export function resetZone(zone: Zone): void {
  for (const room of zone.rooms) resetRoom(room);
}
