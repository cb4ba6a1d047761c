/** The arithmetic of a blow. */
import type { Character } from '../../world/character.js';
import type { Armor, ObjectDef } from '../../world/definitions.js';
import { Mob } from '../../world/mob.js';
import type { Focus, Harm } from '../../world/vocabulary.js';
import { edge } from '../progress.js';

const NOUNS_BY_FOCUS: Partial<Record<Focus, string>> = {
  pierce: 'pierce,stab,bite,peck,sting,thrust,chomp,scratch',
  slash: 'slash,slice,whip,claw,cleave,chop,grep',
  acid: 'acidic bite,digestion,slime',
  fire: 'flame,flaming bite',
  cold: 'freezing bite,chill',
  electric: 'shock,shocking bite',
  negative: 'life drain',
  holy: 'divine power',
  energy: 'magic,wrath',
};
const FOCUS_BY_NOUN = new Map(
  Object.entries(NOUNS_BY_FOCUS).flatMap(([focus, nouns]) => nouns.split(',').map((noun) => [noun, focus as Focus])),
);
const NOUN_BY_WEAPON: Record<string, string> = {
  sword: 'slash',
  dagger: 'stab',
  spear: 'thrust',
  axe: 'chop',
  whip: 'whip',
  polearm: 'cleave',
  mace: 'smash',
  flail: 'smash',
};

const isPhysical = (focus: Focus): focus is 'bash' | 'pierce' | 'slash' =>
  focus === 'bash' || focus === 'pierce' || focus === 'slash';
export const familyOf = (focus: Focus): Harm => (isPhysical(focus) ? 'allphysical' : 'allmagic');

export interface Blow {
  noun: string;
  focus: Focus;
}

/** What a character hits with. */
export function blowOf(ch: Character): Blow {
  const weapon = ch.wearing('wield')[0]?.def;
  const source = weapon ?? (ch instanceof Mob ? ch.def : undefined);
  const noun = source?.attack ?? NOUN_BY_WEAPON[weapon?.weapon ?? ''] ?? (source ? 'blow' : 'punch');
  return { noun, focus: source?.focus ?? FOCUS_BY_NOUN.get(noun) ?? 'bash' };
}

export function armorGivenBy(def: ObjectDef, kind: keyof Armor): number {
  return def.armor?.[kind] ?? (def.type === 'armor' ? 3 + Math.floor(def.level / 2) : 0);
}

export function armorOf(ch: Character, focus: Focus): number {
  const kind: keyof Armor = isPhysical(focus) ? focus : 'magic';
  const hide = ch instanceof Mob ? (ch.def.armor?.[kind] ?? 5 * ch.level) : 3 * edge(ch, 'dex');
  return ch.equipment.reduce((sum, { def }) => sum + armorGivenBy(def, kind), hide + ch.bonus('armor'));
}

export const hitrollOf = (ch: Character): number =>
  ch.bonus('hitroll') + (ch instanceof Mob ? ch.def.hitroll : edge(ch, 'dex') + 4);
export const damrollOf = (ch: Character): number => ch.bonus('damroll') + (ch instanceof Mob ? 0 : edge(ch, 'str'));

/** In percent. */
export function chanceToHit(ch: Character, victim: Character, focus: Focus): number {
  const isOffGuard = victim.position !== 'standing';
  const chance =
    68 +
    2 * (ch.level + hitrollOf(ch)) -
    armorOf(victim, focus) / 2.5 +
    (isOffGuard ? 25 : 0) -
    (ch.affected('blind') ? 25 : 0);
  return Math.max(10, Math.min(95, chance));
}

const diceByLevel = (level: number, sides: number): string => `1d${sides + level}+${Math.floor(level / 2)}`;
const weaponDice = (weapon: ObjectDef): string => weapon.damage ?? diceByLevel(weapon.level, 6);

export function averageDamage(weapon: ObjectDef): number {
  const [, count = 0, sides = 0, bonus = 0] = /^(?:(\d+)d(\d+))?([+-]?\d+)?$/.exec(weaponDice(weapon)) ?? [];
  return (Number(sides) ? (Number(count) * (Number(sides) + 1)) / 2 : 0) + Number(bonus);
}

export function rollDamage(ch: Character): number {
  const { random } = ch.world;
  const weapon = ch.wearing('wield')[0]?.def;
  const armed = weapon && random.roll(weaponDice(weapon));
  // A mob's dice already allow for its weapon, which adds a tenth.
  const own =
    ch instanceof Mob ? random.roll(ch.def.damage ?? diceByLevel(ch.level, 2)) * (weapon ? 1.1 : 1) : undefined;
  return Math.max(1, Math.floor(own ?? armed ?? random.between(1, 4 + Math.floor(ch.level / 2))) + damrollOf(ch));
}

export function isImmune(ch: Character, harm: Harm, family?: Harm): boolean {
  const { immune } = ch.modifiers;
  return immune.has(harm) || (!!family && immune.has(family));
}

/** What is left of some damage after the victim's defences. */
export function afterDefences(
  victim: Character,
  attacker: Character | undefined,
  amount: number,
  focus: Focus,
): number {
  const { resist, vulnerable, resists } = victim.modifiers;
  const family = familyOf(focus);
  if (isImmune(victim, focus, family) || (victim instanceof Mob && victim.is('nodamage'))) return 0;
  const material = attacker?.wearing('wield')[0]?.def.material as Harm;
  const has = (harms: Set<Harm>): boolean =>
    harms.has(focus) || harms.has(family) || (isPhysical(focus) && harms.has(material));
  const align = attacker?.align ?? 0;
  const isWarded =
    (align <= -350 && victim.affected('protect-evil')) || (align >= 350 && victim.affected('protect-good'));
  const factors = [
    has(resist) ? 2 / 3 : 1,
    has(vulnerable) ? 1.5 : 1,
    victim.affected('sanctuary') ? 0.5 : 1,
    isWarded ? 0.75 : 1,
  ];
  const left = factors.reduce(
    (product, factor) => product * factor,
    (amount * Math.max(0, 100 - (resists[focus] ?? 0))) / 100,
  );
  return left > 0 ? Math.max(1, Math.floor(left)) : 0;
}

/** A saving throw against something of this level. */
export function saves(victim: Character, level: number, harm: Harm): boolean {
  const { resist, vulnerable } = victim.modifiers;
  const leaning = (resist.has(harm) ? 20 : 0) - (vulnerable.has(harm) ? 20 : 0);
  const chance = 35 + 4 * (victim.level - level) + 2 * (victim.bonus('saves') + edge(victim, 'luck')) + leaning;
  return isImmune(victim, harm) || victim.world.random.chance(Math.max(5, Math.min(95, chance)));
}
