import type { Character } from '../../world/character.js';
import { Mob } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import { argn, fire } from '../../world/triggers.js';
import type { Tactic } from '../../world/vocabulary.js';
import { triesPassive } from '../abilities/learning.js';
import { findAbility } from '../abilities/proficiency.js';
import { useAbility } from '../abilities/use.js';
import { CONFIG } from '../community/config.js';
import { isActive } from '../community/player-flags.js';
import { condition } from '../descriptions.js';
import { areAllies, principalOf } from '../groups.js';
import { act, actTo, refuse } from '../messages.js';
import { canSee } from '../visibility.js';
import { attackersOf, canReach, engage, hasRoundPending, provoke } from './fight.js';
import { flee, wantsToFlee } from './flee.js';
import { strike } from './strike.js';

const SKILLED_TACTICS: Tactic[] = ['kick', 'bash', 'berserk'];

/** All the blows of one round. */
export function strikeRound(ch: Character, victim: Character): void {
  const isQuick = ch.affected('haste') || (ch instanceof Mob && ch.def.tactics.includes('fast'));
  const extras = ch.affected('slow')
    ? []
    : [isQuick, triesPassive(ch, 'second attack', 0.6), triesPassive(ch, 'third attack', 0.35)];
  strike(ch, victim);
  for (const extra of extras) if (extra && ch.opponent === victim && canReach(ch, victim)) strike(ch, victim);
}

/** Starts a fight, or turns to another foe in one. */
export function attack(ch: Character, victim: Character): boolean {
  if (ch.opponent === victim) return refuse(ch, 'You are doing your best already.');
  const mustWait = hasRoundPending(ch);
  engage(ch, victim);
  if (mustWait) {
    act({ actor: ch, target: victim }, 'You turn on $N.', '$n turns on $N.', '$n turns on you.');
    provoke(ch, victim);
  } else strikeRound(ch, victim);
  return true;
}

function wouldAssist(helper: Character, ch: Character, foe: Character): boolean {
  if (areAllies(helper, foe)) return false;
  if (areAllies(helper, ch)) return true;
  if (!(helper instanceof Mob) || principalOf(helper) !== helper) return false;
  const has = (tactic: Tactic): boolean => helper.def.tactics.includes(tactic);
  if (!(ch instanceof Mob) || principalOf(ch) !== ch)
    return has('assist-players') && foe instanceof Mob && foe.is('aggressive');
  const sharesFaction = !!helper.def.faction && helper.def.faction === ch.def.faction;
  const sharesAlign = Math.sign(Math.trunc(helper.align / 350)) === Math.sign(Math.trunc(ch.align / 350));
  const isGuard = has('assist-guard') && ch.def.tactics.includes('assist-guard');
  return (
    sharesFaction ||
    isGuard ||
    has('assist-all') ||
    (has('assist-kind') && helper.key === ch.key) ||
    (has('assist-race') && helper.race === ch.race) ||
    (has('assist-align') && sharesAlign)
  );
}

function callForHelp(ch: Character, foe: Character): void {
  for (const helper of [...ch.room.mobs, ...((principalOf(ch) as Player).party?.members ?? [principalOf(ch)])]) {
    const isFree =
      !helper.opponent &&
      helper.position === 'standing' &&
      helper !== foe &&
      !(helper instanceof Player && !(isActive(helper) && CONFIG.autoassist.isOn(helper)));
    if (!isFree || !canReach(helper, foe) || !canSee(helper, foe) || !wouldAssist(helper, ch, foe)) continue;
    engage(helper, foe);
    act(
      { actor: helper, target: ch },
      'You come to the aid of $N.',
      '$n comes to the aid of $N.',
      '$n comes to your aid.',
    );
  }
}

function useTactics(mob: Mob, foe: Character): void {
  const { random } = mob.world;
  if (mob.def.tactics.includes('area-attack'))
    for (const other of attackersOf(mob)) if (other !== foe && canReach(mob, other)) strike(mob, other);
  const tactic = random.chance(25)
    ? random.pick(SKILLED_TACTICS.filter((each) => mob.def.tactics.includes(each)))
    : undefined;
  const skill = tactic && findAbility(mob.world, 'skill', tactic);
  if (skill && mob.opponent === foe && mob.readyAt <= mob.world.clock.now())
    useAbility(mob, skill, skill.def.target === 'self' ? mob : foe);
}

export function fightRound(ch: Character): void {
  if (!canReach(ch, ch.opponent)) ch.opponent = attackersOf(ch)[0];
  const foe = ch.opponent;
  if (!foe) return;
  const goesOn = (): boolean => ch.opponent === foe && canReach(ch, foe);
  const event = { ch: foe, numbers: [0, wantsToFlee(ch) ? -1 : ch.hp.percent] };
  const outcome = ch instanceof Mob ? fire(ch, 'npcactfight', event) : 'unheard';
  if (outcome === 'stop' || !goesOn() || (argn(event, 2, -1) < 0 && flee(ch))) return;
  callForHelp(ch, foe);
  if (goesOn() && !argn(event, 1) && !ch.activity && !ch.affected('asleep')) strikeRound(ch, foe);
  if (goesOn() && CONFIG.condition.isOn(ch)) actTo([ch], `$N ${condition(foe)}.`, { actor: ch, target: foe });
  if (!(ch instanceof Mob)) return;
  if (goesOn() && outcome !== 'zero') useTactics(ch, foe);
  if (goesOn()) fire(ch, 'fight', { ch: foe });
  if (goesOn()) fire(ch, 'hpcnt', { ch: foe });
}
