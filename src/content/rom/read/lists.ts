/** The sections whose entries have no `#vnum`. */
import { quote } from '../warnings.js';
import type { RomArea, RomReset } from './records.js';
import type { Scanner } from './scanner.js';

const SOCIAL_MESSAGES = 8;

/** Skips `*` comments, and says whether an entry follows instead of the closing S. */
function hasEntry(scan: Scanner): boolean {
  while (scan.peek() === '*') scan.restOfLine();
  if (scan.peek() === '#' || !scan.peek()) scan.expected('the closing S');
  return !scan.accept(/S/y);
}

export function readResets(scan: Scanner, area: RomArea): void {
  while (hasEntry(scan)) {
    const at = scan.place();
    const command = scan.accept(/[MOPGEDR]/y) as RomReset['command'] | undefined;
    if (!command) {
      scan.warnings.add(at, `unknown reset ${quote(scan.restOfLine().trim())}; left out`);
      continue;
    }
    const number = (): number => scan.number(`an argument of the ${command} reset`);
    number();
    const args: RomReset['args'] = [number(), number(), 'GR'.includes(command) ? 0 : number(), 0];
    // Files from before ROM 2.4 lack the last limit.
    if ('MP'.includes(command) && scan.sees(/[-+]?\d/y)) args[3] = number();
    scan.restOfLine();
    area.resets.push({ at, command, args });
  }
}

export function readSpecials(scan: Scanner, area: RomArea): void {
  while (hasEntry(scan)) {
    const at = scan.place();
    if (scan.accept(/M/y)) {
      area.specials.push({ at, vnum: scan.number("a mob's vnum"), name: scan.word("a special's name") });
      scan.restOfLine();
    } else scan.warnings.add(at, `unknown kind of special ${quote(scan.restOfLine().trim())}; left out`);
  }
}

export function readShops(scan: Scanner, area: RomArea): void {
  for (;;) {
    const at = scan.place();
    const vnum = scan.number("a shopkeeper's vnum, or the closing 0");
    if (vnum === 0) return;
    area.shops.push({
      at,
      vnum,
      buys: Array.from({ length: 5 }, () => scan.number('an item type')),
      markup: scan.number('the selling rate'),
      offer: scan.number('the buying rate'),
      opens: scan.number('the opening hour'),
      closes: scan.number('the closing hour'),
    });
    scan.restOfLine();
  }
}

export function readHelps(scan: Scanner, area: RomArea): void {
  for (;;) {
    const at = scan.place();
    const level = scan.number("a help's level");
    const keywords = scan.string("a help's keywords");
    if (keywords.startsWith('$')) return;
    area.helps.push({ at, level, keywords, desc: scan.string("a help's text") });
  }
}

export function readSocials(scan: Scanner, area: RomArea): void {
  for (;;) {
    const at = scan.place();
    const name = scan.word("a social's name, or #0,");
    if (name === '#0') return;
    scan.restOfLine();
    const messages: string[] = [];
    while (messages.length < SOCIAL_MESSAGES && scan.peek() && !scan.sees(/#0\s/y)) {
      const message = scan.restOfLine().trim();
      if (message === '#') break;
      messages.push(message === '$' ? '' : message);
    }
    area.socials.push({ at, name, messages });
  }
}
