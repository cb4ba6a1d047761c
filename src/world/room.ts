import type { Character } from './character.js';
import type { ExitDef, RoomDef } from './definitions.js';
import { DIRECTIONS, type Direction, OPPOSITE } from './directions.js';
import { Entity } from './entity.js';
import type { Instance } from './instance.js';
import type { Item } from './item.js';
import type { Mob } from './mob.js';
import type { Player } from './player.js';
import type { TagValue } from './tags.js';
import type { Template, TriggerIndex } from './template.js';
import type { DoorState, RoomFlag, ZoneFlag } from './vocabulary.js';
import type { Zone } from './zone.js';

export class Exit {
  state: DoorState;
  #to: Room | undefined;
  #resolvedAt = -1;

  constructor(
    readonly from: Room,
    public direction: Direction,
    readonly def: ExitDef,
  ) {
    this.state = def.state;
  }

  get to(): Room | undefined {
    const { from } = this;
    // A copy can gain and lose rooms at any time.
    if (this.#resolvedAt !== from.world.version || from.copy) {
      this.#to = from.resolve(this.def.to);
      this.#resolvedAt = from.world.version;
    }
    return this.#to;
  }

  /** The same door, seen from the next room. */
  get otherSide(): Exit | undefined {
    const back = this.to?.exit(OPPOSITE[this.direction]);
    return back?.def.door && back.to === this.from ? back : undefined;
  }
}

export class Room extends Entity {
  readonly kind = 'room';
  /** In the order of `DIRECTIONS`. */
  exits: Exit[] = [];
  readonly players: Player[] = [];
  readonly mobs: Mob[] = [];
  readonly items: Item[] = [];
  /** The mobs that its resets loaded, wherever they are now. */
  readonly residents: Mob[] = [];
  /** The shared instance that has claimed it. */
  claimedBy: Instance | undefined;
  #annexes: Set<Instance> | undefined;

  constructor(
    public zone: Zone,
    readonly template: Template<RoomDef, Room>,
  ) {
    super(zone.world);
    zone.rooms.add(this);
    if (zone.copy) template.live.add(this);
    this.#buildExits();
  }

  get def(): RoomDef {
    return this.template.def;
  }

  get key(): string {
    return this.template.key;
  }

  get name(): string {
    return this.def.name;
  }

  override get location(): Room {
    return this;
  }

  protected override get ownTriggers(): TriggerIndex {
    return this.template.triggers;
  }

  override get chained(): RoomDef {
    return this.def;
  }

  protected override get definedTags(): Record<string, TagValue> {
    return this.def.tags;
  }

  /** The private instance that it is part of. */
  get copy(): Instance | undefined {
    return this.zone.copy;
  }

  get instance(): Instance | undefined {
    return this.zone.copy ?? this.claimedBy;
  }

  /** It is only a pattern for instances to copy. */
  get isTemplate(): boolean {
    return !this.zone.copy && this.world.instances.isTemplate(this.key);
  }

  /** The room that a key means from here: in a copy, the copy's own. */
  resolve(key: string | undefined): Room | undefined {
    if (key === undefined) return undefined;
    const room = this.copy?.rooms.get(key) ?? this.world.rooms.get(key);
    // A builder who has gone to an instance's original rooms can walk among them, and nobody can walk in.
    return room?.isTemplate && !this.isTemplate ? undefined : room;
  }

  /** The live copies that have it as their exit. What players have left in them is saved as lying here. */
  get annexes(): Set<Instance> {
    this.#annexes ??= new Set();
    return this.#annexes;
  }

  /** What players have left in those copies. */
  get annexedItems(): Item[] {
    return [...(this.#annexes ?? [])].flatMap((copy) => [...copy.rooms.values()].flatMap((room) => room.belongings));
  }

  /** The outermost things here that players have held, wherever they were put. Pets keep theirs. */
  get belongings(): Item[] {
    const held = (item: Item): Item[] => (item.touched ? [item] : item.items.flatMap(held));
    return [...this.items, ...this.mobs.flatMap((mob) => (mob.master ? [] : mob.items))].flatMap(held);
  }

  override changed(): void {
    if (!this.copy) super.changed();
    else if (this.copy.ingame) this.copy.exit.changed();
  }

  /** A copy, so it is safe to walk while people come and go. */
  get people(): Character[] {
    return [...this.mobs.filter((mob) => !mob.disabled), ...this.players];
  }

  is(flag: RoomFlag | ZoneFlag): boolean {
    return this.def.flags.includes(flag as RoomFlag) || this.zone.flags.has(flag as ZoneFlag);
  }

  exit(direction: Direction): Exit | undefined {
    return this.exits.find((exit) => exit.direction === direction);
  }

  /** A door stays as players left it, unless its own definition has changed. */
  #buildExits(): void {
    const old = this.exits;
    this.exits = [];
    for (const direction of DIRECTIONS) {
      const def = this.def.exits[direction];
      if (!def) continue;
      const exit = new Exit(this, direction, def);
      const before = old.find((each) => each.direction === direction);
      if (before?.def.door && def.door && before.def.state === def.state) exit.state = before.state;
      this.exits.push(exit);
    }
  }

  redefine(zone: Zone, def: RoomDef): void {
    this.template.redefine(def);
    for (const room of [this, ...this.template.live]) room.#buildExits();
    if (zone === this.zone) return;
    for (const player of this.players) this.zone.release(player);
    this.zone.rooms.delete(this);
    this.zone = zone;
    zone.rooms.add(this);
    for (const player of this.players) zone.admit(player);
  }

  /** Players must have been moved out. */
  override extract(): void {
    if (!this.ingame) return;
    this.zone.rooms.delete(this);
    if (this.copy) this.template.live.delete(this);
    if (this.world.rooms.get(this.key) === this) this.world.rooms.delete(this.key);
    super.extract();
    for (const thing of [...this.mobs, ...this.items]) thing.extract();
  }
}
