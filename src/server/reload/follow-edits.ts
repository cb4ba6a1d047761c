/** Brings what is already in the game into line with an edit. What a player has touched is never taken away. */

import { isDeepStrictEqual } from 'node:util';
import { freeSlot } from '../../game/actions/equipment.js';
import { announceCreation } from '../../game/creation.js';
import { restock } from '../../game/resets.js';
import type { MobDef, MobReset, ObjectReset, RoomDef } from '../../world/definitions.js';
import { type Holder, Item } from '../../world/item.js';
import { Mob } from '../../world/mob.js';
import type { Pool } from '../../world/pool.js';
import type { Room } from '../../world/room.js';

/** An entry for each copy, as resets share the copies out. */
const copiesIn = <T extends { count: number }>(resets: T[]): T[] =>
  resets.flatMap((reset) => Array(reset.count).fill(reset));

/** Only the entries that an edit touched are followed, or each save would refill the room's treasure. */
function* editedEntries<T>(before: T[], now: T[], keyOf: (reset: T) => string): Generator<[key: string, T[], T[]]> {
  for (const key of new Set([...before, ...now].map(keyOf))) {
    const [old, fresh] = [before, now].map((resets) => resets.filter((reset) => keyOf(reset) === key)) as [T[], T[]];
    if (!isDeepStrictEqual(old, fresh)) yield [key, old, fresh];
  }
}

function followObjects(holder: Holder, before: ObjectReset[], now: ObjectReset[], wearer?: Mob): void {
  const edits = [...editedEntries(before, now, (reset) => reset.object)];
  const held = (key: string): Item[] => holder.items.filter((item) => item.key === key && !item.worn === !wearer);
  // Removals come first, to free the slots that new equipment needs.
  for (const [key, old, fresh] of edits) {
    const spare = held(key).filter((item) => !item.worthSaving);
    for (const item of spare.slice(copiesIn(fresh).length, copiesIn(old).length)) item.extract();
  }
  for (const [key, old, fresh] of edits) {
    const [template, items, oldCopies] = [holder.world.itemTemplates.get(key), held(key), copiesIn(old)];
    for (const [index, { max = Number.POSITIVE_INFINITY, slot, contents }] of copiesIn(fresh).entries()) {
      const present = items[index];
      const item =
        present ??
        (holder.ingame && template?.defined && template.live.size < max ? new Item(template, holder) : undefined);
      if (!item) continue;
      if (wearer) item.worn = slot ?? item.worn ?? freeSlot(wearer, item);
      followObjects(item, (present && oldCopies[index]?.contents) ?? [], contents);
      if (!present) announceCreation([item]);
    }
  }
}

function followMobs(room: Room, key: string, before: MobReset[], now: MobReset[]): void {
  const [old, fresh] = [copiesIn(before), copiesIn(now)];
  for (const [index, mob] of room.residents.filter((resident) => resident.key === key).entries()) {
    const [was, is] = [old[index], fresh[index]];
    if (is) {
      followObjects(mob, was?.equipment ?? [], is.equipment, mob);
      followObjects(mob, was?.inventory ?? [], is.inventory);
    } else if (!mob.worthSaving) mob.extract();
  }
  restock(room, now, []);
}

export function followResets(room: Room, before: RoomDef): void {
  for (const edit of editedEntries(before.mobs, room.def.mobs, (reset) => reset.mob)) followMobs(room, ...edit);
  followObjects(room, before.objects, room.def.objects);
}

/** A wounded mob stays as wounded. */
function resize(pool: Pool, { base }: Pool): void {
  const share = pool.now / pool.max;
  pool.base = base;
  pool.now = Math.ceil(share * pool.max);
}

/** A mob reads most fields through its definition, but takes these from it once, when it is loaded. */
export function followMobDefinition(mob: Mob, before: MobDef): void {
  const edited = (...fields: (keyof MobDef)[]): boolean =>
    fields.some((field) => mob.template.def[field] !== before[field]);
  if (!edited('level', 'hp', 'mana', 'sex', 'position', 'gold')) return;
  const model = new Mob(mob.template, mob.room);
  model.extract();
  if (edited('level', 'hp')) resize(mob.hp, model.hp);
  if (edited('level', 'mana')) resize(mob.mana, model.mana);
  if (edited('level')) resize(mob.moves, model.moves);
  if (edited('sex')) mob.sex = model.sex;
  if (mob.position === before.position) mob.position = model.position;
  if (edited('gold') && !mob.touched) mob.gold = model.gold;
}
