import type { Mob } from '../../world/mob.js';
import type { Exit, Room } from '../../world/room.js';
import { isWalled } from '../../world/walls.js';
import { operate } from '../actions/doors.js';
import { walk } from '../actions/movement.js';
import { type Reached, route } from './paths.js';

const WALKING = 'walking';
/** At a speed of 100. */
export const STEP_MS = 2000;

export const isUnderWay = (mob: Mob): boolean => !!mob.pulses?.get(WALKING)?.pending;

/** A mob opens doors on its way, but has no key to any. */
export const wayFor = (mob: Mob, to: Room): Reached | undefined =>
  route(mob.room, to, (exit, next) => exit.state !== 'locked' && !isWalled(next));

export function stepThrough(mob: Mob, exit: Exit): boolean {
  if (exit.state === 'closed') operate(mob, 'open', exit);
  return mob.ingame && mob.room === exit.from && walk(mob, exit.direction);
}

export const isFreeToWalk = (mob: Mob): boolean =>
  mob.speed > 0 && !mob.disabled && !mob.rooted && mob.position === 'standing' && !mob.opponent && !mob.activity;

/** Replaces any earlier order. The mob stops for a fight and then goes on, and gives up if its way is gone. */
export function orderWalk(mob: Mob, to: Room): boolean {
  mob.pulses?.get(WALKING)?.end();
  if (!wayFor(mob, to)) return false;
  if (mob.room === to) return true;
  const pace = (): number => (STEP_MS * 100) / (mob.speed || 100);
  const timer = mob.world.scheduler.after(pace(), mob, WALKING, () => {
    const exit = wayFor(mob, to)?.first;
    if (!exit) return;
    timer.start(pace());
    if (isFreeToWalk(mob) && (!stepThrough(mob, exit) || mob.room === to)) timer.end();
  });
  mob.pulses ??= new Map();
  mob.pulses.set(WALKING, timer);
  return true;
}
