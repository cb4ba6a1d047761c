import type { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import type { Mob } from '../../world/mob.js';
import { fire, type Outcome } from '../../world/triggers.js';
import { canSee, canSeeItem } from '../visibility.js';

function notice<T extends Character | Item>(mob: Mob, things: T[], look: (thing: T) => Outcome): T[] {
  const { room } = mob;
  const isNear = (thing: T): boolean => mob.ingame && mob.room === room && thing.ingame && thing.location === room;
  const seen: T[] = [];
  for (const thing of things) {
    const outcome = isNear(thing) ? look(thing) : 'zero';
    if (outcome === 'stop') break;
    if (outcome !== 'zero') seen.push(thing);
  }
  return seen.filter(isNear);
}

/** Those in its room whom it can see, and whom its triggers do not have it overlook. */
export function noticePeople(mob: Mob): Character[] {
  const visible = [...mob.room.players, ...mob.room.mobs].filter((ch) => ch !== mob && !ch.disabled && canSee(mob, ch));
  return notice(mob, visible, (ch) => fire(mob, 'npclookatchar', { ch }));
}

export function noticeItems(mob: Mob): Item[] {
  const visible = mob.room.items.filter((item) => canSeeItem(mob, item));
  const seen = notice(mob, visible, (item) => fire(mob, 'npclookatitem', { obj: item, other: item }));
  return seen.filter((item) => item.holder === mob.room);
}
