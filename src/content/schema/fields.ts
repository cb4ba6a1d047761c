/** The pieces that the area and settings schemas share. */
import { z } from 'zod';
import { capitalise, stripColour } from '../../text/colour.js';
import { floatValue, type TagValue } from '../../world/tags.js';
import { TRIGGER_TYPES } from '../../world/trigger-types.js';
import { AFFECT_FLAGS, FOCUSES, HARMS, STATS } from '../../world/vocabulary.js';

export type KeyKind =
  | 'room'
  | 'mob'
  | 'object'
  | 'prog'
  | 'race'
  | 'class'
  | 'spell'
  | 'skill'
  | 'instance'
  | 'spawn'
  | 'package'
  | 'event'
  | 'defname'
  | 'goal'
  | 'social'
  | 'channel'
  | 'board'
  | 'clan';

const KEY = /^[A-Za-z0-9_]+(-[A-Za-z0-9_]+)+$/;
const KEY_MESSAGE = 'must be a key such as harbor-1 or harbor-quay';

/** `refers` and `defines` let the reader collect keys with their places, to be matched up across files. */
export const keyOf = (kind: KeyKind) =>
  (kind === 'prog' ? z.string().min(1) : z.string().regex(KEY, KEY_MESSAGE)).meta({ refers: kind });

/** Names an entry of the library. */
export const nameOf = (kind: KeyKind) => z.string().min(1).meta({ refers: kind });

export const definitions = <T extends z.ZodType>(kind: KeyKind, definition: T) =>
  z.record(z.string().regex(KEY, KEY_MESSAGE).meta({ defines: kind }), definition).default({});

/** A section of the library: definitions under names such as `cure light`. */
export const named = <T extends z.ZodType>(kind: KeyKind, definition: T) =>
  z
    .record(
      z
        .string()
        .regex(/^[A-Za-z0-9][\w' -]{0,63}$/, 'must be up to 64 letters, digits, spaces, _ and -')
        .meta({ defines: kind }),
      definition,
    )
    .default({});

export const text = (help: string) => z.string().default('').describe(help);
export const name = (help: string) => z.string().min(1).describe(help);
export const whole = (least: number, most: number) => z.int().min(least).max(most);
export const LARGEST = 2_000_000_000;
export const amount = whole(0, LARGEST);
export const signed = whole(-LARGEST, LARGEST);
export const wordList = <const T extends readonly string[]>(words: T) => z.array(z.enum(words)).default([]);
export const dice = z
  .string()
  .regex(/^(\d{1,5}d\d{1,9}([+-]\d{1,9})?|\d{1,9})$/, 'must be dice such as 2d6+10, or a number');

export const armor = z
  .strictObject({
    pierce: signed.default(0),
    bash: signed.default(0),
    slash: signed.default(0),
    magic: signed.default(0),
  })
  .describe('Protection against each kind of blow. More is better, and bare skin is 0.');

export const details = z
  .array(z.strictObject({ keywords: name('What a player looks at.'), desc: text('What they see.') }))
  .default([])
  .describe('Things to look at that are not objects.');

export const defences = {
  affects: wordList(AFFECT_FLAGS).describe('Lasting affects. An object gives them to its wearer.'),
  immune: wordList(HARMS).describe('What does no harm.'),
  resist: wordList(HARMS).describe('What does less harm.'),
  vulnerable: wordList(HARMS).describe('What does more harm.'),
};

export const stats = z
  .partialRecord(z.enum(STATS), signed)
  .default({})
  .describe('What it adds. More is better, for `armor` and `saves` too.');
export const resists = z
  .partialRecord(z.enum(FOCUSES), signed)
  .optional()
  .describe('The percent of each kind of damage that it turns away.');
export const focus = z
  .enum(FOCUSES)
  .optional()
  .describe('The kind of damage that its blow does; it follows from `attack` unless given.');

export function toTagValue(value: unknown): TagValue {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? value : floatValue(value);
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (Array.isArray(value)) return { table: value.map((entry, index) => [index + 1, toTagValue(entry)]) };
  if (!value) return '';
  return { table: Object.entries(value).map(([key, entry]) => [key, toTagValue(entry)]) };
}

const trigger = z
  .strictObject({
    type: z.enum(TRIGGER_TYPES).describe('When it fires.'),
    phrase: z
      .string()
      .optional()
      .describe('Narrows when it fires; its meaning depends on the type. Without one it always fires.'),
    prog: keyOf('prog').optional().describe('The id of the prog to run.'),
    lua: z.string().optional().describe('Lua to run, in place of `prog`.'),
    actor: keyOf('mob').optional().describe('A mob that must be in the room, and becomes `self`.'),
  })
  .meta({ title: 'trigger' });

export const scripted = {
  tags: z
    .record(z.string(), z.unknown())
    .default({})
    .transform((tags) =>
      Object.fromEntries(Object.entries(tags).map(([key, value]) => [key.toLowerCase(), toTagValue(value)])),
    )
    .describe('TAGs that reads fall back to.'),
  // The reader fills in `prog` for inline Lua, once it knows the line.
  triggers: z
    .array(trigger.transform(({ prog = '', ...rest }) => ({ ...rest, prog })))
    .default([])
    .describe('Progs to run, and when.'),
};

export const events = z
  .array(nameOf('event'))
  .optional()
  .describe('Event sets, which are heard before its own triggers.');

/** Keywords and the line shown in a room follow from the name unless they are given. */
export function withNaming<T extends { name: string; keywords: string; long: string }>(thing: T): T {
  const keywords = thing.keywords || stripColour(thing.name).replace(/^(an?|the|some) /i, '');
  return { ...thing, keywords, long: thing.long || `${capitalise(thing.name)} is here.` };
}
