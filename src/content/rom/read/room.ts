import { readDetail } from './numbered.js';
import type { Numbered, RomExit, RomRoom } from './records.js';
import type { Scanner } from './scanner.js';

function readExit(scan: Scanner): RomExit {
  return {
    at: scan.place(),
    direction: scan.number("an exit's direction"),
    desc: scan.string("an exit's description"),
    keywords: scan.string("an exit's keywords"),
    locks: scan.number("an exit's kind of door"),
    key: scan.number("an exit's key"),
    to: scan.number("an exit's destination"),
  };
}

export function readRoom(scan: Scanner, head: Numbered): RomRoom {
  const name = scan.string('the name');
  const desc = scan.string('the description');
  scan.number('the area number');
  const flags = scan.flags('the room flags');
  const room: RomRoom = { ...head, name, desc, flags, sector: scan.number('the sector'), exits: [], details: [] };
  for (;;) {
    const field = scan.accept(/[DEHMCOS]/y) ?? scan.expected('a field (D, E, H, M, C or O) or the closing S');
    if (field === 'S') return room;
    if (field === 'D') room.exits.push(readExit(scan));
    if (field === 'E') room.details.push(readDetail(scan));
    if (field === 'H') room.healRate = scan.number('the healing rate');
    if (field === 'M') room.manaRate = scan.number('the mana rate');
    if (field === 'C') room.clan = scan.string('the clan');
    if (field === 'O') room.owner = scan.string('the owner');
  }
}
