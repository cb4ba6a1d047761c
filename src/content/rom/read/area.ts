import { quote, refuse, topOf, type Warnings } from '../warnings.js';
import { readHeader, readKeyedHeader } from './header.js';
import { readHelps, readResets, readShops, readSocials, readSpecials } from './lists.js';
import { readMob, readOldMob } from './mob.js';
import { readNumbered } from './numbered.js';
import { readObject, readOldObject } from './object.js';
import type { Numbered, RomArea, RomProg } from './records.js';
import { readRoom } from './room.js';
import { Scanner } from './scanner.js';

const readProg = (scan: Scanner, head: Numbered): RomProg => ({
  ...head,
  firstLine: scan.place().line,
  code: scan.string('the code'),
});

const SECTIONS: Record<string, (scan: Scanner, area: RomArea) => void> = {
  AREA: readHeader,
  AREADATA: readKeyedHeader,
  HELPS: readHelps,
  MOBILES: (scan, area) => readNumbered(scan, 'mob', area.mobs, readMob),
  MOBOLD: (scan, area) => readNumbered(scan, 'mob', area.mobs, readOldMob),
  OBJECTS: (scan, area) => readNumbered(scan, 'object', area.objects, readObject),
  OBJOLD: (scan, area) => readNumbered(scan, 'object', area.objects, readOldObject),
  ROOMS: (scan, area) => readNumbered(scan, 'room', area.rooms, readRoom),
  MOBPROGS: (scan, area) => readNumbered(scan, 'MOBprogram', area.progs, readProg),
  RESETS: readResets,
  SHOPS: readShops,
  SOCIALS: readSocials,
  SPECIALS: readSpecials,
};

/** A `#` that starts a line, and is followed by a known name, by the end mark, or by one word alone. */
const NEXT_SECTION = new RegExp(
  `#(?<=^[ \\t]{0,80}#)(?:\\$|(?:${Object.keys(SECTIONS).join('|')})\\b|[a-z]{4,}[ \\t]*$)`,
  'gim',
);

/** Throws a `ProblemError` at the first thing that cannot be read. */
export function readRomArea(file: string, text: string, warnings: Warnings): RomArea {
  const scan = new Scanner(file, text, warnings);
  const things = { rooms: [], mobs: [], objects: [], resets: [], shops: [], specials: [] };
  const area: RomArea = { file, ...things, helps: [], socials: [], progs: [] };
  let isArea = false;
  while (scan.peek() && !scan.sees(/#\s*\$/y)) {
    const at = scan.place();
    scan.subject = '';
    if (!scan.accept(/#/y)) scan.expected('a section such as #AREA or #ROOMS');
    if (scan.sees(/\d*[1-9]/y)) scan.expected('the name of a section', 'look above for a #0 that comes too early');
    const name = scan.word('the name of a section').toUpperCase();
    const read = SECTIONS[name];
    scan.subject = `#${name}`;
    if (read) {
      read(scan, area);
      isArea = true;
    } else {
      warnings.add(at, `unknown section ${quote(`#${name}`)}; skipped`);
      scan.skipTo(NEXT_SECTION);
    }
  }
  if (!isArea) refuse(topOf(file), 'this is not a ROM area: it has no section such as #AREA or #ROOMS');
  if (!scan.accept(/#\s*\$/y)) warnings.add(scan.place(), 'the file does not end with #$, so it may be cut short');
  else if (scan.skipTo(/#\w/g)) warnings.add(scan.place(), 'this comes after the closing #$; skipped');
  return area;
}
