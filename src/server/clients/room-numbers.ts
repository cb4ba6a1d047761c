import type { Room } from '../../world/room.js';
import type { World } from '../../world/world.js';

/** Mudlet's room ids are positive 32-bit integers. */
const LARGEST = 2 ** 31 - 1;

/** FNV-1a. Changing it would spoil every map that players have made. */
function hash(key: string): number {
  let sum = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) sum = Math.imul(sum ^ key.charCodeAt(index), 0x01000193);
  return ((sum >>> 0) % LARGEST) + 1;
}

/** Numbers follow from keys, so they outlast restarts and edits. Of two keys with one hash, the later takes the next. */
class RoomNumbers {
  readonly #byKey = new Map<string, number>();
  readonly #taken = new Set<number>();

  constructor(world: World) {
    for (const key of [...world.rooms.keys()].sort()) this.of(key);
  }

  of(key: string): number {
    let number = this.#byKey.get(key);
    if (number) return number;
    for (number = hash(key); this.#taken.has(number); ) number = (number % LARGEST) + 1;
    this.#taken.add(number);
    this.#byKey.set(key, number);
    return number;
  }
}

const tables = new WeakMap<World, RoomNumbers>();

/** An instance's copy has its template's key, and so its number. */
export function roomNumber({ world, key }: Room): number {
  const table = tables.get(world) ?? new RoomNumbers(world);
  tables.set(world, table);
  return table.of(key);
}
