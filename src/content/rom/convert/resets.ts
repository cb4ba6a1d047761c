import type { MobReset, ObjectReset, RoomDef } from '../../../world/definitions.js';
import type { RomReset } from '../read/records.js';
import { SLOT_NUMBERS } from '../tables/words.js';
import { DoorResets } from './door-resets.js';
import { type Context, Entry } from './entry.js';
import type { MobDraft } from './mob.js';
import type { ObjectDraft } from './object.js';

/** Everything that an import defines, by key. */
export interface Drafts {
  rooms: Map<string, RoomDef>;
  mobs: Map<string, MobDraft>;
  objects: Map<string, ObjectDraft>;
}

export const MOST_IN_A_RESET = 1000;
const DEEPEST_NESTING = 8;

/** Turns ROM's lists of reset commands, in which each builds on those before it, into the rooms' own lists. */
export class Resets {
  readonly #doors: DoorResets;
  /** The latest reset of each object, for `P` to fill. */
  readonly #loaded = new Map<string, { reset: ObjectReset; depth: number; inside: Map<string, ObjectReset> }>();
  readonly #crowds = new Map<string, number>();
  readonly #earlyPuts: (() => void)[] = [];
  #mob: { reset: MobReset; slots: Set<number> } | undefined;

  constructor(
    private readonly context: Context,
    private readonly drafts: Drafts,
  ) {
    this.#doors = new DoorResets(drafts.rooms);
  }

  apply(files: RomReset[][]): void {
    for (const resets of files) {
      this.#mob = undefined;
      for (const reset of resets) {
        const entry = new Entry(this.context, reset.at, `${reset.command} reset`);
        if (reset.command === 'D' || reset.command === 'R') this.#doors.apply(entry, reset);
        else if (reset.command === 'M') this.#loadMob(entry, reset);
        else this.#loadObject(entry, reset);
      }
    }
    for (const put of this.#earlyPuts) put();
  }

  #loadMob(entry: Entry, { args: [vnum, limit, roomVnum, roomLimit] }: RomReset): void {
    this.#mob = undefined;
    const mob = entry.key('mob', vnum, 'left out');
    const room = mob && entry.key('room', roomVnum, 'left out');
    if (!mob || !room) return;
    const crowd = (this.#crowds.get(`${room} ${mob}`) ?? 0) + 1;
    // A wanderer makes way for the next by leaving, so only those that stay are held to the room's limit.
    if (roomLimit > 0 && crowd > roomLimit && !this.drafts.mobs.get(mob)?.flags.includes('wander')) {
      entry.warn(`room ${roomVnum} already has its limit of ${roomLimit} of mob ${vnum}; left out`);
      return;
    }
    this.#crowds.set(`${room} ${mob}`, crowd);
    const max = limit > 0 ? entry.number(limit, 'the limit') : undefined;
    this.#mob = { reset: { mob, count: 1, max, equipment: [], inventory: [] }, slots: new Set() };
    this.drafts.rooms.get(room)?.mobs.push(this.#mob.reset);
  }

  #loadObject(entry: Entry, { command, args: [vnum, limit, where, count] }: RomReset): void {
    const object = entry.key('object', vnum, 'left out');
    if (!object) return;
    // Past its limit ROM still loads an object now and then. `max` never would, so one kept key could lock all out.
    if (command !== 'O' && limit > 0) entry.drop('limits on gear and contents');
    const reset: ObjectReset = { object, count: 1, contents: [] };
    if (command === 'O') this.#add(this.drafts.rooms.get(entry.key('room', where, 'left out') ?? '')?.objects, reset);
    else if (command === 'P') {
      const container = entry.key('object', where, 'left out');
      if (!container) return;
      reset.count = entry.number(Math.max(count, 1), 'the count', 1, MOST_IN_A_RESET);
      if (this.#loaded.has(container)) this.#put(entry, reset, container);
      else this.#earlyPuts.push(() => this.#put(entry, reset, container));
    } else this.#give(entry, reset, command === 'E' ? where : undefined);
  }

  #give(entry: Entry, reset: ObjectReset, place: number | undefined): void {
    if (!this.#mob) {
      entry.warn(`no mob is loaded above to take ${reset.object}; left out`);
      return;
    }
    const { reset: mob, slots } = this.#mob;
    const slot = place === undefined || slots.has(place) ? undefined : SLOT_NUMBERS[place];
    if (place !== undefined && !slot) entry.warn(`wear location ${place} is unknown or taken; the object is carried`);
    if (place !== undefined) slots.add(place);
    if (slot !== this.drafts.objects.get(reset.object)?.wear[0]) reset.slot = slot;
    this.#add(slot ? mob.equipment : mob.inventory, reset);
  }

  #put(entry: Entry, reset: ObjectReset, key: string): void {
    const container = this.#loaded.get(key);
    const earlier = container?.inside.get(reset.object);
    if (!container) entry.warn(`no reset loads its container, ${key}; left out`);
    else if (container.depth >= DEEPEST_NESTING)
      entry.warn(`containers nest more than ${DEEPEST_NESTING} deep; left out`);
    // The count is what the container is topped up to, so repeats do not add.
    else if (earlier) earlier.count = Math.max(earlier.count, reset.count);
    else {
      container.inside.set(reset.object, reset);
      this.#add(container.reset.contents, reset, container.depth + 1);
    }
  }

  #add(list: ObjectReset[] | undefined, reset: ObjectReset, depth = 0): void {
    if (!list) return;
    list.push(reset);
    this.#loaded.set(reset.object, { reset, depth, inside: new Map() });
  }
}
