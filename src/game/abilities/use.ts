import { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import { Player } from '../../world/player.js';
import { beginActivity } from '../activity.js';
import { provoke, whyNotAttack } from '../combat/fight.js';
import { act, refuse } from '../messages.js';
import { findItemNear, findPersonHere } from '../targets.js';
import { isHostile, release } from './effects.js';
import { type Ability, improve, proficiency } from './proficiency.js';
import { hindrance, noteSuccess, pay } from './readiness.js';

/** Whom or what a typed phrase means for this ability. If it is nobody, the user is told why. */
export function chooseTarget(ch: Character, ability: Ability, phrase: string): Character | Item | undefined {
  const reach = ability.def.target;
  if (reach === 'object')
    return findItemNear(ch, phrase) ?? void ch.send(phrase ? 'You do not see that here.' : 'On what?');
  if (reach !== 'enemy' && reach !== 'friend' && reach !== 'anyone') return ch;
  const target = phrase ? findPersonHere(ch, phrase) : reach === 'enemy' ? ch.opponent : ch;
  return target ?? void ch.send(phrase ? 'They are not here.' : 'On whom?');
}

/** False, with a message, if the rules of fighting forbid it. */
export function mayAim(ch: Character, ability: Ability, target: Character | Item): boolean {
  if (ability.def.target === 'enemies' && ch.room.is('safe')) return refuse(ch, 'You cannot fight here.');
  if (ability.def.target !== 'enemy' || !(target instanceof Character)) return true;
  const reason = whyNotAttack(ch, target);
  return !reason || refuse(ch, reason, { target });
}

const isAtHand = (ch: Character, target: Character | Item): boolean => target.ingame && target.location === ch.room;

function attempt(ch: Character, ability: Ability, target: Character | Item, text: string): void {
  const { kind, name, def } = ability;
  const reason = isAtHand(ch, target) ? hindrance(ch, ability) : 'Your target has gone.';
  if (reason) return void refuse(ch, reason);
  if (def.time && !mayAim(ch, ability, target)) return;
  // Even a novice mostly succeeds: a game of failures is no fun.
  const works = ch.world.random.chance(50 + proficiency(ch, ability) / 2);
  pay(ch, ability, works ? def.mana : Math.floor(def.mana / 2));
  if (works) {
    noteSuccess(ch, ability);
    if (kind === 'spell') act({ actor: ch, text: name }, 'You cast $t.', '$n casts $t.');
    if (isAtHand(ch, target)) release({ user: ch, ability, level: ch.level, text }, target);
  } else {
    act({ actor: ch, text: name }, kind === 'spell' ? 'You lose your concentration.' : 'Your $t fails.');
    if (isHostile(ability) && target instanceof Character) provoke(ch, target);
  }
  if (ch.ingame) improve(ch, ability);
}

/** Uses a spell or a skill at its full cost, in its own time. False if it could not be begun. */
export function useAbility(ch: Character, ability: Ability, target: Character | Item, text = ''): boolean {
  const { name, def } = ability;
  const reason = hindrance(ch, ability);
  if (reason) return refuse(ch, reason);
  if (!mayAim(ch, ability, target)) return false;
  const lag = ch.readyAt - ch.world.clock.now();
  if (lag > 0) {
    // One use can wait its turn, so that a player need not time their typing.
    ch.pulses ??= new Map();
    ch.pulses.get('next ability')?.end();
    const later = (): unknown =>
      isAtHand(ch, target) ? useAbility(ch, ability, target, text) : ch.send('Your target has gone.');
    ch.pulses.set('next ability', ch.world.scheduler.after(lag, ch, 'next ability', later));
    if (ch instanceof Player) ch.send(`You ready ${name}.`);
  } else if (def.time) {
    beginActivity(
      ch,
      name,
      def.time * 1000,
      () => attempt(ch, ability, target, text),
      () => ch.send(`Your ${name} is interrupted.`),
    );
    act({ actor: ch, text: name }, 'You begin $t.', '$n begins $t.');
  } else attempt(ch, ability, target, text);
  return true;
}
