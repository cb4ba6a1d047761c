/** Who is fighting whom. */
import type { Character } from '../../world/character.js';
import { Mob } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import { fire } from '../../world/triggers.js';
import { cure } from '../affects.js';
import { areRivals, areTeammates } from '../battlegrounds/team.js';
import { isRaider } from '../community/raids.js';
import { areAllies, principalOf } from '../groups.js';
import { fightRound } from './round.js';

export const ROUND_MS = 2000;
const ROUND = 'combat round';

export const canReach = (ch: Character, other: Character | undefined): other is Character =>
  !!other && ch.ingame && other.ingame && ch.room === other.room && !other.dying && !ch.disabled && !other.disabled;

export const attackersOf = (ch: Character): Character[] => ch.room.people.filter((other) => other.opponent === ch);

/** Players depend on it, so they can neither kill it nor spirit it away. */
export function isInService(mob: Mob): boolean {
  const serves = !!mob.def.shop || mob.is('trainer') || mob.is('teacher') || mob.is('healer') || mob.is('pet');
  return serves && principalOf(mob) === mob;
}

/** Why the rules forbid this attack, as an act message, if they do. Progs are not bound by it. */
export function whyNotAttack(ch: Character, victim: Character): string | undefined {
  if (victim === ch) return 'You cannot attack yourself.';
  if (ch.opponent === victim || victim.opponent === ch) return undefined;
  if (ch.room.is('safe')) return 'You cannot fight here.';
  if (areTeammates(ch, victim) || (areAllies(ch, victim) && !areRivals(ch, victim)))
    return 'You cannot attack $N, who is on your side.';
  if (ch.affected('calm')) return 'You cannot work up the anger.';
  const [attacker, defender] = [principalOf(ch), principalOf(victim)];
  if (victim instanceof Mob && attacker instanceof Player && isInService(victim))
    return 'You cannot attack $N: the town needs $M.';
  const isDuel = attacker instanceof Player && defender instanceof Player && !isRaider(defender);
  return isDuel && !areRivals(ch, victim) && !ch.world.settings.pvp && !ch.room.is('arena')
    ? 'You cannot attack other players here.'
    : undefined;
}

/** Sets one character on another. The first round comes later. */
export function engage(ch: Character, victim: Character): void {
  const wasFighting = !!ch.opponent;
  ch.opponent = victim;
  if (wasFighting) return;
  for (const flag of ['asleep', 'hidden', 'invisible']) cure(ch, flag);
  ch.position = 'standing';
  ch.pulses ??= new Map();
  // A fight that is broken off and begun again keeps its rhythm, or fleeing would give extra blows.
  if (!ch.pulses.get(ROUND)?.pending) {
    const timer = ch.world.scheduler.after(ROUND_MS, ch, ROUND, () => {
      if (ch.opponent) {
        timer.start(ROUND_MS);
        fightRound(ch);
      } else if (ch instanceof Mob && principalOf(ch) === ch && !ch.affected('asleep'))
        ch.position = ch.def.defaultPosition ?? ch.def.position;
    });
    ch.pulses.set(ROUND, timer);
  }
  ch.world.events.emit('fight', ch);
}

/** Whether its next blows are already on their way. */
export const hasRoundPending = (ch: Character): boolean => !!ch.pulses?.get(ROUND)?.pending;

/** Makes sure that both are fighting, keeping whatever opponents they have. */
export function provoke(ch: Character, victim: Character): void {
  if (ch === victim || !canReach(ch, victim) || ch.dying) return;
  if (!ch.opponent) engage(ch, victim);
  if (victim.opponent || !canReach(ch, victim)) return;
  engage(victim, ch);
  fire(victim, 'kill', { ch });
}

/** Takes a character out of the fight. Those who were hitting it turn on whoever is hitting them. */
export function disengage(ch: Character): void {
  ch.opponent = undefined;
  for (const other of attackersOf(ch)) other.opponent = attackersOf(other)[0];
}
