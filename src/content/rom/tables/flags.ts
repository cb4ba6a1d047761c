/** ROM writes each bit as a letter. These give each letter's word here; `null` marks ROM's own bookkeeping. */
import type { AffectFlag, Harm, ItemFlag, MobFlag, RoomFlag, Tactic, WearSlot } from '../../../world/vocabulary.js';

export type FlagTable<Word extends string> = Record<string, Word | null>;

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'];

export const bitOf = (letter: string): number => 2 ** LETTERS.indexOf(letter);
export const bitsOf = (letters: string): number => [...letters].reduce((sum, letter) => sum + bitOf(letter), 0);

export function lettersOf(bits: number): string[] {
  const unsigned = bits < 0 ? bits >>> 0 : bits;
  return unsigned ? LETTERS.filter((_, index) => Math.floor(unsigned / 2 ** index) % 2) : [];
}

// biome-ignore format: a table
export const ROOM_BITS: FlagTable<RoomFlag> = {
  A: 'dark', C: 'nomob', D: 'indoors', J: 'private', K: 'safe', L: 'solitary', M: 'petshop', N: 'norecall',
  O: 'staff', P: 'staff', Q: 'heroes', R: 'newbies', S: 'law', T: 'nowhere',
};

export type ActFlag = MobFlag | 'sentinel' | 'stay-area';

// biome-ignore format: a table
export const ACT_BITS: FlagTable<ActFlag> = {
  A: null, B: 'sentinel', C: 'scavenger', F: 'aggressive', G: 'stay-area', H: 'wimpy', I: 'pet', J: 'trainer',
  K: 'teacher', O: 'undead', Q: 'cleric', R: 'mage', S: 'thief', T: 'warrior', U: 'noalign', V: 'nopurge',
  W: 'outdoors', Y: 'indoors', a: 'healer', b: 'teacher', c: 'restless', d: 'changer',
};

// biome-ignore format: a table
export const AFFECT_BITS: FlagTable<AffectFlag> = {
  A: 'blind', B: 'invisible', C: 'detect-evil', D: 'detect-invis', E: 'detect-magic', F: 'detect-hidden',
  G: 'detect-good', H: 'sanctuary', I: 'faerie-fire', J: 'infrared', K: 'cursed', M: 'poisoned', N: 'protect-evil',
  O: 'protect-good', P: 'sneaking', Q: 'hidden', R: 'asleep', S: 'charmed', T: 'flying', U: 'pass-door', V: 'haste',
  W: 'calm', X: 'diseased', Y: 'weakened', Z: 'dark-vision', a: 'berserk', b: 'swimming', c: 'regeneration', d: 'slow',
};

// biome-ignore format: a table
export const TACTIC_BITS: FlagTable<Tactic> = {
  A: 'area-attack', B: 'backstab', C: 'bash', D: 'berserk', E: 'disarm', F: 'dodge', G: 'fade', H: 'fast', I: 'kick',
  J: 'kick-dirt', K: 'parry', L: 'rescue', M: 'tail', N: 'trip', O: 'crush', P: 'assist-all', Q: 'assist-align',
  R: 'assist-race', S: 'assist-players', T: 'assist-guard', U: 'assist-kind',
};

// biome-ignore format: a table
export const HARM_BITS: FlagTable<Harm> = {
  A: 'summon', B: 'charm', C: 'allmagic', D: 'allphysical', E: 'bash', F: 'pierce', G: 'slash', H: 'fire', I: 'cold',
  J: 'electric', K: 'acid', L: 'poison', M: 'negative', N: 'holy', O: 'energy', P: 'mental', Q: 'disease', R: 'water',
  S: 'light', T: 'sonic', X: 'wood', Y: 'silver', Z: 'iron',
};

// biome-ignore format: a table
export const ITEM_BITS: FlagTable<ItemFlag> = {
  A: 'glow', B: 'hum', C: 'dark', E: 'evil', F: 'invis', G: 'magic', H: 'nodrop', I: 'bless', J: 'anti-good',
  K: 'anti-evil', L: 'anti-neutral', M: 'noremove', N: 'stock', O: 'nopurge', P: 'rot-death', Q: 'vis-death',
  S: 'nonmetal', T: 'nolocate', U: 'melt-drop', V: null, W: 'sell-extract', Y: 'burn-proof', Z: 'nouncurse',
};

// biome-ignore format: a table
export const WEAR_BITS: FlagTable<WearSlot | 'take' | 'nosac'> = {
  A: 'take', B: 'finger', C: 'neck', D: 'body', E: 'head', F: 'legs', G: 'feet', H: 'hands', I: 'arms', J: 'shield',
  K: 'about', L: 'waist', M: 'wrist', N: 'wield', O: 'hold', P: 'nosac', Q: 'float',
};

// biome-ignore format: a table
export const WEAPON_BITS: FlagTable<ItemFlag> = {
  A: 'flaming', B: 'frost', C: 'vampiric', D: 'sharp', E: 'vorpal', F: 'two-hands', G: 'shocking', H: 'poisoned',
};

export type LidFlag = 'open' | 'closed' | 'locked' | 'pickproof' | 'surface';
export const CONTAINER_BITS: FlagTable<LidFlag> = { A: 'open', B: 'pickproof', C: 'closed', D: 'locked', E: 'surface' };
export const PORTAL_BITS: FlagTable<LidFlag> = { A: 'open', B: 'closed', C: 'locked', F: 'pickproof' };
