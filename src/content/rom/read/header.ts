import { quote } from '../warnings.js';
import { SECTION_START } from './numbered.js';
import type { RomArea } from './records.js';
import type { Scanner } from './scanner.js';

/** What follows a key that another server added: a line of text, or numbers. */
const UNKNOWN_VALUE = /[^~\n]{0,500}~|[-\d][-\d \t]*/y;

/** Keys keep the vnums, so nothing is lost with their range. */
function skipVnums(scan: Scanner): void {
  for (const what of ['the lowest vnum', 'the highest vnum']) scan.number(what);
}

/** `#AREA`: file name, name, credits and range of vnums. */
export function readHeader(scan: Scanner, area: RomArea): void {
  const at = scan.place();
  const first = scan.string('the file name');
  if (scan.sees(SECTION_START)) {
    // Before ROM 2.4 the header was the credits alone.
    area.header ??= { at, name: '', credits: first };
    return;
  }
  const header = { at, name: scan.string("the area's name"), credits: scan.string('the credits') };
  area.header ??= header;
  if (scan.sees(SECTION_START)) scan.warnings.add(at, 'the header has no range of vnums');
  else skipVnums(scan);
}

/** `#AREADATA`: the online editor's keys and values. */
export function readKeyedHeader(scan: Scanner, area: RomArea): void {
  const at = scan.place();
  const texts = { name: '', credits: '', builders: '' };
  for (;;) {
    if (scan.sees(SECTION_START)) scan.expected('End');
    const keyAt = scan.place();
    const word = scan.word('End');
    const key = word.toLowerCase();
    if (key === 'end') break;
    if (key === 'name' || key === 'credits' || key === 'builders') texts[key] = scan.string(`the ${key}`);
    else if (key === 'vnums') skipVnums(scan);
    else if (key === 'security') {
      scan.number('the security');
      scan.warnings.dropped(keyAt, 'area security');
    } else {
      scan.warnings.add(keyAt, `unknown header field ${quote(word)}; skipped`);
      scan.accept(UNKNOWN_VALUE);
    }
  }
  const builders = /^none$/i.test(texts.builders) ? '' : texts.builders;
  if (builders && texts.credits) scan.warnings.dropped(at, 'area builders');
  area.header ??= { at, name: texts.name, credits: texts.credits || builders };
}
