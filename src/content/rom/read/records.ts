/** What a ROM area file says, in ROM's own terms. Flag fields are sums of bits. */
import type { Place } from '../../problem.js';

export interface Placed {
  at: Place;
}

export interface Numbered extends Placed {
  vnum: number;
}

export interface RomDetail extends Placed {
  keywords: string;
  desc: string;
}

export interface RomExit extends RomDetail {
  direction: number;
  locks: number;
  key: number;
  to: number;
}

export interface RomRoom extends Numbered {
  name: string;
  desc: string;
  flags: number;
  sector: number;
  exits: RomExit[];
  details: RomDetail[];
  healRate?: number;
  manaRate?: number;
  clan?: string;
  owner?: string;
}

export interface Dice {
  count: number;
  sides: number;
  bonus: number;
}

/** Named as `F` lines name them. */
export const MOB_FLAG_FIELDS = ['act', 'aff', 'off', 'imm', 'res', 'vul', 'for', 'par'] as const;
export type MobFlagField = (typeof MOB_FLAG_FIELDS)[number];

export interface RomTrigger extends Placed {
  type: string;
  prog: number;
  phrase: string;
}

export interface RomThing extends Numbered {
  keywords: string;
  name: string;
  long: string;
  level: number;
}

export interface RomMob extends RomThing {
  desc: string;
  race: string;
  flags: Partial<Record<MobFlagField, number>>;
  removals: { field: MobFlagField; bits: number }[];
  align: number;
  wealth: number;
  position: string;
  defaultPosition: string;
  sex: string;
  /** The old format has none. */
  stats?: {
    group: number;
    hitroll: number;
    hp: Dice;
    mana: Dice;
    damage: Dice;
    attack: string;
    armor: number[];
    size: string;
  };
  triggers: RomTrigger[];
}

export interface RomAffect extends Placed {
  location: number;
  modifier: number;
  /** Of an `F` line: which of the wearer's flag sets it adds to (A, I, R or V), and what. */
  grants?: { to: string; bits: number };
}

export interface RomObject extends RomThing {
  oldFormat: boolean;
  material: string;
  /** A word, or in the old format a number. So are the values that name something. */
  type: string | number;
  flags: number;
  wear: number;
  values: (string | number)[];
  weight: number;
  cost: number;
  affects: RomAffect[];
  details: RomDetail[];
}

export interface RomReset extends Placed {
  command: 'M' | 'O' | 'P' | 'G' | 'E' | 'D' | 'R';
  args: [number, number, number, number];
}

export interface RomShop extends Numbered {
  buys: number[];
  markup: number;
  offer: number;
  opens: number;
  closes: number;
}

export interface RomProg extends Numbered {
  code: string;
  /** Where the code starts in the file. */
  firstLine: number;
}

export interface RomArea {
  file: string;
  header?: Placed & { name: string; credits: string };
  rooms: RomRoom[];
  mobs: RomMob[];
  objects: RomObject[];
  resets: RomReset[];
  shops: RomShop[];
  specials: (Numbered & { name: string })[];
  helps: (RomDetail & { level: number })[];
  /** Up to eight messages in ROM's order; one that the file skips is empty. */
  socials: (Placed & { name: string; messages: string[] })[];
  progs: RomProg[];
}
