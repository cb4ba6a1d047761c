import { refuse } from '../warnings.js';
import type { Numbered, RomDetail } from './records.js';
import type { Scanner } from './scanner.js';

export const SECTION_START = /#[A-Za-z$]/y;

/** Reads `#vnum` records into `records`, up to `#0`. */
export function readNumbered<T extends Numbered>(
  scan: Scanner,
  kind: string,
  records: T[],
  read: (scan: Scanner, head: Numbered) => T,
): void {
  while (!scan.sees(SECTION_START)) {
    const at = scan.place();
    if (!scan.accept(/#/y)) scan.expected(`the next ${kind}'s #vnum, or #0,`, 'look above for a missing or stray ~');
    const vnum = scan.number('a vnum');
    if (vnum === 0) return;
    if (vnum < 0) refuse(at, `${kind} ${vnum} has a negative vnum`);
    scan.subject = `${kind} ${vnum}`;
    records.push(read(scan, { at, vnum }));
  }
  scan.warnings.add(scan.place(), `the ${kind}s above do not end with #0`);
}

export function readDetail(scan: Scanner): RomDetail {
  return {
    at: scan.place(),
    keywords: scan.string("an extra description's keywords"),
    desc: scan.string('an extra description'),
  };
}

export function readNames(scan: Scanner): { keywords: string; name: string; long: string } {
  return {
    keywords: scan.string('the keywords'),
    name: scan.string('the short description'),
    long: scan.string('the long description'),
  };
}
