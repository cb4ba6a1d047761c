/** The rules that area files can define: races, classes, spells and skills. */
import type { Defences, Scripted } from './definitions.js';
import type { Attribute, Focus, Stat } from './vocabulary.js';

/** What a race, an affect or a piece of equipment does for a character. */
export interface Modifier extends Defences {
  stats: Partial<Record<Stat, number>>;
  /** Percent of each kind of damage that it turns away. */
  resists?: Partial<Record<Focus, number>>;
}

export interface RaceDef extends Modifier {
  desc: string;
}

export interface ClassDef {
  desc: string;
  /** Starts higher, and makes its abilities stronger. */
  prime: Attribute;
  /** Gained at each level. */
  hp: number;
  mana: number;
  moves: number;
}

export interface AffectDef extends Modifier {
  seconds: number;
  secondsPerLevel: number;
  /** Damage every ten seconds, as dice. */
  damage?: string;
  /** What its bearer is told when it ends. */
  ends?: string;
  changesSex?: boolean;
}

export const ABILITY_TARGETS = ['enemy', 'enemies', 'friend', 'group', 'self', 'anyone', 'object', 'none'] as const;

/** A spell or a skill. */
export interface AbilityDef extends Scripted {
  desc: string;
  number?: number;
  /** The level at which each class can learn it; `all` stands for any class. */
  classes: Record<string, number>;
  target: (typeof ABILITY_TARGETS)[number];
  /** The engine uses it by itself, as with `dodge`. */
  passive: boolean;
  /** Another word that uses a skill. */
  verb?: string;
  /** It works on a zone's resources. */
  gathers: boolean;
  /** A prog that returns 0 has done all of its effect. */
  scripted: boolean;
  /** In percent: what a player starts with, what use can bring, and what is needed. */
  start: number;
  cap: number;
  difficulty?: number;
  /** It cannot be used in a fight. */
  peaceful: boolean;
  mana: number;
  moves: number;
  /** What healers charge for it, if they sell it. */
  price?: number;
  /** Seconds before it takes effect, before the next ability, and before this one again. */
  time: number;
  lag: number;
  cooldown: number;
  /** Abilities that name one group cool down together. */
  cooldownGroup?: string;
  /** Gained by its user, or if negative needed and spent. */
  willCharges: number;
  mightCharges: number;
  /** A character has the affect of one ability of a group at most, and a lower tier cannot replace a higher. */
  group?: string;
  tier: number;
  damage?: string;
  heal?: string;
  refresh?: string;
  /** Added to `damage`, `heal` or `refresh` for each level, up to `maxLevel`. */
  perLevel: number;
  maxLevel?: number;
  focus: Focus;
  /** The noun for its blow; its name unless given. */
  attack?: string;
  /** A saving throw halves the damage and prevents the affect. */
  save: boolean;
  affect?: AffectDef;
  /** Names of affects, or affect flags, that it removes. */
  cures: string[];
  toTarget?: string;
  toRoom?: string;
}
