import { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import { whyNotAttack } from '../combat/fight.js';
import { refuse } from '../messages.js';
import { findItemNear, findPersonHere } from '../targets.js';
import type { Ability } from './proficiency.js';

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
