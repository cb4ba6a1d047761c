import type { ExitDef, RoomDef } from '../../../world/definitions.js';
import { DIRECTIONS } from '../../../world/directions.js';
import type { RomExit, RomRoom } from '../read/records.js';
import { ROOM_BITS } from '../tables/flags.js';
import { DOOR_KINDS, SECTOR_NUMBERS } from '../tables/words.js';
import type { Entry } from './entry.js';

const ROM_DIRECTIONS = 6;
const DIAGONALS = `ROM has no directions 6 to 9; they are read as ${DIRECTIONS.slice(ROM_DIRECTIONS).join(', ')}`;

/** ROM puts these vnums, which are its home town's, under the law. */
const isLawful = (vnum: number): boolean => vnum >= 3000 && vnum < 3400;

function convertExit(entry: Entry, exit: RomExit, direction: string): ExitDef {
  const to = entry.optionalKey('room', exit.to, `the exit ${direction} leads nowhere`);
  const opening: ExitDef = { to, desc: entry.text(exit.desc), state: 'open', flags: [] };
  const flags = DOOR_KINDS[exit.locks];
  if (!flags) {
    if (exit.locks > 0) entry.warn(`unknown kind of door ${exit.locks}; the exit ${direction} has none`);
    if (exit.keywords.trim() || exit.key > 0) entry.drop('keywords and key of an exit with no door');
    return opening;
  }
  const key = entry.optionalKey('object', exit.key, `the door ${direction} has no key`);
  return { ...opening, door: entry.keywords(exit.keywords) || 'door', key, flags };
}

function convertExits(room: Entry, given: RomExit[]): RoomDef['exits'] {
  const exits: RoomDef['exits'] = {};
  for (const exit of given.toSorted((a, b) => a.direction - b.direction)) {
    const entry = room.at(exit.at);
    const direction = DIRECTIONS[exit.direction];
    if (!direction) {
      entry.warn(`unknown direction ${exit.direction}; the exit is left out`);
      continue;
    }
    if (exit.direction >= ROM_DIRECTIONS) entry.warnOncePerFile(DIAGONALS);
    if (exits[direction]) entry.warn(`this exit ${direction} replaces an earlier one`);
    exits[direction] = convertExit(entry, exit, direction);
  }
  return exits;
}

/** The resets then fill in its mobs, objects and door states. */
export function convertRoom(entry: Entry, room: RomRoom): RoomDef {
  const flags = entry.flags(room.flags, ROOM_BITS, 'room');
  if (isLawful(room.vnum) && !flags.includes('law')) flags.push('law');
  return {
    name: entry.name(room.name),
    desc: entry.text(room.desc),
    sector: SECTOR_NUMBERS[room.sector] ?? entry.warn(`unknown sector ${room.sector}; inside is used`) ?? 'inside',
    flags,
    healRate: entry.signed(room.healRate ?? 100, 'the healing rate'),
    manaRate: entry.signed(room.manaRate ?? 100, 'the mana rate'),
    clan: entry.keywords(room.clan ?? ''),
    owner: entry.keywords(room.owner ?? ''),
    exits: convertExits(entry, room.exits),
    shuffle: [],
    details: entry.details(room.details),
    mobs: [],
    objects: [],
    tags: {},
    triggers: [],
  };
}
