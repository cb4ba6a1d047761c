import { bitsOf } from '../tables/flags.js';
import { RACES } from '../tables/races.js';
import { byPrefix, NO_MATERIAL, POSITION_NAMES, SEX_NAMES } from '../tables/words.js';
import { quote, refuse } from '../warnings.js';
import { readNames } from './numbered.js';
import { type Dice, MOB_FLAG_FIELDS, type Numbered, type RomMob } from './records.js';
import type { Scanner } from './scanner.js';

/** Flags, alignment and an S, where the new format has a race. */
const OLD_FORMAT = /[\w|]{1,99}[ \t]+[\w|]{1,99}[ \t]+-?\d{1,9}[ \t]+S\s/y;

function readDice(scan: Scanner, what: string): Dice {
  const count = scan.number(what);
  scan.letter(`the d of ${what}`);
  const sides = scan.number(`the sides of ${what}`);
  const sign = scan.letter(`the + of ${what}`) === '-' ? -1 : 1;
  return { count, sides, bonus: sign * scan.number(`the bonus of ${what}`) };
}

function readExtras(scan: Scanner): Pick<RomMob, 'removals' | 'triggers'> {
  const extras: Pick<RomMob, 'removals' | 'triggers'> = { removals: [], triggers: [] };
  for (;;) {
    const at = scan.place();
    if (scan.accept(/F/y)) {
      const word = scan.word('the flag set to remove from');
      const field = byPrefix(MOB_FLAG_FIELDS, word.slice(0, 3));
      if (!field) refuse(at, `unknown flag set ${quote(word)}`, `use one of: ${MOB_FLAG_FIELDS.join(', ')}`);
      extras.removals.push({ field, bits: scan.flags('the flags to remove') });
    } else if (scan.accept(/M/y)) {
      const type = scan.word("a trigger's type");
      extras.triggers.push({ at, type, prog: scan.number("a trigger's program"), phrase: scan.string('its phrase') });
    } else return extras;
  }
}

export function readMob(scan: Scanner, head: Numbered): RomMob {
  const names = { ...readNames(scan), desc: scan.string('the description') };
  if (scan.sees(OLD_FORMAT)) scan.expected('the race', 'this is the old format, whose section is named #MOBOLD');
  const race = scan.string('the race');
  const flags: RomMob['flags'] = { act: scan.flags('the act flags'), aff: scan.flags('the affect flags') };
  const align = scan.number('the alignment');
  const group = scan.number('the group');
  const level = scan.number('the level');
  const combat = {
    hitroll: scan.number('the hit bonus'),
    hp: readDice(scan, 'the hit dice'),
    mana: readDice(scan, 'the mana dice'),
    damage: readDice(scan, 'the damage dice'),
    attack: scan.word('the attack'),
    armor: Array.from({ length: 4 }, () => scan.number('an armor class')),
  };
  for (const field of ['off', 'imm', 'res', 'vul'] as const) flags[field] = scan.flags(`the ${field} flags`);
  const bearing = {
    position: scan.word('the start position'),
    defaultPosition: scan.word('the default position'),
    sex: scan.word('the sex'),
    wealth: scan.number('the wealth'),
  };
  flags.for = scan.flags('the form');
  flags.par = scan.flags('the body parts');
  const stats = { ...combat, group, size: scan.word('the size') };
  if (flags.for || flags.par) scan.warnings.dropped(head.at, 'mob form and parts');
  if (!NO_MATERIAL.test(scan.word('the material'))) scan.warnings.dropped(head.at, 'mob material');
  return { ...head, ...names, ...bearing, race, flags, align, level, stats, ...readExtras(scan) };
}

export function readOldMob(scan: Scanner, head: Numbered): RomMob {
  const names = { ...readNames(scan), desc: scan.string('the description') };
  const act = scan.flags('the act flags');
  const aff = scan.flags('the affect flags');
  const align = scan.number('the alignment');
  if (!scan.accept(/S/y)) scan.expected('the letter S');
  const level = scan.number('the level');
  // ROM skips these, and goes by the level.
  scan.number('the hit bonus');
  scan.number('the armor class');
  readDice(scan, 'the hit dice');
  readDice(scan, 'the damage dice');
  const wealth = Math.trunc(scan.number('the gold') / 20);
  scan.number('the experience');
  scan.warnings.dropped(head.at, 'old-format hit bonus, armor, dice and experience');
  const [position = '', defaultPosition = ''] = ['the start position', 'the default position'].map((what) => {
    const number = scan.number(what);
    return number < POSITION_NAMES.indexOf('sleeping') ? 'standing' : (POSITION_NAMES[number] ?? String(number));
  });
  const sex = scan.number('the sex');
  // The first keyword decides the race. All dodge, disarm and trip, and help their race or else their own kind.
  const race = byPrefix(Object.keys(RACES), names.keywords.split(/\s/, 1)[0] ?? '');
  const flags = { act, aff, off: bitsOf(race ? 'EFNR' : 'EFNU') };
  const bearing = { position, defaultPosition, sex: SEX_NAMES[sex] ?? String(sex), wealth };
  return { ...head, ...names, ...bearing, race: race ?? 'human', flags, align, level, removals: [], triggers: [] };
}
