import type { Character } from '../../world/character.js';
import type { Mob } from '../../world/mob.js';
import { argn, fire } from '../../world/triggers.js';
import { isShut } from '../openings.js';
import { isFreeToWalk, stepThrough, wayFor } from './walking.js';

/** One step of a mob that has its own ideas about following: toward its leader, or away. */
export function keepUp(mob: Mob, leader: Character): void {
  const event = { ch: leader, numbers: [0, 0, 0] };
  const outcome = fire(mob, 'npcactfollow', event);
  if (outcome === 'stop') mob.leader = undefined;
  if (outcome === 'stop' || outcome === 'zero' || !mob.ingame || !leader.ingame || !isFreeToWalk(mob)) return;
  const way = wayFor(mob, leader.room);
  if (!way) return;
  const [isFleeing, wanted, isExact] = [argn(event, 1) > 0, argn(event, 2), argn(event, 3) > 0];
  const withdraws = isFleeing ? way.steps <= wanted : isExact && way.steps < wanted;
  const others = mob.room.exits.filter(
    (exit) => exit !== way.first && exit.to && !exit.to.is('nomob') && !isShut(exit),
  );
  const exit = withdraws ? mob.world.random.pick(others) : !isFleeing && way.steps > wanted ? way.first : undefined;
  if (exit) stepThrough(mob, exit);
}

/** False if its trigger has a mob stand its ground. */
export function daresFlee(mob: Mob, from: Character): boolean {
  const event = { ch: from, numbers: [1, 0, 0] };
  const outcome = fire(mob, 'npcactfollow', event);
  return outcome !== 'stop' && outcome !== 'zero' && argn(event, 1) > 0 && mob.ingame;
}
