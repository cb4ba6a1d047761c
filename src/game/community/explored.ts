import { z } from 'zod';
import type { Character } from '../../world/character.js';
import type { Player } from '../../world/player.js';
import { Slice } from '../../world/slice.js';

/** `rooms` is keys between spaces, less the zone's name, since it is written with every save of a walking player. */
const EXPLORED = new Slice('explored', () => ({ zones: [] as { zone: string; count: number; rooms: string }[] }), {
  zones: z.object({ zone: z.string(), count: z.number(), rooms: z.string() }),
});

const recordHere = (ch: Character) => EXPLORED.of(ch).zones.find(({ zone }) => zone === ch.room.zone.key);

export const explored = (ch: Character): number => EXPLORED.of(ch).zones.reduce((sum, { count }) => sum + count, 0);
export const exploredHere = (ch: Character): number => recordHere(ch)?.count ?? 0;

export function explore(player: Player): void {
  const { key, zone } = player.room;
  const id = key.startsWith(`${zone.key}-`) ? key.slice(zone.key.length) : key;
  const known = recordHere(player);
  if (known?.rooms.includes(` ${id} `)) return;
  const record = known ?? { zone: zone.key, count: 0, rooms: ' ' };
  const { zones } = EXPLORED.edit(player);
  if (!known) zones.push(record);
  record.count++;
  record.rooms += `${id} `;
}
