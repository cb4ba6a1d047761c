import type { RomArea } from '../read/records.js';
import { type Context, Entry } from './entry.js';
import type { Drafts } from './resets.js';

/** ROM keeps a shop's pets in the next vnum, with this one exception. */
const FAR_KENNELS: Record<number, number> = { 9621: 9706 };

/** A `petshop` room sells the mobs of the room with the next key. Any other room must be named by a keeper. */
export function openPetShops(context: Context, areas: RomArea[], { rooms, mobs }: Drafts): void {
  for (const record of areas.flatMap((area) => area.rooms)) {
    const shop = rooms.get(context.catalogue.keyOf(record));
    if (!shop?.flags.includes('petshop')) continue;
    const entry = new Entry(context, record.at, `room ${record.vnum}`);
    const next = { ...record, vnum: record.vnum + 1 };
    const kennel = entry.key('room', FAR_KENNELS[record.vnum] ?? next.vnum, 'the pet shop has no pets');
    if (!kennel) continue;
    for (const { mob } of rooms.get(kennel)?.mobs ?? []) {
      const flags = mobs.get(mob)?.flags;
      if (flags && !flags.includes('pet')) flags.push('pet');
    }
    if (kennel === context.catalogue.keyOf(next)) continue;
    const staff = shop.mobs.flatMap(({ mob }) => mobs.get(mob) ?? []);
    const keeper = staff.find((mob) => mob.shop) ?? staff[0];
    if (!keeper) entry.warn(`the pet shop needs a keeper to sell the pets of ${kennel}`);
    else keeper.shop = { buys: [], markup: 100, offer: 0, opens: 0, closes: 23, ...keeper.shop, petRoom: kennel };
  }
}
