/** The mobs that `monster` has made, and what to run when each is killed. */
import type { Character } from '../../world/character.js';
import type { Entity } from '../../world/entity.js';
import type { Mob } from '../../world/mob.js';
import type { World } from '../../world/world.js';
import type { Zone } from '../../world/zone.js';
import { principalOf } from '../groups.js';

export interface Spawning {
  prog: string | undefined;
  /** The default object and the actor of the run that made it. */
  maker: Entity;
  self: Character | undefined;
}

const spawnings = new WeakMap<Character, Spawning>();
const byZone = new WeakMap<Zone, Set<Mob>>();

export function noteSpawn(mob: Mob, spawning: Spawning): void {
  const { zone } = mob.room;
  const mobs = byZone.get(zone) ?? new Set();
  byZone.set(zone, mobs.add(mob));
  spawnings.set(mob, spawning);
  mob.own({ end: () => mobs.delete(mob) });
}

/** Those made in the zone that are alive, wherever they are now. */
export function spawnedIn(zone: Zone, accepts: (prog: string | undefined) => boolean): Mob[] {
  return [...(byZone.get(zone) ?? [])].filter((mob) => !mob.dying && accepts(spawnings.get(mob)?.prog));
}

export function startSpawns(world: World): void {
  world.events.on('death', (victim, killer) => {
    const { prog, maker, self } = spawnings.get(victim) ?? {};
    // The run does not belong to the victim, so that it can wait.
    const owner = maker?.ingame ? maker : victim.room.zone;
    if (!prog || !owner.ingame) return;
    const event = { ch: killer && principalOf(killer), other: victim, text: victim.key };
    world.progs.run({ type: 'death', prog }, owner, self?.ingame ? self : undefined, event);
  });
}
