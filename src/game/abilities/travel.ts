/** Where magic can take people. */

import type { Character } from '../../world/character.js';
import { Mob } from '../../world/mob.js';
import type { Room } from '../../world/room.js';
import type { RoomFlag } from '../../world/vocabulary.js';
import { isWalled } from '../../world/walls.js';
import { isConfined, mayLeave, relocate } from '../actions/movement.js';
import { isInService } from '../combat/fight.js';

const WARDS: RoomFlag[] = ['norecall', 'private', 'solitary', 'staff', 'heroes', 'newbies', 'nowhere'];

/** A room with no way out is a trap or a builder's store, and an instance's copy is open only `from` inside. */
export const isOpenToMagic = (room: Room, from?: Room): boolean =>
  room.ingame &&
  !room.isTemplate &&
  (!room.copy || room.copy === from?.copy) &&
  room.exits.some((exit) => exit.to) &&
  !isWalled(room) &&
  !room.is('nowarpto') &&
  !WARDS.some((flag) => room.is(flag));

export function travelByMagic(ch: Character, to: Room): boolean {
  const isHeld =
    ch.room.is('norecall') ||
    ch.room.is('noteleport') ||
    ch.disabled ||
    ch.affected('cursed') ||
    (ch instanceof Mob && isInService(ch));
  if (isHeld || to === ch.room || isConfined(ch, to)) return false;
  if (to !== ch.world.recallRoom && !isOpenToMagic(to, ch.room)) return false;
  return mayLeave(ch) && relocate(ch, to, { leaving: '$n vanishes.', arriving: '$n appears out of thin air.' });
}
