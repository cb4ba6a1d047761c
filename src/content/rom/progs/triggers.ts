import { stripColour } from '../../../text/colour.js';
import { DIRECTIONS, parseDirection } from '../../../world/directions.js';
import { TRIGGERS, type TriggerType } from '../../../world/trigger-types.js';
import type { Entry } from '../convert/entry.js';
import type { RomTrigger } from '../read/records.js';
import { quote } from '../warnings.js';
import { isNumber, numberIn } from './line.js';

/** A trigger as an area file has it. */
export interface TriggerDraft {
  type: TriggerType;
  phrase?: string;
  prog?: string;
  lua?: string;
}

// biome-ignore format: a table, in ROM's order
const TYPES = [
  'act', 'bribe', 'death', 'entry', 'fight', 'give', 'greet', 'grall', 'kill', 'hpcnt', 'random', 'speech', 'exit',
  'exall', 'delay', 'surrender',
] as const;

const ALWAYS = '';

function amount(entry: Entry, phrase: string): number {
  const number = Math.max(0, numberIn(phrase));
  if (!isNumber(phrase)) entry.warn(`the phrase ${quote(phrase)} is not a number; ROM reads it as ${number}`);
  return number;
}

/** Nothing if the trigger could never fire. */
function convertPhrase(entry: Entry, type: TriggerType, given: string): string | undefined {
  const phrase = stripColour(entry.line(given));
  const kind = TRIGGERS[type].on.mob;
  if (kind === 'text') return phrase;
  if (kind === 'item') {
    if (isNumber(phrase)) return entry.key('object', numberIn(phrase), 'the trigger is left out');
    if (/(^|\s)all(\s|$)/i.test(phrase)) return ALWAYS;
    return phrase || entry.warn('a give trigger that names no object is left out');
  }
  if (kind === 'direction') {
    const direction = parseDirection(phrase) ?? DIRECTIONS[amount(entry, phrase)];
    return direction ?? entry.warn(`unknown direction ${phrase}; the trigger is left out`);
  }
  const number = amount(entry, phrase);
  const isCertain = kind === 'health' ? number > 100 : kind === 'percent' && number >= 100;
  return isCertain ? ALWAYS : `${number}`;
}

/** ROM tries a mob's triggers from the last in the file to the first, and runs one of each type. */
export function convertTriggers(mob: Entry, triggers: RomTrigger[]): TriggerDraft[] {
  let cheapestBribe = Number.POSITIVE_INFINITY;
  return triggers.toReversed().flatMap((trigger): TriggerDraft | [] => {
    const entry = mob.at(trigger.at);
    const type = entry.word(trigger.type, TYPES, 'trigger');
    const prog = type && entry.key('prog', trigger.prog, 'the trigger is left out');
    const phrase = type && prog && convertPhrase(entry, type, trigger.phrase);
    if (!type || !prog || phrase === undefined) return [];
    if (type === 'bribe') {
      // Here the highest bribe that was met fires, which is the same once those that ROM never reaches are gone.
      if (Number(phrase) >= cheapestBribe)
        return entry.warn(`ROM always takes the bribe of ${cheapestBribe} first; this one is left out`) ?? [];
      cheapestBribe = Number(phrase);
    }
    return { type, phrase: phrase || undefined, prog };
  });
}
