import type { ZoneDef } from './definitions.js';
import { Entity } from './entity.js';
import type { Instance } from './instance.js';
import type { Player } from './player.js';
import type { Room } from './room.js';
import type { Timer } from './scheduler.js';
import type { TagValue } from './tags.js';
import type { Template, TriggerIndex } from './template.js';
import type { ZoneFlag } from './vocabulary.js';
import type { Wall } from './walls.js';
import type { World } from './world.js';

const STAYS_AWAKE_MS = 5 * 60_000;

export class Zone extends Entity {
  readonly kind = 'zone';
  readonly rooms = new Set<Room>();
  readonly players = new Set<Player>();
  /** Those whose pulses stopped when the zone fell asleep. */
  readonly sleepers = new Set<Entity>();
  /** Progs set these and the walls, which go by name. Neither is saved. */
  readonly flags: Set<ZoneFlag>;
  readonly walls: Map<string, Wall>;
  resetTimer: Timer | undefined;
  #lastLeft = Number.NEGATIVE_INFINITY;

  constructor(
    world: World,
    readonly template: Template<ZoneDef>,
    /** The instance that it is a private copy for. */
    readonly copy?: Instance,
  ) {
    super(world);
    const original = copy && world.zones.get(template.key);
    this.flags = new Set(original?.flags);
    this.walls = new Map(original?.walls);
  }

  get def(): ZoneDef {
    return this.template.def;
  }

  get key(): string {
    return this.template.key;
  }

  get name(): string {
    return this.def.name;
  }

  override get triggers(): TriggerIndex {
    return this.template.triggers;
  }

  protected override get definedTags(): Record<string, TagValue> {
    return this.def.tags;
  }

  /** A zone that players left some time ago costs nothing. */
  get awake(): boolean {
    return this.awakeSince(this.world.clock.now());
  }

  awakeSince(time: number): boolean {
    return this.players.size > 0 || this.#lastLeft + STAYS_AWAKE_MS > time;
  }

  override extract(): void {
    super.extract();
    if (this.copy) return;
    this.world.library.set(this.key, undefined);
    this.world.version++;
  }

  override changed(): void {
    if (!this.copy) super.changed();
  }

  admit(player: Player): void {
    this.players.add(player);
    if (!this.sleepers.size) return;
    const sleepers = [...this.sleepers];
    this.sleepers.clear();
    for (const sleeper of sleepers) this.world.rules.animate(sleeper);
  }

  release(player: Player): void {
    this.players.delete(player);
    this.#lastLeft = this.world.clock.now();
  }
}
