/** What area files define, after validation and with defaults filled in. All of it is plain JSON data. */

import type { BoardDef, ChannelDef, ClanDef, SocialDef } from './community-definitions.js';
import type { Direction } from './directions.js';
import type { EventSetDef } from './event-sets.js';
import type { GoalDef } from './goal-definitions.js';
import type { InstanceDef } from './instance.js';
import type { ResourceDef } from './resource-definitions.js';
import type { AbilityDef, ClassDef, RaceDef } from './rule-definitions.js';
import type { Settings } from './settings.js';
import type { PackageDef, SpawnDef } from './spawn-definitions.js';
import type { TagValue } from './tags.js';
import type { TriggerType } from './trigger-types.js';
import type * as words from './vocabulary.js';

export interface ProgSource {
  id: string;
  code: string;
  /** Relative to the world folder. An inline prog has its area's file. */
  file: string;
  /** The line of `file` on which the code starts. */
  line: number;
}

export interface TriggerDef {
  type: TriggerType;
  phrase?: string;
  /** A prog id. The loader gives inline Lua an id of its own. */
  prog: string;
  /** The key of a mob that must be in the room, and becomes `self`. */
  actor?: string;
  /** The event set that it comes from, once it is part of an entity's chain. */
  set?: string;
}

export interface Scripted {
  /** Keyed in lower case. */
  tags: Record<string, TagValue>;
  triggers: TriggerDef[];
}

/** What can have event sets. */
export interface Chained {
  events?: string[];
}

/** Something to look at that is not an object. */
export interface Detail {
  keywords: string;
  desc: string;
}

export interface ExitDef {
  to?: string;
  desc: string;
  /** The door's keywords, the first being its name. */
  door?: string;
  state: words.DoorState;
  key?: string;
  flags: words.ExitFlag[];
}

export interface ObjectReset {
  object: string;
  count: number;
  max?: number;
  /** Where a mob wears it, when that is not its first free slot. */
  slot?: words.WearSlot;
  contents: ObjectReset[];
}

export interface MobReset {
  mob: string;
  count: number;
  max?: number;
  equipment: ObjectReset[];
  inventory: ObjectReset[];
}

export interface RoomDef extends Scripted, Chained {
  name: string;
  desc: string;
  sector: words.Sector;
  flags: words.RoomFlag[];
  exits: Partial<Record<Direction, ExitDef>>;
  /** Exits that trade places at each reset. */
  shuffle: Direction[];
  details: Detail[];
  mobs: MobReset[];
  objects: ObjectReset[];
  coords?: number[];
  healRate: number;
  manaRate: number;
  clan?: string;
  guild?: string;
  owner?: string;
}

export interface ShopDef {
  buys: words.ItemType[];
  markup: number;
  offer: number;
  opens: number;
  closes: number;
  pets?: string[];
  petRoom?: string;
  /** Prices by name. */
  spells?: Record<string, number>;
}

export interface Defences {
  affects: words.AffectFlag[];
  immune: words.Harm[];
  resist: words.Harm[];
  vulnerable: words.Harm[];
}

export interface Armor {
  pierce: number;
  bash: number;
  slash: number;
  magic: number;
}

export interface MobDef extends Scripted, Chained, Defences {
  name: string;
  keywords: string;
  long: string;
  desc: string;
  level: number;
  sex: (typeof words.SEXES)[number];
  race: string;
  align: number;
  gold: number;
  flags: words.MobFlag[];
  position: words.Position;
  defaultPosition?: words.Position;
  size: (typeof words.SIZES)[number];
  /** Dice such as `2d6+10`, as are `mana` and `damage`. The level decides when they are absent. */
  hp?: string;
  mana?: string;
  damage?: string;
  attack?: string;
  focus?: words.Focus;
  hitroll: number;
  armor?: Armor;
  tactics: words.Tactic[];
  faction?: string;
  clan?: string;
  shop?: ShopDef;
  /** A prog that runs for as long as the mob lives. */
  ai?: string;
  /** The exits that players must push past it to take. */
  bars?: Direction[];
}

export interface ObjectDef extends Scripted, Chained, Defences {
  name: string;
  keywords: string;
  long: string;
  desc: string;
  details: Detail[];
  type: words.ItemType;
  flags: words.ItemFlag[];
  wear: words.WearSlot[];
  level: number;
  weight: number;
  value: number;
  /** How many it stands for; 1 if absent. */
  amount?: number;
  material?: string;
  stats: Partial<Record<words.Stat, number>>;
  /** A container has a lid when it has a state. */
  state?: words.DoorState;
  key?: string;
  capacity?: number;
  heaviest?: number;
  weightPercent: number;
  weapon?: (typeof words.WEAPON_KINDS)[number];
  damage?: string;
  attack?: string;
  focus?: words.Focus;
  resists?: Partial<Record<words.Focus, number>>;
  /** Seconds from its loading until it vanishes. */
  timer?: number;
  /** When this copy vanishes, by the world's clock. */
  expires?: number;
  armor?: Armor;
  spells: string[];
  spellLevel?: number;
  uses?: number;
  maxUses?: number;
  /** Seconds that `use` takes. */
  useTime?: number;
  liquid?: string;
  hours?: number;
  destination?: string;
  clan?: string;
  /** The only player who may pick it up or be given it. */
  owner?: string;
  healRate?: number;
  manaRate?: number;
}

export interface HelpDef {
  keywords: string;
  text: string;
  role: words.Role;
}

/** The parts of an area file whose entries belong to the whole world; see `Library`. */
export interface Sections {
  instances: Record<string, InstanceDef>;
  spawns: Record<string, SpawnDef>;
  packages: Record<string, PackageDef>;
  events: Record<string, EventSetDef>;
  defnames: Record<string, TagValue>;
  races: Record<string, RaceDef>;
  classes: Record<string, ClassDef>;
  spells: Record<string, AbilityDef>;
  skills: Record<string, AbilityDef>;
  goals: Record<string, GoalDef>;
  socials: Record<string, SocialDef>;
  channels: Record<string, ChannelDef>;
  boards: Record<string, BoardDef>;
  clans: Record<string, ClanDef>;
}

export interface ZoneDef extends Scripted, Sections {
  zone: string;
  name: string;
  credits?: string;
  /** Seconds between resets; 0 resets at boot alone. */
  reset: number;
  rooms: Record<string, RoomDef>;
  mobs: Record<string, MobDef>;
  objects: Record<string, ObjectDef>;
  resources: ResourceDef[];
  helps: HelpDef[];
}

/** All that a world folder defines. */
export interface WorldContent {
  settings: Settings;
  zones: ZoneDef[];
  progs: ProgSource[];
}
