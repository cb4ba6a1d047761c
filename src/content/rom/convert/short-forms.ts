/** Cuts definitions down to what a builder would write. The schemas say what the defaults are. */
import { isDeepStrictEqual } from 'node:util';
import type { ExitDef, MobReset, ObjectReset, RoomDef } from '../../../world/definitions.js';
import { mobSchema } from '../../schema/mob.js';
import { objectSchema } from '../../schema/object.js';
import { roomSchema } from '../../schema/room.js';
import type { MobDraft } from './mob.js';
import type { ObjectDraft } from './object.js';
import { MOST_IN_A_RESET } from './resets.js';

const ROOM_DEFAULTS = roomSchema.parse({ name: 'a room' });
const SHOP_DEFAULTS = mobSchema.parse({ name: 'a mob', shop: {} }).shop ?? {};
const RESET_DEFAULTS = { count: 1, contents: [], equipment: [], inventory: [] };

function withoutDefaults(fields: object, defaults: object): object {
  const needed = Object.entries(fields).filter(
    ([name, value]) => value !== undefined && value !== '' && !isDeepStrictEqual(value, Reflect.get(defaults, name)),
  );
  return Object.fromEntries(needed);
}

/** A key alone stands for a mapping that has nothing else. */
const orKey = (fields: object, key: string | undefined): object | string =>
  key && Object.keys(fields).length === 1 ? key : fields;

function folded<T extends { count: number }>(resets: T[]): T[] {
  const runs: T[] = [];
  for (const reset of resets) {
    const last = runs.at(-1);
    const fits = last && last.count + reset.count <= MOST_IN_A_RESET;
    if (fits && isDeepStrictEqual(last, { ...reset, count: last.count })) last.count += reset.count;
    else runs.push({ ...reset });
  }
  return runs;
}

function shortObjects(resets: ObjectReset[]): (object | string)[] {
  return folded(resets).map(({ contents, ...reset }) =>
    orKey(withoutDefaults({ ...reset, contents: shortObjects(contents) }, RESET_DEFAULTS), reset.object),
  );
}

function shortMobs(resets: MobReset[]): (object | string)[] {
  return folded(resets).map((reset) => {
    const fields = { ...reset, equipment: shortObjects(reset.equipment), inventory: shortObjects(reset.inventory) };
    return orKey(withoutDefaults(fields, RESET_DEFAULTS), reset.mob);
  });
}

function shortExit({ to, door, state, key, flags, desc }: ExitDef): object | string {
  return orKey(
    withoutDefaults({ to, door, state, key, flags, desc }, { state: door ? 'closed' : 'open', flags: [] }),
    to,
  );
}

export function shortRoom(room: RoomDef): object {
  const exits = Object.entries(room.exits)
    .filter(([, exit]) => exit.to || exit.desc || exit.door)
    .map(([direction, exit]) => [direction, shortExit(exit)]);
  const lists = { exits: Object.fromEntries(exits), mobs: shortMobs(room.mobs), objects: shortObjects(room.objects) };
  return withoutDefaults({ ...room, ...lists }, { ...ROOM_DEFAULTS, name: undefined });
}

export function shortMob({ triggers, ...mob }: MobDraft): object {
  const shop = mob.shop && withoutDefaults(mob.shop, SHOP_DEFAULTS);
  return withoutDefaults({ ...mob, shop, triggers }, { ...mobSchema.parse({ name: mob.name }), name: undefined });
}

export function shortObject(object: ObjectDraft): object {
  const usual = objectSchema.parse({ name: object.name, type: object.type });
  return withoutDefaults(object, { ...usual, name: undefined, type: 'trash' });
}
