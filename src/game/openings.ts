import type { Item } from '../world/item.js';
import { Exit } from '../world/room.js';
import type { DoorState } from '../world/vocabulary.js';

/** A door or a container's lid: both open, close and lock by the same rules. */
export type Opening = Exit | Item;

export const doorName = (exit: Exit): string => exit.def.door?.split(' ')[0] ?? 'door';

/** A container whose definition has changed must still give up what is in it. */
export const holdsThings = (item: Item): boolean =>
  item.def.type === 'container' || item.def.type === 'corpse' || item.items.length > 0;

export const isShut = (opening: Opening): boolean => (stateOf(opening) ?? 'open') !== 'open';

/** Absent when there is no door or lid. */
export function stateOf(opening: Opening): DoorState | undefined {
  if (opening instanceof Exit) return opening.def.door ? opening.state : undefined;
  return opening.def.state;
}

export function setState(opening: Opening, state: DoorState): void {
  if (opening instanceof Exit) for (const side of [opening, opening.otherSide ?? opening]) side.state = state;
  else opening.alter({ state });
}
