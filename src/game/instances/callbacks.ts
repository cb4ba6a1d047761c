/** Vana's callbacks: the global functions of an instance's prog that hear of what happens in it. */
import type { Character } from '../../world/character.js';
import type { Instance } from '../../world/instance.js';
import { Mob } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import type { Room } from '../../world/room.js';
import type { TagValue } from '../../world/tags.js';
import type { World } from '../../world/world.js';
import { principalOf } from '../groups.js';
import { holdingMarked } from './life-cycle.js';

export function notify(
  instance: Instance | undefined,
  callback: string,
  args: TagValue[],
  ch?: Character,
  other?: Character,
): void {
  if (instance?.isLive) instance.script?.call(callback, args, undefined, { ch, other });
}

/** As a list that their progs cannot disturb. */
export function instancesWhere(world: World, accepts: (instance: Instance) => boolean): Instance[] {
  return [...world.instances.all].filter(accepts);
}

export const isPartyLeader = (player: Player): boolean => player.party?.leader === player;

function notifyOfMob(mob: Mob, callback: string, cause?: Character, ...more: number[]): void {
  const { instance, key } = mob.room;
  if (instance) notify(instance, callback, [mob.key, mob.gid, key, ...more], cause && principalOf(cause), mob);
}

const unannounced = new WeakSet<Character>();

/** The first move that the player makes in `move` calls no `changeMap`. */
export function withoutChangeMap(player: Player, move: () => void): void {
  unannounced.add(player);
  try {
    move();
  } finally {
    unannounced.delete(player);
  }
}

function changeMap(ch: Character, from: Room, to: Room): void {
  if (!(ch instanceof Player) || unannounced.delete(ch) || !(from.instance || to.instance)) return;
  // An instance that ends as its last player leaves must not take them to its exit in place of where they are going.
  holdingMarked(ch.world, () => {
    for (const instance of new Set([from.instance, to.instance]))
      if (ch.ingame && ch.room === from)
        notify(instance, 'changeMap', [ch.gid, to.key, from.key, isPartyLeader(ch)], ch);
  });
}

export function startCallbacks(world: World): void {
  const { events } = world;
  events.on('moving', changeMap);
  events.on('spawn', (mob) => mob.ingame && notifyOfMob(mob, 'mobSpawn'));
  events.on('damaged', (victim, attacker) => {
    if (victim instanceof Mob && victim.is('friendly'))
      notifyOfMob(victim, 'friendlyHit', attacker, victim.hp.now, victim.hp.max);
  });
  events.on('death', (victim, killer) => {
    if (victim instanceof Mob) notifyOfMob(victim, 'mobDeath', killer);
    else
      for (const instance of instancesWhere(world, ({ members }) => members.has(victim as Player)))
        notify(instance, 'playerDeath', [victim.gid], victim, killer);
  });
}
