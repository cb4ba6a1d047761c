import type { Player } from '../world/player.js';
import type { Room } from '../world/room.js';
import { Slice } from '../world/slice.js';
import type { World } from '../world/world.js';

const SAVE_POINT = new Slice('savepoint', () => ({ room: '' }));

/** A copy does not last, so its exit stands for it. */
export function setSavePoint(player: Player, room: Room): void {
  SAVE_POINT.edit(player).room = (room.copy?.exit ?? room).key;
}

/** Where they wake after dying. */
export function savePointOf(player: Player): Room {
  const room = player.world.rooms.get(SAVE_POINT.of(player).room);
  return room && !room.isTemplate ? room : player.world.recallRoom;
}

export function startSavePoints({ events }: World): void {
  // First, so that any other system's choice wins.
  events.prependListener('revive', (player, fate) => {
    fate.room = savePointOf(player);
  });
  events.on('death', (victim) => {
    victim.rooted = false;
  });
}
