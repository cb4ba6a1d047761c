import { itemTypeOf } from '../tables/words.js';
import { readDetail, readNames } from './numbered.js';
import type { Numbered, RomObject } from './records.js';
import type { Scanner } from './scanner.js';

/** Which of the five values are words, by type. The others are numbers or flags. */
const WORD_VALUES: Record<string, number[]> = {
  weapon: [0, 3],
  drink: [2],
  fountain: [2],
  wand: [3],
  staff: [3],
  potion: [1, 2, 3, 4],
  pill: [1, 2, 3, 4],
  scroll: [1, 2, 3, 4],
};

function readValues(scan: Scanner, length: number, words: number[] = []): RomObject['values'] {
  return Array.from({ length }, (_, index) => {
    const what = `value ${index}`;
    if (words.includes(index)) return scan.word(what);
    return scan.peek() === '+' ? scan.number(what) : scan.flags(what);
  });
}

function readExtras(scan: Scanner): Pick<RomObject, 'affects' | 'details'> {
  const extras: Pick<RomObject, 'affects' | 'details'> = { affects: [], details: [] };
  for (;;) {
    const at = scan.place();
    const field = scan.accept(/[AEF]/y);
    if (!field) return extras;
    if (field === 'E') {
      extras.details.push(readDetail(scan));
      continue;
    }
    const to = field === 'F' ? (scan.accept(/[AIRV]/y) ?? scan.expected('A, I, R or V after F')) : undefined;
    const change = { location: scan.number('what an affect changes'), modifier: scan.number("an affect's amount") };
    extras.affects.push({ at, ...change, grants: to ? { to, bits: scan.flags("an affect's flags") } : undefined });
  }
}

export function readObject(scan: Scanner, head: Numbered): RomObject {
  const names = { ...readNames(scan), material: scan.string('the material') };
  const type = scan.word('the item type');
  const fields = {
    flags: scan.flags('the extra flags'),
    wear: scan.flags('the wear flags'),
    values: readValues(scan, 5, WORD_VALUES[itemTypeOf(type) ?? '']),
    level: scan.number('the level'),
    weight: scan.number('the weight'),
    cost: scan.number('the cost'),
  };
  if (scan.peek() === '#') scan.expected('the condition letter', 'the old format belongs in a section named #OBJOLD');
  if (scan.letter('the condition letter') !== 'P') scan.warnings.dropped(head.at, 'object condition');
  return { ...head, ...names, ...fields, type, oldFormat: false, ...readExtras(scan) };
}

export function readOldObject(scan: Scanner, head: Numbered): RomObject {
  const names = readNames(scan);
  const action = scan.string('the action description');
  const fields = {
    type: scan.number('the item type'),
    flags: scan.flags('the extra flags'),
    wear: scan.flags('the wear flags'),
    values: readValues(scan, 4),
    weight: scan.number('the weight'),
    cost: scan.number('the cost'),
  };
  if (scan.number('the rent') || action) scan.warnings.dropped(head.at, 'old-format rent and action text');
  return { ...head, ...names, ...fields, material: '', level: 0, oldFormat: true, ...readExtras(scan) };
}
