import { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import { Player } from '../../world/player.js';
import { beginActivity, interrupt } from '../activity.js';
import { provoke } from '../combat/fight.js';
import { act, refuse } from '../messages.js';
import { type Deposit, gathersHere, harvest, prospect, whyNotHarvest } from '../resources.js';
import { mayAim } from './aiming.js';
import { type Attempt, difficultyOf, isAtHand, objection, plan, roll, start, succeed } from './attempt.js';
import { isHostile, release } from './effects.js';
import { improve } from './learning.js';
import type { Ability } from './proficiency.js';
import { noteSuccess, pay } from './readiness.js';
import { consult } from './stages.js';

function abort(attempt: Attempt, reason: string): void {
  if (consult(attempt, 'abort').outcome !== 'stop' && reason) refuse(attempt.user, reason);
}

function fail(attempt: Attempt): void {
  const { user, ability, target, mana } = attempt;
  const { outcome } = consult(attempt, 'fail');
  const isSpell = ability.kind === 'spell';
  if (!user.ingame) return;
  pay(user, ability, isSpell && outcome === 'stop' ? 0 : Math.floor(mana / 2));
  if (!isSpell) act({ actor: user, text: ability.name }, 'Your $t fails.');
  else if (outcome !== 'stop' && outcome !== 'zero') user.send('You lose your concentration.');
  if (isHostile(ability) && target instanceof Character) provoke(user, target);
  if (outcome !== 'stop') improve(user, ability);
}

function finish(attempt: Attempt, deposit: Deposit | undefined): void {
  const { user } = attempt;
  const reason = objection(attempt, false) ?? (deposit && whyNotHarvest(user, deposit));
  if (reason !== undefined) return void abort(attempt, reason);
  const { ability, target } = attempt;
  if (attempt.milliseconds && !mayAim(user, ability, target)) return void abort(attempt, '');
  if (!roll(attempt)) return void fail(attempt);
  pay(user, ability, attempt.mana);
  if (!succeed(attempt)) return;
  noteSuccess(user, ability);
  if (ability.kind === 'spell') act({ actor: user, text: ability.name }, 'You cast $t.', '$n casts $t.');
  if (deposit) harvest(user, deposit);
  if (isAtHand(attempt)) release(attempt, target);
  improve(user, ability);
}

/** One use can wait its turn, so that a player need not time their typing. */
function queue(ch: Character, ability: Ability, target: Character | Item, text: string, lag: number): void {
  ch.pulses ??= new Map();
  ch.pulses.get('next ability')?.end();
  const timer = ch.world.scheduler.after(lag, ch, 'next ability', () => useAbility(ch, ability, target, text));
  ch.pulses.set('next ability', timer);
  if (ch instanceof Player) ch.send(`You ready ${ability.name}.`);
}

/** Uses a spell or a skill at its full cost, in its own time. False if it could not be begun. */
export function useAbility(ch: Character, ability: Ability, target: Character | Item, text = ''): boolean {
  const attempt = plan({ user: ch, ability, level: ch.level, text }, target);
  const reason = objection(attempt, true);
  if (reason !== undefined) return !!reason && refuse(ch, reason);
  if (!mayAim(ch, attempt.ability, attempt.target)) return false;
  const lag = ch.readyAt - ch.world.clock.now();
  if (lag > 0) {
    queue(ch, ability, target, text, lag);
    return true;
  }
  const gathers = gathersHere(ch, ability);
  const deposit = gathers ? prospect(ch, ability) : undefined;
  if (gathers && !deposit) return false;
  interrupt(ch);
  if (!ch.ingame || !start(attempt, deposit?.resource.difficulty ?? difficultyOf(ch, attempt.ability))) return false;
  const { kind, name } = attempt.ability;
  if (attempt.milliseconds) {
    const interrupted = (): void => abort(attempt, `Your ${name} is interrupted.`);
    beginActivity(ch, name, attempt.milliseconds, () => finish(attempt, deposit), interrupted);
    act({ actor: ch, text: kind === 'spell' ? `to cast ${name}` : name }, 'You begin $t.', '$n begins $t.');
  } else finish(attempt, deposit);
  return true;
}
