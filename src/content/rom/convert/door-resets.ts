import type { ExitDef, RoomDef } from '../../../world/definitions.js';
import { DIRECTIONS, OPPOSITE } from '../../../world/directions.js';
import { DOOR_STATES } from '../../../world/vocabulary.js';
import type { RomReset } from '../read/records.js';
import type { Entry } from './entry.js';

/** Applies `D` and `R` resets to rooms. */
export class DoorResets {
  readonly #reset = new Set<ExitDef>();

  constructor(private readonly rooms: Map<string, RoomDef>) {}

  apply(entry: Entry, { command, args: [vnum, which, setting] }: RomReset): void {
    const key = entry.key('room', vnum, 'left out');
    const room = this.rooms.get(key ?? '');
    if (!room) return;
    if (command === 'R') {
      room.shuffle = DIRECTIONS.slice(0, entry.number(which, 'the number of exits', 0, DIRECTIONS.length));
      return;
    }
    const direction = DIRECTIONS[which];
    const exit = direction && room.exits[direction];
    const state = DOOR_STATES[setting];
    if (!exit?.door) entry.warn(`room ${vnum} has no door in direction ${which}; left out`);
    else if (!state) entry.warn(`unknown door state ${setting}; left out`);
    else {
      exit.state = state;
      this.#reset.add(exit);
      // Both sides move together here, so a side without a reset of its own must not undo this one.
      const back = direction && this.rooms.get(exit.to ?? '')?.exits[OPPOSITE[direction]];
      if (back?.door && back.to === key && !this.#reset.has(back)) back.state = state;
    }
  }
}
