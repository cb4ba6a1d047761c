/** The saved documents. A change that older code would misread needs a new `FORMAT`, a migration and a fixture. */
import { z } from 'zod';
import type { TagValue } from '../world/tags.js';
import { ATTRIBUTES, ROLES, WEAR_SLOTS } from '../world/vocabulary.js';

export const FORMAT = 1;

const scalar = z.union([
  z.string(),
  z.number(),
  z.boolean(),
  z.object({ int: z.string().regex(/^-?\d+$/) }),
  z.object({ float: z.string() }),
]);
const tagValue: z.ZodType<TagValue> = z.union([
  scalar,
  z.object({ table: z.lazy(() => z.array(z.tuple([scalar, tagValue]))) }),
]);
const tags = z
  .array(z.tuple([z.string().min(1), tagValue]).readonly())
  .readonly()
  .optional();
/** The fields in which a copy differs from its definition. */
const altered = z.record(z.string(), z.unknown()).optional();
const slices = z.record(z.string(), z.looseObject({})).optional();
const count = z.int().min(0);
const sex = z.enum(['neutral', 'male', 'female']);
const pool = z.object({ now: z.int(), max: z.int() });

const item = z.object({
  key: z.string(),
  /** Shown if the definition goes missing. */
  name: z.string(),
  worn: z.enum(WEAR_SLOTS).optional(),
  touched: z.boolean().optional(),
  altered,
  tags,
  slices,
  get items() {
    return z.array(item).optional();
  },
});
const items = z.array(item).optional();

const mob = z.object({
  key: z.string(),
  home: z.string().optional(),
  sex,
  gold: count,
  touched: z.boolean().optional(),
  altered,
  tags,
  slices,
  items,
});
/** `left` is in milliseconds: an affect does not wear off while its bearer is away. */
const affect = z.looseObject({ name: z.string(), left: z.number() });
const room = z.object({ tags, items, mobs: z.array(mob).optional() });
const format = z.literal(FORMAT);

export const DOCUMENTS = {
  world: z.object({ format, calendarEpoch: z.number(), vars: tags }),
  zone: z.object({ format, tags, rooms: z.record(z.string(), room) }),
  slice: z.object({ format, state: z.looseObject({}) }),
  account: z.object({ format, name: z.string(), passwordHash: z.string(), characters: z.array(z.string()), tags }),
  // One who has never played has a name and an account alone.
  character: z.object({
    format,
    name: z.string(),
    account: z.string(),
    room: z.string().optional(),
    role: z.enum(ROLES).optional(),
    zones: z.array(z.string()).optional(),
    level: count.optional(),
    experience: count.optional(),
    race: z.string().optional(),
    class: z.string().optional(),
    attributes: z.record(z.enum(ATTRIBUTES), z.int()).optional(),
    trains: count.optional(),
    practices: count.optional(),
    affects: z.array(affect).optional(),
    pet: mob.optional(),
    slices,
    sex: sex.optional(),
    align: z.int().optional(),
    gold: count.optional(),
    hp: pool.optional(),
    mana: pool.optional(),
    moves: pool.optional(),
    tags,
    items,
  }),
};

export type DocumentKind = keyof typeof DOCUMENTS;
export type Document<Kind extends DocumentKind> = z.infer<(typeof DOCUMENTS)[Kind]>;
export type ItemRecord = z.infer<typeof item>;
export type MobRecord = z.infer<typeof mob>;
export type RoomRecord = z.infer<typeof room>;
export type TagRecords = z.infer<typeof tags>;

/** Its path under `saves/`. The prefix keeps a name such as `con` from meaning a device. */
export function pathOf(kind: DocumentKind, name: string): string {
  return kind === 'world' ? 'world.json' : `${kind}s/${kind}-${encodeURIComponent(name.toLowerCase())}.json`;
}

/** A document that cannot be used. It is never overwritten. */
export class UnreadableDocument extends Error {
  constructor(
    readonly path: string,
    reason: string,
    /** It is sound, but a later release wrote it. */
    readonly isNewer = false,
  ) {
    super(`saves/${path} ${reason}`);
  }
}

export function parseDocument<Kind extends DocumentKind>(kind: Kind, path: string, text: string): Document<Kind> {
  let data: { format?: unknown } | null;
  try {
    data = JSON.parse(text);
  } catch {
    // The parser's message would quote the text, which may hold a password hash.
    throw new UnreadableDocument(path, 'is damaged: it is not valid JSON');
  }
  if (typeof data?.format === 'number' && data.format > FORMAT) {
    throw new UnreadableDocument(
      path,
      `is in the newer format ${data.format}, and this Mudlark reads up to ${FORMAT}; upgrade Mudlark`,
      true,
    );
  }
  const result = DOCUMENTS[kind].safeParse(data);
  if (result.success) return result.data as Document<Kind>;
  const [issue] = result.error.issues;
  throw new UnreadableDocument(path, `is damaged: ${issue?.path.join('.') || 'the whole'}: ${issue?.message}`);
}
