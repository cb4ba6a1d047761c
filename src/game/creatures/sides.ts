import type { Character } from '../../world/character.js';
import { Mob } from '../../world/mob.js';
import { areRivals } from '../battlegrounds/team.js';
import { principalOf } from '../groups.js';

function isWithPlayers(ch: Character): boolean {
  const principal = principalOf(ch);
  return !(principal instanceof Mob) || principal.is('friendly');
}

/** Players, their pets and `friendly` mobs are one side, and all other mobs the other, unless they fight. */
export function areEnemies(a: Character, b: Character): boolean {
  return a !== b && (a.opponent === b || b.opponent === a || areRivals(a, b) || isWithPlayers(a) !== isWithPlayers(b));
}

/** The target that a prog gave it, or else its opponent. */
export function targetOf(ch: Character): Character | undefined {
  const chosen = ch instanceof Mob ? ch.target : undefined;
  return [chosen, ch.opponent].find(
    (each) => each?.ingame && !each.dying && !each.disabled && each.room.copy === ch.room.copy,
  );
}

/** It starts no fight, but a mob that is in one turns on an enemy who is within reach. */
export function setTarget(mob: Mob, target: Character | undefined): void {
  mob.target = target;
  if (target && mob.opponent && target.room === mob.room && areEnemies(mob, target)) mob.opponent = target;
}
