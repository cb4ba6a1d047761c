import { capitalise } from '../../../text/colour.js';
import type { Defences, ObjectDef } from '../../../world/definitions.js';
import type { ItemFlag } from '../../../world/vocabulary.js';
import type { RomAffect, RomObject } from '../read/records.js';
import { AFFECT_BITS, HARM_BITS, ITEM_BITS, WEAR_BITS } from '../tables/flags.js';
import { itemTypeOf, NO_MATERIAL, STAT_NUMBERS } from '../tables/words.js';
import { quote } from '../warnings.js';
import type { Entry } from './entry.js';
import { convertValues } from './object-values.js';

export type ObjectDraft = Partial<ObjectDef> & Pick<ObjectDef, 'name' | 'type' | 'wear'>;

const TENTHS_IN_A_POUND = 10;
const HARM_FIELDS: Record<string, 'immune' | 'resist' | 'vulnerable'> = { I: 'immune', R: 'resist', V: 'vulnerable' };

const union = <T>(first: T[], second: T[]): T[] => [...new Set([...first, ...second])];

function convertAffects(object: Entry, affects: RomAffect[]): Defences & Pick<ObjectDef, 'stats'> {
  const stats: ObjectDef['stats'] = {};
  const defences: Defences = { affects: [], immune: [], resist: [], vulnerable: [] };
  for (const { at, location, modifier, grants } of affects) {
    const entry = object.at(at);
    const stat = STAT_NUMBERS[location];
    // In ROM, less armor class and less saving throw are better.
    const gain = stat === 'armor' || stat === 'saves' ? -modifier : modifier;
    if (stat && gain) stats[stat] = entry.signed((stats[stat] ?? 0) + gain, `the change to ${stat}`);
    else if (location && gain) entry.warn(`apply type ${location} has no stat here; left out`);
    if (!grants) continue;
    const field = HARM_FIELDS[grants.to];
    if (field) defences[field] = union(defences[field], entry.flags(grants.bits, HARM_BITS, field));
    else defences.affects = union(defences.affects, entry.flags(grants.bits, AFFECT_BITS, 'affect'));
  }
  return { stats, ...defences };
}

export function convertObject(entry: Entry, object: RomObject): ObjectDraft {
  const type =
    itemTypeOf(object.type) ?? entry.warn(`unknown item type ${quote(`${object.type}`)}; trash is used`) ?? 'trash';
  const wearFlags = entry.flags(object.wear, WEAR_BITS, 'wear');
  const slots = wearFlags.filter((flag) => flag !== 'take' && flag !== 'nosac');
  const { flags: typeFlags = [], ...values } = convertValues(entry, type, object);
  const flags: ItemFlag[] = [...entry.flags(object.flags, ITEM_BITS, 'extra'), ...typeFlags];
  if (!wearFlags.includes('take')) flags.unshift('notake');
  if (wearFlags.includes('nosac')) flags.push('nosac');

  const keywords = entry.keywords(object.keywords);
  const material = entry.keywords(object.material);
  const details = entry.details(object.details);
  // ROM's objects have no description but an extra one under their own keywords.
  const own = details.find((detail) => detail.keywords.toLowerCase() === keywords.toLowerCase());
  return {
    name: entry.name(object.name, object.keywords),
    keywords,
    long: object.oldFormat ? capitalise(entry.text(object.long)) : entry.text(object.long),
    desc: own?.desc,
    type,
    flags,
    wear: type === 'light' ? ['light', ...slots] : slots,
    level: entry.number(object.level, 'the level', 0, 1000),
    weight: entry.number(object.weight, 'the weight') / TENTHS_IN_A_POUND,
    value: entry.number(object.cost, 'the cost'),
    material: NO_MATERIAL.test(material) ? undefined : material,
    ...values,
    ...convertAffects(entry, object.affects),
    details: details.filter((detail) => detail !== own),
  };
}
