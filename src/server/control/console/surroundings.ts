import type { NearbyRoom, Surroundings } from '../../../protocol/console.js';
import { stripColour } from '../../../text/colour.js';
import type { Room } from '../../../world/room.js';

const MOST_ROOMS = 80;

export function surroundingsOf(here: Room): Surroundings {
  const found = new Set([here]);
  const rooms: NearbyRoom[] = [];
  // A set is walked in the order of insertion, additions included, which makes this breadth-first.
  for (const { key, exits } of found) {
    for (const { to } of exits) if (to && found.size < MOST_ROOMS) found.add(to);
    rooms.push({
      key,
      exits: exits.flatMap(({ direction, to, state }) => (to ? { direction, to: to.key, shut: state !== 'open' } : [])),
    });
  }
  return { name: stripColour(here.name), rooms };
}
