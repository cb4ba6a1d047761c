import type { Character } from '../world/character.js';
import type { Item } from '../world/item.js';
import type { Room } from '../world/room.js';

export function isOutdoors(room: Room): boolean {
  return !room.is('indoors') && room.def.sector !== 'inside' && !room.items.some((item) => item.is('roof'));
}

const shines = (item: Item): boolean => (item.def.type === 'light' || item.is('light')) && item.def.hours !== 0;
const bearsLight = (ch: Character): boolean => ch.items.some((item) => item.worn && shines(item));

export function isDark(room: Room): boolean {
  if (room.is('lit')) return false;
  const unlit = room.is('dark') || (isOutdoors(room) && room.def.sector !== 'city' && room.world.calendar.isNight);
  return unlit && !room.items.some(shines) && !room.players.some(bearsLight) && !room.mobs.some(bearsLight);
}

/** Mobs know the dark that they live in. */
export function canSeeIn(ch: Character, room: Room): boolean {
  return !ch.affected('blind') && (ch.kind === 'mob' || !isDark(room) || ch.affected('dark-vision'));
}

export function canSee(ch: Character, other: Character): boolean {
  if (ch === other) return true;
  if (!canSeeIn(ch, ch.room) && (ch.affected('blind') || !ch.affected('infrared'))) return false;
  return !isConcealedFrom(ch, other);
}

/** Invisible or hidden, whatever the light. */
export function isConcealedFrom(ch: Character, other: Character): boolean {
  if (ch === other) return false;
  if (other.disabled) return true;
  if (other.affected('invisible') && !ch.affected('detect-invis')) return true;
  return other.affected('hidden') && !ch.affected('detect-hidden');
}

/** What one carries can be found by touch. */
export function canSeeItem(ch: Character, item: Item): boolean {
  if (item.is('unseen')) return false;
  if (item.is('invis') && !ch.affected('detect-invis')) return false;
  if (item.is('vis-death') && item.carrier?.kind === 'mob' && item.carrier !== ch) return false;
  if (item.carrier === ch) return true;
  return canSeeIn(ch, ch.room) || (item.is('glow') && !ch.affected('blind'));
}
