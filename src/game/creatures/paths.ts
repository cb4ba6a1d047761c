/** Distances and routes, in steps between rooms. None leads into or out of an instance's copy. */
import type { Exit, Room } from '../../world/room.js';

/** Keeps a search quick however large the world is. */
export const MOST_SEARCHED = 5000;

export interface Reached {
  room: Room;
  steps: number;
  /** The exit of the starting room that leads there soonest. */
  first: Exit | undefined;
}

/** The starting room, then the others, nearest first. */
export function* roomsAround(from: Room, mayPass: (exit: Exit, to: Room) => boolean = () => true): Generator<Reached> {
  const reached = new Map<Room, Reached>([[from, { room: from, steps: 0, first: undefined }]]);
  for (const here of reached.values()) {
    yield here;
    for (const exit of here.room.exits) {
      const { to } = exit;
      if (!to || to.copy !== from.copy || reached.has(to) || reached.size >= MOST_SEARCHED) continue;
      if (mayPass(exit, to)) reached.set(to, { room: to, steps: here.steps + 1, first: here.first ?? exit });
    }
  }
}

export function route(from: Room, to: Room, mayPass?: (exit: Exit, to: Room) => boolean): Reached | undefined {
  for (const reached of roomsAround(from, mayPass)) if (reached.room === to) return reached;
  return undefined;
}

export function roomsWithin(from: Room, steps: number): Room[] {
  const rooms: Room[] = [];
  for (const reached of roomsAround(from)) {
    if (reached.steps > steps) break;
    rooms.push(reached.room);
  }
  return rooms;
}
