/** An object's five values mean something different for each type. */
import type { ObjectDef } from '../../../world/definitions.js';
import { DOOR_STATES, type ItemFlag, type ItemType, WEAPON_KINDS } from '../../../world/vocabulary.js';
import type { RomObject } from '../read/records.js';
import { CONTAINER_BITS, type LidFlag, PORTAL_BITS, WEAPON_BITS } from '../tables/flags.js';
import { SPELLS, spellInSlot } from '../tables/spells.js';
import { MOUTHFULS } from '../tables/words.js';
import { convertDice } from './dice.js';
import type { Entry } from './entry.js';

type Fields = Partial<ObjectDef>;
type Numbers = [number, number, number, number, number];
/** A value that is a word is 0 among the numbers. */
type Converter = (entry: Entry, numbers: Numbers, object: RomObject) => Fields;

const SILVER_IN_GOLD = 100;
const ENDLESS_LIGHT = 999;
const NO_SPELL = /^(reserved|none|\(null\)|-1|0|)$/i;
const LIQUIDS = Object.keys(MOUTHFULS);

const poisonIf = (value: number): ItemFlag[] => (value ? ['poisoned'] : []);

function casting(entry: Entry, level: number, given: RomObject['values']): Fields {
  const spells = given
    .map((spell) => (typeof spell === 'number' ? (spellInSlot(spell) ?? `${spell}`) : spell.trim()))
    .filter((spell) => !NO_SPELL.test(spell))
    .flatMap((spell) => entry.word(spell, SPELLS, 'spell') ?? []);
  return { spells, spellLevel: entry.number(level, 'the spell level') };
}

function lid(entry: Entry, words: LidFlag[], key: number): Fields {
  const state = DOOR_STATES.findLast((known) => words.includes(known));
  const flags = words.filter((word) => word === 'pickproof' || word === 'surface');
  return { flags, state, key: state && entry.optionalKey('object', key, 'it has no key') };
}

function liquidOf(entry: Entry, { values: [, , given = 0] }: RomObject): string {
  const name = typeof given === 'number' ? (LIQUIDS[given] ?? `${given}`) : given;
  return entry.word(name, LIQUIDS, 'liquid', 'water is used') ?? 'water';
}

const dose: Converter = (entry, [level], { values }) => casting(entry, level, values.slice(1));

const charged: Converter = (entry, [level, most, left], { values, oldFormat }) => ({
  ...casting(entry, level, values.slice(3, 4)),
  uses: entry.number(oldFormat ? most : left, 'the number of charges'),
  maxUses: entry.number(most, 'the most charges'),
});

const weapon: Converter = (
  entry,
  [, count, sides, , bits],
  { values: [kind = 0, , , attack = 0], oldFormat, keywords },
) => {
  const name = typeof kind === 'number' ? (WEAPON_KINDS[kind] ?? `${kind}`) : kind;
  const known = entry.word(name, [...WEAPON_KINDS, 'staff'], 'weapon class', 'exotic is used') ?? 'exotic';
  const isTwoHanded = oldFormat && /\b(two|claymore)\b/i.test(keywords);
  return {
    flags: isTwoHanded ? ['two-hands'] : entry.flags(bits, WEAPON_BITS, 'weapon'),
    weapon: known === 'staff' ? 'spear' : known,
    damage: oldFormat && !count ? undefined : convertDice(entry, { count, sides, bonus: 0 }, 'damage'),
    attack: entry.attack(attack),
  };
};

const CONVERTERS: Partial<Record<ItemType, Converter>> = {
  potion: dose,
  pill: dose,
  scroll: dose,
  wand: charged,
  staff: charged,
  weapon,
  light: (entry, [, , hours]) =>
    hours < 0 || hours === ENDLESS_LIGHT ? {} : { hours: entry.number(hours, 'the hours') },
  money: (entry, [silver, gold]) => ({ value: entry.number(silver + gold * SILVER_IN_GOLD, 'the amount') }),
  food(entry, [full, fed, , poison]) {
    if (full && fed && full !== fed) entry.drop('hours of fullness');
    return { hours: entry.number(fed || full, 'the hours'), flags: poisonIf(poison) };
  },
  fountain: (entry, [, , , poison], object) => ({ liquid: liquidOf(entry, object), flags: poisonIf(poison) }),
  drink(entry, [most, left, , poison], object) {
    const liquid = liquidOf(entry, object);
    const mouthfuls = (amount: number): number =>
      Math.ceil(entry.number(amount, 'the amount') / (MOUTHFULS[liquid] ?? 1));
    const isEndless = most <= 0 && left > 0;
    return { liquid, flags: poisonIf(poison), ...(!isEndless && { uses: mouthfuls(left), maxUses: mouthfuls(most) }) };
  },
  armor(entry, numbers, { oldFormat }) {
    const [pierce = 0, bash = 0, slash = 0, magic = 0] = numbers
      .slice(0, 4)
      .map((value) => entry.signed(value, 'the armor'));
    return { armor: oldFormat ? { pierce, bash: pierce, slash: pierce, magic } : { pierce, bash, slash, magic } };
  },
  container: (entry, [capacity, bits, key, heaviest, percent], { oldFormat }) => ({
    ...lid(entry, entry.flags(bits, CONTAINER_BITS, 'container'), key),
    capacity: entry.number(capacity, 'the capacity'),
    heaviest: oldFormat ? undefined : entry.number(heaviest, 'the heaviest load'),
    weightPercent: oldFormat ? undefined : entry.number(percent, 'the weight multiplier'),
  }),
  furniture(entry, [people, load, poses, heal, mana]) {
    if (load) entry.drop('furniture weight limit');
    if (people || poses) entry.warnOncePerFile("furniture's seats and poses are left out");
    return {
      healRate: entry.signed(heal, 'the healing rate') || undefined,
      manaRate: entry.signed(mana, 'the mana rate') || undefined,
    };
  },
  portal(entry, [charges, bits, gate, to, key]) {
    if (gate) entry.warnOncePerFile("portals' gate flags are left out");
    if (to < 0) entry.warn('a random destination is left out');
    return {
      ...lid(entry, entry.flags(bits, PORTAL_BITS, 'portal'), key),
      uses: charges > 0 ? entry.number(charges, 'the number of charges') : undefined,
      destination: entry.optionalKey('room', to, 'the portal leads nowhere'),
    };
  },
};

/** The online editor of a 64-bit server saves -1 as 4294967295. */
function asNumber(value: string | number | undefined): number {
  if (typeof value !== 'number') return 0;
  return value >= 2 ** 31 && value < 2 ** 32 ? value - 2 ** 32 : value;
}

export function convertValues(entry: Entry, type: ItemType, object: RomObject): Fields {
  const numbers = [0, 1, 2, 3, 4].map((index) => asNumber(object.values[index]));
  if (!CONVERTERS[type] && numbers.some(Boolean)) entry.drop('values of object types that use none');
  return CONVERTERS[type]?.(entry, numbers as Numbers, object) ?? {};
}
