import type { Mob } from '../world/mob.js';
import type { Room } from '../world/room.js';
import type { World } from '../world/world.js';
import type { Zone } from '../world/zone.js';
import type { Documents } from './documents.js';
import { type Document, FORMAT, type MobRecord } from './records.js';
import { restoreMob, restoreRoom, restoreTags } from './restore.js';
import { mobRecord, roomRecord, tagRecords } from './snapshot.js';

/**
 * The zones' documents. They stay in memory and are updated a room at a time. Whatever names a zone, room or mob that
 * no area defines is left in them as it is, and comes back with its definition.
 */
export class ZoneSaves {
  readonly #byZone = new Map<string, Document<'zone'>>();
  /** The zone whose document holds each saved room, which may since have moved to another. */
  readonly #filedUnder = new Map<string, string>();
  readonly #dormantMobs = new Map<string, MobRecord[]>();
  readonly #changed = new Set<string>();

  constructor(
    private readonly world: World,
    private readonly documents: Documents,
  ) {}

  load(zoneKey: string, document: Document<'zone'>): void {
    this.#byZone.set(zoneKey, document);
    const zone = this.world.zones.get(zoneKey);
    if (zone) this.restoreZone(zone);
    for (const key of Object.keys(document.rooms)) {
      this.#filedUnder.set(key, zoneKey);
      const room = this.world.rooms.get(key);
      if (room) this.restoreRoom(room);
    }
  }

  restoreZone(zone: Zone): void {
    restoreTags(zone.tags, this.#byZone.get(zone.key)?.tags);
  }

  restoreRoom(room: Room): void {
    const record = this.#byZone.get(this.#filedUnder.get(room.key) ?? '')?.rooms[room.key];
    const dormant = record ? restoreRoom(room, structuredClone(record)) : [];
    if (dormant.length) this.#dormantMobs.set(room.key, dormant);
    else this.#dormantMobs.delete(room.key);
  }

  /** Keeps the record of a mob that is about to go because its definition has. */
  shelve(mob: Mob): void {
    const { key } = mob.room;
    if (mob.worthSaving) this.#dormantMobs.set(key, [...(this.#dormantMobs.get(key) ?? []), mobRecord(mob)]);
  }

  /** Brings back the shelved mobs that have a definition again. */
  wakeDormant(): void {
    for (const [key, records] of this.#dormantMobs) {
      const room = this.world.rooms.get(key);
      const left = room ? records.filter((record) => !restoreMob(room, record)) : records;
      if (left.length) this.#dormantMobs.set(key, left);
      else this.#dormantMobs.delete(key);
    }
  }

  #edit(zoneKey: string): Document<'zone'> {
    const document = this.#byZone.get(zoneKey) ?? { format: FORMAT, rooms: {} };
    this.#byZone.set(zoneKey, document);
    this.#changed.add(zoneKey);
    return document;
  }

  updateZone(zone: Zone): void {
    this.#edit(zone.key).tags = tagRecords(zone);
  }

  updateRoom(room: Room): void {
    const record = roomRecord(room, this.#dormantMobs.get(room.key));
    const filedUnder = this.#filedUnder.get(room.key);
    const old = this.#byZone.get(filedUnder ?? '')?.rooms[room.key];
    if (JSON.stringify(old) === JSON.stringify(record)) return;
    if (filedUnder !== undefined) delete this.#edit(filedUnder).rooms[room.key];
    this.#filedUnder.delete(room.key);
    if (!record) return;
    // Slices change in place, and a record that shared one with the world would never look out of date.
    this.#edit(room.zone.key).rooms[room.key] = structuredClone(record);
    this.#filedUnder.set(room.key, room.zone.key);
  }

  stage(): void {
    for (const key of this.#changed) this.documents.stage('zone', key, this.#byZone.get(key) as Document<'zone'>);
    this.#changed.clear();
  }
}
