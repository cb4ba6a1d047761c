import type { Chained } from './definitions.js';
import { chainTriggers } from './event-sets.js';
import type { Room } from './room.js';
import type { Timer } from './scheduler.js';
import { Tags, type TagValue } from './tags.js';
import type { TriggerIndex } from './template.js';
import type { ItemType } from './vocabulary.js';
import type { World } from './world.js';

/** A timer, a waiting run or anything else that must not outlive its owner. */
export interface Owned {
  end(): void;
}

const NO_TRIGGERS: TriggerIndex = new Map();

/** Anything that can hold TAGs, own timers, and be handed to a prog. */
export abstract class Entity {
  abstract readonly kind: 'zone' | 'room' | 'mob' | 'player' | 'object' | 'account' | 'party' | 'instance';
  /** Unique until the world restarts. */
  readonly gid: number;
  ingame = true;
  /** Where the Lua VM keeps this entity's handle, once a prog has seen it. */
  handle: bigint | undefined;
  /** The timers of what it does by itself, by label. */
  pulses: Map<string, Timer> | undefined;
  /** The saved state of game systems; see `Slice`. */
  slices: Record<string, object> | undefined;
  #triggers = NO_TRIGGERS;
  #chainedAt = -1;
  #chainedWith: object | undefined;
  #tags: Tags | undefined;
  #tempTags: Tags | undefined;
  #owned: Set<Owned> | undefined;

  constructor(readonly world: World) {
    this.gid = world.register(this);
  }

  abstract get key(): string;
  abstract get name(): string;

  /** The room that it is in, however deeply. */
  get location(): Room | undefined {
    return undefined;
  }

  /** Its definition's, with those of its event sets. */
  get triggers(): TriggerIndex {
    const attached = this.slices?.events;
    if (this.#chainedAt !== this.world.version || this.#chainedWith !== attached) {
      this.#triggers = chainTriggers(this, this.ownTriggers);
      this.#chainedAt = this.world.version;
      this.#chainedWith = attached;
    }
    return this.#triggers;
  }

  protected get ownTriggers(): TriggerIndex {
    return NO_TRIGGERS;
  }

  /** What its definition says of event sets. */
  get chained(): (Chained & { type?: ItemType }) | undefined {
    return undefined;
  }

  /** As logs name it: `mob harbor-0`. */
  get label(): string {
    return `${this.kind} ${this.key}`;
  }

  get tags(): Tags {
    this.#tags ??= new Tags(() => this.changed());
    return this.#tags;
  }

  get hasTags(): boolean {
    return !!this.#tags?.size;
  }

  get tempTags(): Tags {
    this.#tempTags ??= new Tags();
    return this.#tempTags;
  }

  /** Its own TAG, or else its definition's. */
  tag(key: string): TagValue | undefined {
    const own = this.#tags?.get(key);
    if (own !== undefined) return own;
    const [defaults, id] = [this.definedTags, key.toLowerCase()];
    return defaults && Object.hasOwn(defaults, id) ? defaults[id] : undefined;
  }

  protected get definedTags(): Record<string, TagValue> | undefined {
    return undefined;
  }

  /** Notes that what is saved of it is out of date. */
  changed(): void {
    this.world.unsaved.add(this);
  }

  get owned(): Iterable<Owned> {
    return this.#owned ?? [];
  }

  own(thing: Owned): void {
    this.#owned ??= new Set();
    this.#owned.add(thing);
  }

  disown(thing: Owned): void {
    this.#owned?.delete(thing);
  }

  /** Takes it out of the game, with all that it holds and owns. */
  extract(): void {
    if (!this.ingame) return;
    this.ingame = false;
    for (const thing of this.#owned ?? []) thing.end();
    this.location?.zone.sleepers.delete(this);
    this.world.unregister(this);
  }
}
