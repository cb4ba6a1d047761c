import type { Family } from './declare.js';

/** The bit of each is its position here, so new ones go at the end. */
const OPTIONS = {
  SEEALL: 'Finds targets that the actor cannot see.',
  PLRONLY: 'Players alone.',
  MOBONLY: 'Mobs alone.',
  ACTIVEONLY: 'Leaves out players who are linkdead or writing a note.',
  GROUP: "Adds the members of the target's group who are in the same room.",
  ROOMONLY: 'Searches the room alone.',
  ZONEONLY: 'Searches the zone.',
  WORLD: 'Searches the whole world.',
  ALLMOBS: 'Every mob with the key, not just the first.',
  ALLOBJS: 'Every object with the key; for `countitems`, worn ones too.',
  ALL: 'For `carries`, worn objects too.',
  CARRIEDONLY: 'Carried objects alone.',
  WORNONLY: 'Worn objects alone.',
  ONEONLY: 'Just one.',
  EXACT: 'Names must be whole words.',
  NOERR: 'Finding no target is not an error.',
  CAPS: 'Upper-cases the first letter.',
} as const;

export type Option = keyof typeof OPTIONS;

export const LP = Object.fromEntries(Object.keys(OPTIONS).map((name, bit) => [name, 2 ** bit])) as Record<
  Option,
  number
>;

export const OPTION_CONSTANTS: Family['constants'] = Object.fromEntries(
  Object.entries(OPTIONS).map(([name, help]) => [`LP_${name}`, { value: LP[name as Option], help }]),
);
