import type { Instance, InstanceOwner } from './instance.js';
import type { Player } from './player.js';
import type { Room } from './room.js';
import type { World } from './world.js';

const NONE: ReadonlySet<Instance> = new Set();

/** The live instances of a world. */
export class Instances {
  readonly all = new Set<Instance>();
  /** The room in a live copy that each player who logged out there comes back to, by key. */
  readonly returning = new Map<string, Room>();
  /** Those that a prog has ended, until it has finished with them. */
  readonly marked = new Set<Instance>();
  /** In all private copies together. */
  copiedRooms = 0;
  readonly #byKey = new Map<string, Set<Instance>>();
  #templateRooms = new Set<string>();
  #version = -1;

  constructor(private readonly world: World) {}

  add(instance: Instance): void {
    this.all.add(instance);
    this.#byKey.set(instance.key, (this.#byKey.get(instance.key) ?? new Set<Instance>()).add(instance));
  }

  delete(instance: Instance): void {
    this.all.delete(instance);
    this.marked.delete(instance);
    this.#byKey.get(instance.key)?.delete(instance);
  }

  withKey(key: string): ReadonlySet<Instance> {
    return this.#byKey.get(key) ?? NONE;
  }

  #first(key: string, accepts: (instance: Instance) => boolean): Instance | undefined {
    for (const instance of this.withKey(key)) if (accepts(instance) && instance.isLive) return instance;
    return undefined;
  }

  /** With no owner: the shared one, or the oldest copy that was made for nobody. */
  ownedBy(owner: InstanceOwner | undefined, key: string): Instance | undefined {
    return this.#first(key, (instance) => instance.owner === owner);
  }

  /** Their party's comes before any that they had before joining it. */
  heldBy(player: Player, key: string): Instance | undefined {
    return (player.party && this.ownedBy(player.party, key)) ?? this.#first(key, (each) => each.isHeldBy(player));
  }

  /** The one that a player is in, or holds, or is registered with. */
  of(player: Player, key: string): Instance | undefined {
    const around = player.room.instance;
    if (around?.key === key && around.isLive) return around;
    return this.heldBy(player, key) ?? this.#first(key, (each) => each.members.has(player));
  }

  /** Whether the room with this key is only a pattern for copies. */
  isTemplate(roomKey: string): boolean {
    if (this.#version !== this.world.version) {
      const defs = [...this.world.library.all('instances').values()];
      this.#templateRooms = new Set(defs.flatMap((def) => (def.shared ? [] : def.rooms)));
      this.#version = this.world.version;
    }
    return this.#templateRooms.has(roomKey);
  }
}
