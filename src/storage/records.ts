/** The saved documents. A change that older code would misread needs a new `FORMAT`, a migration and a fixture. */
import { z } from 'zod';
import { MOST_GOLD } from '../world/character.js';
import { TAG_LIMITS, Tags, type TagValue } from '../world/tags.js';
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
/** What a store would refuse is found here, before any of the document is in the world. */
const tagsUpTo = (capacity: number) =>
  z
    .array(z.tuple([z.string().min(1), tagValue]).readonly())
    .superRefine((entries, context) => {
      const trial = new Tags(undefined, capacity);
      try {
        for (const [key, value] of entries) trial.set(key, value);
      } catch (error) {
        context.addIssue({ code: 'custom', message: (error as Error).message });
      }
    })
    .readonly()
    .optional();
const tags = tagsUpTo(TAG_LIMITS.holderSize);
const words = z.array(z.string());
const amounts = z.record(z.string(), z.number());
const ALTERABLE = z
  .object({
    name: z.string(),
    keywords: z.string(),
    long: z.string(),
    owner: z.string(),
    level: z.number(),
    value: z.number(),
    weight: z.number(),
    expires: z.number(),
    flags: words,
    immune: words,
    stats: amounts,
    resists: amounts,
  })
  .partial();
/** The fields in which a copy differs from its definition. */
const altered = z
  .record(z.string(), z.unknown())
  .refine((fields) => ALTERABLE.safeParse(fields).success, 'a field has the wrong type')
  .optional();
const slices = z.record(z.string(), z.looseObject({})).optional();
const count = z.int().min(0);
const gold = count.max(MOST_GOLD);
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

/** `left` is in milliseconds: an affect does not wear off while its bearer is away. */
const affect = z.looseObject({ name: z.string(), left: z.number() });
const mob = z.object({
  key: z.string(),
  home: z.string().optional(),
  sex,
  gold,
  touched: z.boolean().optional(),
  altered,
  tags,
  slices,
  items,
  affects: z.array(affect.extend({ affects: words })).optional(),
});
const room = z.object({ tags, slices, items, mobs: z.array(mob).optional() });
const format = z.literal(FORMAT);

export const DOCUMENTS = {
  world: z.object({ format, calendarEpoch: z.number(), vars: tagsUpTo(TAG_LIMITS.worldSize) }),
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
    gold: gold.optional(),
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
  // A slice's name is spelt by code, and must come back as it was.
  const spelt = kind === 'slice' ? name : name.toLowerCase();
  const safe = spelt.replace(/[^a-z\d_-]/gu, (other) => Buffer.from(other).toString('hex').replace(/../g, '%$&'));
  return kind === 'world' ? 'world.json' : `${kind}s/${kind}-${safe}.json`;
}

/** Absent if `pathOf` would not give this path, as for a copy that someone has left in the folder. */
export function nameAt(kind: DocumentKind, path: string): string | undefined {
  const safe = path.slice(`${kind}s/${kind}-`.length, -'.json'.length);
  const name = new URLSearchParams(`name=${safe}`).get('name') ?? '';
  return pathOf(kind, name) === path ? name : undefined;
}

/** A document that cannot be used. It is never overwritten. */
export class UnreadableDocument extends Error {
  constructor(
    readonly path: string,
    readonly reason: string,
    /** Nothing shows that it is damaged: a later release wrote it, or the system will not let it be read. */
    readonly mayBeSound = false,
  ) {
    super(`saves/${path} ${reason}`);
  }
}
