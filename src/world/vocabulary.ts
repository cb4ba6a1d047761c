/** The fixed word lists of area files. Words are only ever added, since released areas must keep loading. */

export const SECTORS = [
  'inside',
  'city',
  'field',
  'forest',
  'hills',
  'mountain',
  'shallows',
  'water',
  'air',
  'desert',
] as const;
export type Sector = (typeof SECTORS)[number];

export const ROOM_FLAGS = [
  'dark',
  'lit',
  'indoors',
  'nomob',
  'norecall',
  'private',
  'solitary',
  'safe',
  'petshop',
  'staff',
  'heroes',
  'newbies',
  'law',
  'nowhere',
  'blocked',
  'fire',
  'arena',
] as const;
export type RoomFlag = (typeof ROOM_FLAGS)[number];

/** What progs can impose on all the rooms of a zone. */
export const ZONE_FLAGS = [
  'arena',
  'norecall',
  'noteleport',
  'nowarpto',
  'nopenalty',
  'noexp',
  'noskill',
  'nodrop',
  'notrade',
] as const;
export type ZoneFlag = (typeof ZONE_FLAGS)[number];

export const DOOR_STATES = ['open', 'closed', 'locked'] as const;
export type DoorState = (typeof DOOR_STATES)[number];

export const EXIT_FLAGS = ['hidden', 'pickproof', 'nopass', 'climb'] as const;
export type ExitFlag = (typeof EXIT_FLAGS)[number];

export const MOB_FLAGS = [
  'wander',
  'roam',
  'restless',
  'indoors',
  'outdoors',
  'nopurge',
  'scavenger',
  'aggressive',
  'wimpy',
  'pet',
  'trainer',
  'teacher',
  'healer',
  'changer',
  'undead',
  'cleric',
  'mage',
  'thief',
  'warrior',
  'noalign',
  'nodamage',
  'friendly',
] as const;
export type MobFlag = (typeof MOB_FLAGS)[number];

export const AFFECT_FLAGS = [
  'blind',
  'invisible',
  'hidden',
  'sneaking',
  'infrared',
  'dark-vision',
  'detect-invis',
  'detect-hidden',
  'detect-evil',
  'detect-good',
  'detect-magic',
  'flying',
  'swimming',
  'pass-door',
  'sanctuary',
  'faerie-fire',
  'cursed',
  'poisoned',
  'diseased',
  'protect-evil',
  'protect-good',
  'asleep',
  'charmed',
  'haste',
  'slow',
  'calm',
  'weakened',
  'berserk',
  'regeneration',
] as const;
export type AffectFlag = (typeof AFFECT_FLAGS)[number];

export const TACTICS = [
  'area-attack',
  'backstab',
  'bash',
  'berserk',
  'disarm',
  'dodge',
  'fade',
  'fast',
  'kick',
  'kick-dirt',
  'parry',
  'rescue',
  'tail',
  'trip',
  'crush',
  'assist-all',
  'assist-align',
  'assist-race',
  'assist-players',
  'assist-guard',
  'assist-kind',
] as const;
export type Tactic = (typeof TACTICS)[number];

/** Kinds of damage, in the order of their `FOCUS_` numbers. */
export const FOCUSES = [
  'bash',
  'pierce',
  'slash',
  'acid',
  'air',
  'cold',
  'disease',
  'earth',
  'energy',
  'fire',
  'holy',
  'light',
  'electric',
  'magic',
  'mental',
  'negative',
  'poison',
  'shadow',
  'sonic',
  'water',
] as const;
export type Focus = (typeof FOCUSES)[number];

/** What a creature can resist, or be immune or vulnerable to. */
export const HARMS = [...FOCUSES, 'allmagic', 'allphysical', 'summon', 'charm', 'wood', 'silver', 'iron'] as const;
export type Harm = (typeof HARMS)[number];

export const SEXES = ['neutral', 'male', 'female', 'either'] as const;
export const POSITIONS = ['sleeping', 'resting', 'sitting', 'standing'] as const;
export type Position = (typeof POSITIONS)[number];
export const SIZES = ['tiny', 'small', 'medium', 'large', 'huge', 'giant'] as const;

export const ITEM_TYPES = [
  'trash',
  'light',
  'weapon',
  'armor',
  'clothing',
  'jewelry',
  'container',
  'key',
  'money',
  'treasure',
  'gem',
  'furniture',
  'boat',
  'food',
  'drink',
  'fountain',
  'potion',
  'pill',
  'scroll',
  'wand',
  'staff',
  'portal',
  'map',
  'corpse',
  'warpstone',
  'jukebox',
] as const;
export type ItemType = (typeof ITEM_TYPES)[number];

export const ITEM_FLAGS = [
  'notake',
  'nodrop',
  'noremove',
  'nopurge',
  'precious',
  'invis',
  'glow',
  'hum',
  'dark',
  'evil',
  'magic',
  'bless',
  'anti-good',
  'anti-evil',
  'anti-neutral',
  'stock',
  'rot-death',
  'vis-death',
  'nonmetal',
  'nolocate',
  'melt-drop',
  'sell-extract',
  'burn-proof',
  'nouncurse',
  'nosac',
  'pickproof',
  'surface',
  'poisoned',
  'flaming',
  'frost',
  'vampiric',
  'sharp',
  'vorpal',
  'two-hands',
  'shocking',
  'stackable',
  'blocking',
  'platform',
  'water',
  'fire',
  'climbable',
  'light',
  'roof',
  'unseen',
] as const;
export type ItemFlag = (typeof ITEM_FLAGS)[number];

export const WEAPON_KINDS = ['exotic', 'sword', 'dagger', 'spear', 'mace', 'axe', 'flail', 'whip', 'polearm'] as const;

/** In the order that equipment is listed. */
export const WEAR_SLOTS = [
  'light',
  'finger',
  'neck',
  'body',
  'head',
  'legs',
  'feet',
  'hands',
  'arms',
  'shield',
  'about',
  'waist',
  'wrist',
  'wield',
  'hold',
  'float',
] as const;
export type WearSlot = (typeof WEAR_SLOTS)[number];

export const ATTRIBUTES = ['str', 'int', 'wis', 'dex', 'con', 'luck'] as const;
export type Attribute = (typeof ATTRIBUTES)[number];

/** What equipment can raise or lower. */
export const STATS = [...ATTRIBUTES, 'hp', 'mana', 'move', 'hitroll', 'damroll', 'saves', 'armor'] as const;
export type Stat = (typeof STATS)[number];

/** In rising order of rights. */
export const ROLES = ['player', 'builder', 'admin'] as const;
export type Role = (typeof ROLES)[number];
