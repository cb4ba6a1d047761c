import { Entity } from './entity.js';
import type { Party } from './party.js';
import type { Player } from './player.js';
import { Room } from './room.js';
import type { TagValue } from './tags.js';
import type { ProgScript } from './triggers.js';
import type { World } from './world.js';
import { Zone } from './zone.js';

export interface InstanceDef {
  name?: string;
  rooms: string[];
  entry?: string;
  exit?: string;
  prog?: string;
  /** It claims the real rooms, in place of copying them. */
  shared: boolean;
  /** Seconds; 0 is no limit. */
  time: number;
  tags: Record<string, TagValue>;
}

/** A party, or a player by key, since a copy outlasts a logout. */
export type InstanceOwner = Party | string;

/** A private copy of some rooms, or a claim on the real ones. */
export class Instance extends Entity {
  readonly kind = 'instance';
  readonly rooms = new Map<string, Room>();
  /** A copy has zones of its own, which is what keeps echoes, searches and zone TAGs inside it. */
  readonly zones = new Map<string, Zone>();
  /** Where each player was who logged out inside, by key. */
  readonly absent = new Map<string, Room>();
  /** Set first, so that nothing done on the way out can start in it again. */
  closing = false;
  script: ProgScript | undefined;
  readonly #exit: Room;

  /** The definition is the one that it began with. */
  constructor(
    world: World,
    readonly key: string,
    readonly def: InstanceDef,
    public owner: InstanceOwner | undefined,
  ) {
    super(world);
    this.#exit = world.rooms.get(def.exit ?? '') ?? world.recallRoom;
    for (const room of def.rooms.flatMap((each) => world.rooms.get(each) ?? [])) this.add(room);
    if (!def.shared) this.#exit.annexes.add(this);
    world.instances.add(this);
  }

  get name(): string {
    return this.def.name ?? this.key;
  }

  override get label(): string {
    return `instance ${this.key}#${this.gid}`;
  }

  protected override get definedTags(): Record<string, TagValue> {
    return this.def.tags;
  }

  get entry(): Room | undefined {
    return this.rooms.get(this.def.entry ?? '') ?? this.rooms.values().next().value;
  }

  get exit(): Room {
    return this.#exit.ingame ? this.#exit : this.world.recallRoom;
  }

  /** Its progs act from its entry. */
  override get location(): Room | undefined {
    return this.entry;
  }

  get playersInside(): Player[] {
    return [...this.rooms.values()].flatMap((room) => room.players);
  }

  /** Copies a real room, empty, or claims it. */
  add(original: Room): Room {
    let room = this.rooms.get(original.key);
    if (room) return room;
    if (this.def.shared) {
      room = original;
      room.claimedBy = this;
    } else {
      const zone = this.zones.get(original.zone.key) ?? new Zone(this.world, original.zone.template, this);
      this.zones.set(zone.key, zone);
      room = new Room(zone, original.template);
    }
    this.rooms.set(room.key, room);
    return room;
  }

  /** An instance is not saved. */
  override changed(): void {}

  /** Players and their things must have been moved out of a copy. */
  override extract(): void {
    if (!this.ingame) return;
    this.closing = true;
    super.extract();
    this.world.instances.delete(this);
    this.#exit.annexes.delete(this);
    for (const room of this.rooms.values()) {
      if (!this.def.shared) room.extract();
      else if (room.claimedBy === this) room.claimedBy = undefined;
    }
    for (const zone of this.zones.values()) zone.extract();
    for (const [key, room] of this.absent)
      if (this.world.instances.returning.get(key) === room) this.world.instances.returning.delete(key);
  }
}
