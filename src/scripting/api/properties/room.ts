import { isShut, setState, stateOf } from '../../../game/openings.js';
import { isDark } from '../../../game/visibility.js';
import { Refusal } from '../../../world/refusal.js';
import type { Exit, Room } from '../../../world/room.js';
import type { DoorState } from '../../../world/vocabulary.js';
import type { Zone } from '../../../world/zone.js';
import { type Properties, type Property, readable, settable } from '../declare.js';
import { toggle } from '../params.js';
import { numberedSlots } from './entity.js';

function secondsToReset({ resetTimer, world }: Zone): number {
  return resetTimer?.pending ? Math.max(0, Math.ceil((resetTimer.due - world.clock.now()) / 1000)) : 0;
}

export const ROOM_PROPERTIES: Properties<Room> = {
  desc: readable('string', 'Its description.', (room) => room.def.desc),
  sector: readable('string', 'Its terrain, such as `forest`.', (room) => room.def.sector),
  clan: readable('string', 'The clan that holds it, or empty.', (room) => room.def.clan ?? ''),
  owner: readable('string', 'The player who owns it, or empty.', (room) => room.def.owner ?? ''),
  healrate: readable('integer', 'Health regained here, in percent.', (room) => room.def.healRate),
  manarate: readable('integer', 'Mana regained here, in percent.', (room) => room.def.manaRate),
  brightness: readable('integer', '1 if there is light to see by, else 0.', (room) => (isDark(room) ? 0 : 1)),
  people: readable(
    'integer',
    'The same as `peoplecount`; `getchars` gives the characters.',
    (room) => room.people.length,
  ),
  peoplecount: readable('integer', 'How many players and mobs are here.', (room) => room.people.length),
  playercount: readable('integer', 'How many players are here.', (room) => room.players.length),
  contents: readable('OBJ[]', 'What lies on the floor.', (room) => room.items),
  instance: readable('INSTANCE?', 'The instance that it is part of.', (room) => room.instance),
  zone: readable('ZONE', 'Its zone.', (room) => room.zone),
  zonekey: readable('string', "Its zone's key.", (room) => room.zone.key),
  zonename: readable('string', "Its zone's name.", (room) => room.zone.name),
  repoptime: readable('integer', 'Seconds until its zone resets.', (room) => secondsToReset(room.zone)),
  ...numberedSlots<Room>('data', "The room's `TAG0.data#`.", (room, slot) => [room.tags, `data${slot}`]),
  ...numberedSlots<Room>('zonedata', "The zone's `TAG0.data#`.", (room, slot) => [room.zone.tags, `data${slot}`]),
};

export const ZONE_PROPERTIES: Properties<Zone> = {
  playercount: readable('integer', 'How many players are in it.', (zone) => zone.players.size),
  repoptime: readable('integer', 'Seconds until it resets.', secondsToReset),
};

function doorFlag(help: string, get: (exit: Exit) => boolean, on: DoorState, off: DoorState): Property<Exit> {
  return settable(toggle(), `${help} Setting it moves both sides, with no message.`, get, (exit, wanted) => {
    if (!stateOf(exit)) throw new Refusal('this exit has no door');
    if (wanted !== get(exit)) setState(exit, wanted ? on : off);
  });
}

export const EXIT_PROPERTIES: Properties<Exit> = {
  keyword: readable('string', "The door's keywords, or empty.", (exit) => exit.def.door ?? ''),
  target: readable('ROOM?', 'Where it leads.', (exit) => exit.to),
  open: doorFlag('Whether it can be walked through.', (exit) => !isShut(exit), 'open', 'closed'),
  closed: doorFlag('Whether its door is closed, locked or not.', isShut, 'closed', 'open'),
  locked: doorFlag('Whether its door is locked.', (exit) => stateOf(exit) === 'locked', 'locked', 'closed'),
};
