import { capitalise } from '../text/colour.js';
import type { ObjectDef } from './definitions.js';

export const COINS_KEY = 'mudlark-coins';
export const CORPSE_KEY = 'mudlark-corpse';
export const DEPOSIT_KEY = 'mudlark-deposit';
export const CONJURED_KEY = 'mudlark-conjured';

/** An object that no area file describes. */
export function plainObject(name: string, keywords: string, fields: Partial<ObjectDef> = {}): ObjectDef {
  return {
    name,
    keywords,
    long: `${capitalise(name)} is here.`,
    desc: '',
    details: [],
    type: 'trash',
    flags: [],
    wear: [],
    level: 0,
    weight: 1,
    value: 0,
    stats: {},
    weightPercent: 100,
    spells: [],
    affects: [],
    immune: [],
    resist: [],
    vulnerable: [],
    tags: {},
    triggers: [],
    ...fields,
  };
}

export const BUILT_IN_OBJECTS: Record<string, ObjectDef> = {
  [COINS_KEY]: plainObject('a pile of gold', 'gold coins pile', { type: 'money', weight: 0 }),
  [CONJURED_KEY]: plainObject('something conjured', 'conjured', { weight: 0 }),
  [DEPOSIT_KEY]: plainObject('a deposit', 'deposit', { flags: ['unseen', 'notake', 'nopurge'], weight: 0 }),
  [CORPSE_KEY]: plainObject('a corpse', 'corpse', { type: 'corpse', flags: ['notake'], weight: 100 }),
};
