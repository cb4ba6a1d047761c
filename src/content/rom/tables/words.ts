/** ROM's fixed words and numbers. Lists are in ROM's order, which settles both numbers and abbreviations. */
import type { ExitFlag, ItemType, Sector, Stat, WearSlot } from '../../../world/vocabulary.js';

/** ROM takes the start of a word for the word, in any letter case. */
export function byPrefix<Word extends string>(words: readonly Word[], given: string): Word | undefined {
  const start = given.trim().toLowerCase();
  return start ? words.find((word) => word.startsWith(start)) : undefined;
}

// biome-ignore format: a table
const ITEM_TYPES: [number: number, name: string, type?: ItemType][] = [
  [1, 'light', 'light'], [2, 'scroll', 'scroll'], [3, 'wand', 'wand'], [4, 'staff', 'staff'], [5, 'weapon', 'weapon'],
  [8, 'treasure', 'treasure'], [9, 'armor', 'armor'], [10, 'potion', 'potion'], [11, 'clothing', 'clothing'],
  [12, 'furniture', 'furniture'], [13, 'trash', 'trash'], [15, 'container', 'container'], [17, 'drink', 'drink'],
  [18, 'key', 'key'], [19, 'food', 'food'], [20, 'money', 'money'], [22, 'boat', 'boat'], [23, 'npc_corpse', 'corpse'],
  [24, 'pc_corpse', 'corpse'], [25, 'fountain', 'fountain'], [26, 'pill', 'pill'], [27, 'protect'], [28, 'map', 'map'],
  [29, 'portal', 'portal'], [30, 'warp_stone', 'warpstone'], [31, 'room_key', 'key'], [32, 'gem', 'gem'],
  [33, 'jewelry', 'jewelry'], [34, 'jukebox', 'jukebox'],
];

export function itemTypeOf(given: string | number): ItemType | undefined {
  return ITEM_TYPES.find(([number, name]) =>
    typeof given === 'number' ? number === given : byPrefix([name], given),
  )?.[2];
}

// biome-ignore format: a table
export const SECTOR_NUMBERS: Record<number, Sector> = {
  0: 'inside', 1: 'city', 2: 'field', 3: 'forest', 4: 'hills', 5: 'mountain', 6: 'shallows', 7: 'water', 9: 'air',
  10: 'desert',
};

export const DOOR_KINDS: Record<number, ExitFlag[]> = {
  1: [],
  2: ['pickproof'],
  3: ['nopass'],
  4: ['pickproof', 'nopass'],
};

// biome-ignore format: a table
export const SLOT_NUMBERS: WearSlot[] = [
  'light', 'finger', 'finger', 'neck', 'neck', 'body', 'head', 'legs', 'feet', 'hands', 'arms', 'shield', 'about',
  'waist', 'wrist', 'wrist', 'wield', 'hold', 'float',
];

// biome-ignore format: a table
export const STAT_NUMBERS: Record<number, Stat> = {
  1: 'str', 2: 'dex', 3: 'int', 4: 'wis', 5: 'con', 12: 'mana', 13: 'hp', 14: 'move', 17: 'armor', 18: 'hitroll',
  19: 'damroll', 20: 'saves', 21: 'saves', 22: 'saves', 23: 'saves', 24: 'saves',
};

// biome-ignore format: a table
export const POSITION_NAMES = [
  'dead', 'mortally wounded', 'incapacitated', 'stunned', 'sleeping', 'resting', 'sitting', 'fighting', 'standing',
];

export const SEX_NAMES = ['none', 'male', 'female', 'either', 'neutral'] as const;

// biome-ignore format: a table
export const ATTACKS = [
  'none', 'slice', 'stab', 'slash', 'whip', 'claw', 'blast', 'pound', 'crush', 'grep', 'bite', 'pierce', 'suction',
  'beating', 'digestion', 'charge', 'slap', 'punch', 'wrath', 'magic', 'divine', 'cleave', 'scratch', 'peck', 'peckb',
  'chop', 'sting', 'smash', 'shbite', 'flbite', 'frbite', 'acbite', 'chomp', 'drain', 'thrust', 'slime', 'shock',
  'thwack', 'flame', 'chill',
];

/** For the attacks whose name is not their noun. */
// biome-ignore format: a table
export const ATTACK_NOUNS: Record<string, string> = {
  divine: 'divine power', peckb: 'peck', shbite: 'shocking bite', flbite: 'flaming bite', frbite: 'freezing bite',
  acbite: 'acidic bite', drain: 'life drain',
};

/** How much of each liquid is one mouthful. */
// biome-ignore format: a table
export const MOUTHFULS: Record<string, number> = {
  water: 16, beer: 12, 'red wine': 5, ale: 12, 'dark ale': 12, whisky: 2, lemonade: 12, firebreather: 2,
  'local specialty': 2, 'slime mold juice': 2, milk: 12, tea: 6, coffee: 6, blood: 6, 'salt water': 1, coke: 12,
  'root beer': 12, 'elvish wine': 5, 'white wine': 5, champagne: 5, mead: 12, 'rose wine': 5, 'benedictine wine': 5,
  vodka: 2, 'cranberry juice': 12, 'orange juice': 12, absinthe: 2, brandy: 4, aquavit: 2, schnapps: 2, icewine: 5,
  amontillado: 5, sherry: 5, framboise: 5, rum: 2, cordial: 2,
};

/** What builders and the online editor write for no material. */
export const NO_MATERIAL = /^(oldstyle|unknown|none|0|\(null\))$/i;
