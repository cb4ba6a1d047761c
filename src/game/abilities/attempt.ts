/** The steps that casting by hand, casting from an object and using a skill have in common. */
import type { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import { argn } from '../../world/triggers.js';
import { refuse } from '../messages.js';
import { chooseTarget, mayAim } from './aiming.js';
import type { Use } from './effects.js';
import { type Ability, proficiency } from './proficiency.js';
import { hindrance } from './readiness.js';
import { chosenSpell, consult, type Verdict } from './stages.js';

/** A use that has not yet taken effect. Progs can change any of it. */
export interface Attempt extends Use {
  target: Character | Item;
  mana: number;
  milliseconds: number;
}

const USUAL_DIFFICULTY = 25;
const TICK_MS = 100;
const LONGEST_TICKS = 36_000;

export function plan(use: Use, target: Character | Item): Attempt {
  const { def } = use.ability;
  use.user.act = target;
  return { ...use, target, mana: use.source ? 0 : def.mana, milliseconds: def.time * 1000 };
}

export const isAtHand = ({ user, target }: Attempt): boolean => target.ingame && target.location === user.room;

export function difficultyOf(ch: Character, ability: Ability): number {
  return ability.def.difficulty ?? Math.min(USUAL_DIFFICULTY, proficiency(ch, ability));
}

/** Rolls against `ACTDIFF`, and leaves it negative on a failure. Even a novice mostly succeeds: failing is no fun. */
export function roll({ user, ability }: Attempt): boolean {
  const [{ difficulty }, known] = [user, proficiency(user, ability)];
  const risk = Math.min(95, ((100 - known) / 2) * (difficulty / USUAL_DIFFICULTY));
  const works = difficulty >= 0 && difficulty <= known && user.world.random.chance(100 - risk);
  if (!works) user.difficulty = -Math.abs(difficulty);
  return works;
}

/** Takes up the spell that a prog has asked for. False if that one has no target. */
function follow(attempt: Attempt, verdict: Verdict): boolean {
  const { user, ability, text = '' } = attempt;
  const chosen = chosenSpell(user, ability, verdict);
  const target = chosen.def.target === ability.def.target ? attempt.target : chooseTarget(user, chosen, text);
  if (!target) return false;
  Object.assign(attempt, { ability: chosen, target });
  return chosen === ability || mayAim(user, chosen, target);
}

/** Why it cannot be done now, if it cannot; empty if its user has been told. `isTest` is true before it is begun. */
export function objection(attempt: Attempt, isTest: boolean): string | undefined {
  const { user, ability, source } = attempt;
  if (!isAtHand(attempt)) return 'Your target has gone.';
  if (ability.kind === 'spell') {
    const verdict = consult(attempt, 'select', [attempt.mana, Number(isTest)]);
    if (verdict.outcome === 'stop') return `You cannot cast ${ability.name} now.`;
    attempt.mana = argn(verdict, 2);
    if (!follow(attempt, verdict)) return '';
    if (verdict.outcome === 'zero') return undefined;
  }
  return source ? undefined : hindrance(user, ability, attempt.mana);
}

/** Sets its difficulty and its time. False if a prog has stopped it. */
export function start(attempt: Attempt, difficulty: number): boolean {
  const { user, ability } = attempt;
  const ticks = Math.round(attempt.milliseconds / TICK_MS);
  user.difficulty = difficulty;
  const verdict = consult(attempt, 'start', [difficulty, ticks]);
  if (verdict.outcome === 'stop') return ability.kind === 'spell' && refuse(user, 'Your spell fails.');
  if (argn(verdict, 2) !== difficulty) user.difficulty = argn(verdict, 2);
  if (argn(verdict, 3) !== ticks) attempt.milliseconds = argn(verdict, 3, 0, LONGEST_TICKS) * TICK_MS;
  return follow(attempt, verdict);
}

/** Sets its level. False if a prog has spoilt it. */
export function succeed(attempt: Attempt): boolean {
  const { user, ability, target } = attempt;
  user.act = target;
  const verdict = consult(attempt, 'success', [attempt.level]);
  attempt.level = argn(verdict, 2, 0, 1_000_000);
  return verdict.outcome !== 'stop' || (ability.kind === 'spell' && refuse(user, 'Your spell fails.'));
}
