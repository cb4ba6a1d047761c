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
    this.#byKey.get(instance.key)?.delete(instance);
  }

  withKey(key: string): ReadonlySet<Instance> {
    return this.#byKey.get(key) ?? NONE;
  }

  ownedBy(owner: InstanceOwner | undefined, key: string): Instance | undefined {
    for (const instance of this.withKey(key)) if (instance.owner === owner && !instance.closing) return instance;
    return undefined;
  }

  /** The one that a player is in, or that they or their party hold. */
  of(player: Player, key: string): Instance | undefined {
    const around = player.room.instance;
    if (around?.key === key) return around;
    return (player.party && this.ownedBy(player.party, key)) ?? this.ownedBy(player.key, key);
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
