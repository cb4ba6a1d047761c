import { Entity } from './entity.js';
import type { Party } from './party.js';
import type { Player } from './player.js';
import { Room } from './room.js';
import type { Timer } from './scheduler.js';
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
  /** Seconds after which the time limit comes round again; 0 ends it there. */
  repeat: number;
  countdown: boolean;
  /** Seconds that it may stand empty; 0 is for ever. */
  idle?: number;
  boot: boolean;
  copies: number;
  minPlayers: number;
  maxPlayers?: number;
  minLevel?: number;
  maxLevel?: number;
  /** Seconds. */
  cooldown: number;
  tags: Record<string, TagValue>;
}

/** A party, or a player by key, since a copy outlasts a logout. */
export type InstanceOwner = Party | string;

/** What one instance may have in place of its definition's. */
export type Terms = Pick<InstanceDef, 'time' | 'repeat' | 'countdown'>;

/** A private copy of some rooms, or a claim on the real ones. */
export class Instance extends Entity {
  readonly kind = 'instance';
  readonly rooms = new Map<string, Room>();
  /** A copy has zones of its own, which is what keeps echoes, searches and zone TAGs inside it. */
  readonly zones = new Map<string, Zone>();
  /** Where each player was who logged out inside, by key. */
  readonly absent = new Map<string, Room>();
  /** The registered players, in the order added. */
  readonly members = new Set<Player>();
  /** Registered players who have disconnected, by key, and whether they were inside then. */
  readonly away = new Map<string, boolean>();
  /** The parties whose changes its prog hears of. */
  readonly parties = new Set<Party>();
  /** Players who share it with its owner, by key: they were in the owning party until it ended or they logged out. */
  readonly sharers = new Set<string>();
  /** Players who have met its conditions, by key. */
  readonly admitted = new Set<string>();
  /** Its named timers that are pending, the time limit among them. */
  readonly timers = new Map<string, Timer>();
  /** What it began with, so that it can be begun again. */
  terms: Terms | undefined;
  /** The text of its prog when it began. */
  readonly code: string | undefined;
  /** Seconds, as in the definition, which progs can change. */
  repeat = 0;
  idle: number | undefined;
  showsTime = false;
  /** Whether the rooms that it claimed are reset when it ends. */
  resetsAfter = true;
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
    this.idle = def.idle;
    this.code = def.prog && world.progs.sourceOf(def.prog)?.code;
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

  get isEmpty(): boolean {
    return this.def.shared ? !this.playersInside.length : [...this.zones.values()].every((zone) => !zone.players.size);
  }

  /** It is neither gone nor about to go. */
  get isLive(): boolean {
    return !this.closing && !this.world.instances.marked.has(this);
  }

  /** Whether it is this player's, alone or through a party. */
  isHeldBy({ key, party }: Player): boolean {
    const { owner } = this;
    if (owner === undefined) return false;
    return owner === key || owner === party || this.sharers.has(key) || !!party?.members.some((ch) => ch.key === owner);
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
      this.world.instances.copiedRooms++;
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
    if (!this.def.shared) this.world.instances.copiedRooms -= this.rooms.size;
    for (const room of this.rooms.values()) {
      if (!this.def.shared) room.extract();
      else if (room.claimedBy === this) room.claimedBy = undefined;
    }
    for (const zone of this.zones.values()) zone.extract();
    for (const [key, room] of this.absent)
      if (this.world.instances.returning.get(key) === room) this.world.instances.returning.delete(key);
  }
}
