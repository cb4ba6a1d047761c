import { capitalise } from '../../../text/colour.js';
import type { MobDef, ShopDef } from '../../../world/definitions.js';
import { type MobFlag, POSITIONS, type Position, SIZES } from '../../../world/vocabulary.js';
import { convertTriggers, type TriggerDraft } from '../progs/triggers.js';
import type { MobFlagField, RomMob, RomShop } from '../read/records.js';
import {
  ACT_BITS,
  type ActFlag,
  AFFECT_BITS,
  bitsOf,
  type FlagTable,
  HARM_BITS,
  lettersOf,
  TACTIC_BITS,
} from '../tables/flags.js';
import { RACES } from '../tables/races.js';
import { itemTypeOf, POSITION_NAMES, SEX_NAMES } from '../tables/words.js';
import { convertDice } from './dice.js';
import type { Entry } from './entry.js';

export type MobDraft = Partial<Omit<MobDef, 'triggers'>> &
  Pick<MobDef, 'name' | 'flags'> & { triggers?: TriggerDraft[] };

/** ROM's armor class of bare skin, from which protection counts down. Files give it in tens. */
const BARE_SKIN = 100;

function behaviour(act: ActFlag[]): MobFlag[] {
  const rest = act.filter((flag) => flag !== 'sentinel' && flag !== 'stay-area');
  if (act.includes('sentinel')) return rest;
  return act.includes('stay-area') ? ['wander', ...rest] : ['wander', 'roam', ...rest];
}

function convertPosition(entry: Entry, given: string): Position {
  const name = entry.word(given, POSITION_NAMES, 'position', 'standing is used') ?? 'standing';
  const position = POSITIONS.find((known) => known === name);
  return position ?? entry.warn(`a mob cannot start out ${name}; standing is used`) ?? 'standing';
}

function convertStats(entry: Entry, stats: NonNullable<RomMob['stats']>): Partial<MobDef> {
  const [pierce = 0, bash = 0, slash = 0, magic = 0] = stats.armor.map((tens) =>
    entry.signed(BARE_SKIN - tens * 10, 'the armor'),
  );
  return {
    size: entry.word(stats.size, SIZES, 'size', 'medium is used'),
    hp: convertDice(entry, stats.hp, 'hit'),
    mana: convertDice(entry, stats.mana, 'mana'),
    damage: convertDice(entry, stats.damage, 'damage'),
    attack: entry.attack(stats.attack),
    hitroll: entry.signed(stats.hitroll, 'the hit bonus'),
    armor: { pierce, bash, slash, magic },
    faction: stats.group ? `group-${stats.group}` : undefined,
  };
}

export function convertMob(entry: Entry, mob: RomMob): MobDraft {
  const givenRace = entry.keywords(mob.race).toLowerCase() || 'unique';
  const knownRace = entry.word(givenRace, Object.keys(RACES), 'race', 'it is kept, and adds no flags');
  const flagsOf = <Word extends string>(field: MobFlagField, table: FlagTable<Word>, what: string): Word[] => {
    const letters = new Set([...lettersOf(mob.flags[field] ?? 0), ...(RACES[knownRace ?? '']?.[field] ?? '')]);
    for (const removal of mob.removals) {
      if (removal.field === field) for (const letter of lettersOf(removal.bits)) letters.delete(letter);
    }
    return entry.flags(bitsOf([...letters].join('')), table, what);
  };
  const sex = entry.word(mob.sex, SEX_NAMES, 'sex', 'neutral is used');
  const position = convertPosition(entry, mob.position);
  const defaultPosition = convertPosition(entry, mob.defaultPosition);
  return {
    name: entry.name(mob.name, mob.keywords),
    keywords: entry.keywords(mob.keywords),
    long: capitalise(entry.text(mob.long)),
    desc: capitalise(entry.text(mob.desc)),
    level: entry.number(mob.level, 'the level', 0, 1000),
    sex: sex === 'none' ? 'neutral' : sex,
    race: knownRace ?? givenRace,
    align: entry.signed(mob.align, 'the alignment'),
    gold: entry.number(mob.wealth, 'the wealth'),
    flags: behaviour(flagsOf('act', ACT_BITS, 'act')),
    position,
    defaultPosition: defaultPosition === position ? undefined : defaultPosition,
    ...(mob.stats && convertStats(entry, mob.stats)),
    affects: flagsOf('aff', AFFECT_BITS, 'affect'),
    immune: flagsOf('imm', HARM_BITS, 'immunity'),
    resist: flagsOf('res', HARM_BITS, 'resistance'),
    vulnerable: flagsOf('vul', HARM_BITS, 'vulnerability'),
    tactics: flagsOf('off', TACTIC_BITS, 'offence'),
    triggers: convertTriggers(entry, mob.triggers),
  };
}

export function convertShop(entry: Entry, shop: RomShop): ShopDef {
  const buys = shop.buys
    .filter((type) => type > 0)
    .flatMap((type) => itemTypeOf(type) ?? entry.warn(`unknown item type ${type}; left out`) ?? []);
  return {
    buys: [...new Set(buys)],
    markup: entry.number(shop.markup, 'the selling rate'),
    offer: entry.number(shop.offer, 'the buying rate'),
    opens: entry.number(shop.opens, 'the opening hour', 0, 24),
    closes: entry.number(shop.closes, 'the closing hour', 0, 24),
  };
}
