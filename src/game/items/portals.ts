import type { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import { Player } from '../../world/player.js';
import { isWalled } from '../../world/walls.js';
import { isConfined, isStillIn, mayLeave, relocate } from '../actions/movement.js';
import { cure } from '../affects.js';
import { dissolve } from '../item-timers.js';
import { actTo, actToRoom, refuse } from '../messages.js';
import { isShut } from '../openings.js';
import { spend } from './magic.js';

function whyNotEnter(ch: Character, portal: Item): string | undefined {
  const to = ch.room.resolve(portal.def.destination);
  if (portal.def.type !== 'portal' || !portal.ingame || portal.location !== ch.room) return 'You cannot enter $p.';
  if (ch.opponent) return 'You cannot walk away from a fight; try to flee.';
  if (isShut(portal)) return 'You cannot enter $p: it is closed.';
  if (!to || to === ch.room || isConfined(ch, to) || portal.def.uses === 0)
    return 'You cannot enter $p: it leads nowhere.';
  if (isWalled(to)) return 'You cannot enter $p: something bars the way.';
  const isStaff = ch instanceof Player && ch.hasRole('builder');
  return to.is('staff') && !isStaff ? 'You cannot go in there: it is private.' : undefined;
}

/** Followers come too, on their leader's charge, so that the last one never parts a group. */
export function enter(ch: Character, portal: Item): boolean {
  const from = ch.room;
  if (!whyNotEnter(ch, portal) && !mayLeave(ch)) return false;
  const reason = whyNotEnter(ch, portal);
  const to = ch.room.resolve(portal.def.destination);
  if (reason || !to) return refuse(ch, reason ?? '', { item: portal });
  spend(portal);
  const followers = from.people.filter((other) => other.leader === ch && !isConfined(other, to));
  for (const traveller of [ch, ...followers]) {
    const isFree = isStillIn(traveller, from) && !traveller.opponent && traveller.position === 'standing';
    if (traveller !== ch && (!isStillIn(ch, to) || !isFree || !mayLeave(traveller))) continue;
    cure(traveller, 'hidden');
    actTo([traveller], 'You step through $p.', { actor: traveller, item: portal });
    actToRoom(from, '$n steps through $p.', { actor: traveller, item: portal });
    if (isStillIn(traveller, from)) relocate(traveller, to, { arriving: '$n steps out of nowhere.' });
  }
  if (portal.ingame && portal.def.uses === 0 && !portal.is('precious')) {
    dissolve(portal);
    actToRoom(portal.location, '$t fades away.', { text: portal.name });
  }
  return true;
}
