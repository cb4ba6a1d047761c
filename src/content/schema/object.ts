import { z } from 'zod';
import type { ObjectDef } from '../../world/definitions.js';
import {
  DOOR_STATES,
  ITEM_FLAGS,
  ITEM_TYPES,
  type ItemType,
  WEAPON_KINDS,
  WEAR_SLOTS,
  type WearSlot,
} from '../../world/vocabulary.js';
import {
  amount,
  armor,
  defences,
  details,
  dice,
  events,
  focus,
  keyOf,
  LARGEST,
  name,
  resists,
  scripted,
  signed,
  stats,
  text,
  whole,
  withNaming,
  wordList,
} from './fields.js';

const USUAL_SLOTS: Partial<Record<ItemType, WearSlot[]>> = {
  light: ['light'],
  weapon: ['wield'],
  armor: ['body'],
  clothing: ['body'],
  wand: ['hold'],
  staff: ['hold'],
};

export const objectSchema = z
  .strictObject({
    name: name('As it stands in a sentence: `a brass key`.'),
    keywords: text('What players call it; the words of the name unless given.'),
    long: text('Its line in a room.'),
    desc: text('What looking at it shows.'),
    details,
    type: z.enum(ITEM_TYPES).default('trash').describe('What it is for.'),
    flags: wordList(ITEM_FLAGS).describe('Its qualities. It can be taken unless flagged `notake`.'),
    wear: z
      .array(z.enum(WEAR_SLOTS))
      .optional()
      .describe('Where it can be worn. Lights, weapons, armor, clothing, wands and staves have a usual place.'),
    level: whole(0, 1000).default(0).describe('The level needed to wear it.'),
    weight: z.number().min(0).max(LARGEST).default(1).describe('In pounds.'),
    value: amount.default(0).describe('Its worth in gold. Taking `money` gives this much.'),
    amount: whole(1, 1_000_000).optional().describe('How many it stands for. Those flagged `stackable` join up.'),
    material: z.string().optional().describe('What it is made of.'),
    stats,
    resists,
    timer: whole(1, LARGEST).optional().describe('Seconds from its loading until it vanishes.'),
    ...defences,
    state: z.enum(DOOR_STATES).optional().describe('Gives a container a lid, and says how it starts.'),
    key: keyOf('object').optional().describe('The object that locks and unlocks the lid.'),
    capacity: amount.optional().describe('The pounds that a container holds.'),
    heaviest: amount.optional().describe('The heaviest single thing that a container takes.'),
    weightPercent: amount.default(100).describe("How much of a container's load its bearer feels."),
    weapon: z.enum(WEAPON_KINDS).optional().describe('The kind of weapon.'),
    damage: dice.optional().describe("A weapon's damage, as dice."),
    attack: z.string().optional().describe("The noun for a weapon's blow, such as `slash`."),
    focus,
    armor: armor.optional(),
    spells: z.array(z.string()).default([]).describe('What a potion, pill, scroll, wand or staff casts.'),
    spellLevel: amount.optional().describe('The level that it casts at.'),
    uses: amount.optional().describe('Charges or mouthfuls at the start; endless unless given.'),
    maxUses: amount.optional().describe('The most charges or mouthfuls that it holds.'),
    useTime: z
      .number()
      .min(0)
      .max(3600)
      .optional()
      .describe('Seconds that `use` takes. Moving or being hurt breaks it off.'),
    liquid: z.string().optional().describe('What a drink or fountain holds.'),
    hours: amount.optional().describe('Game hours that a light burns (endless unless given), or that food satisfies.'),
    destination: keyOf('room').optional().describe('Where a portal leads.'),
    healRate: signed.optional().describe('Health regained on furniture, in percent.'),
    manaRate: signed.optional().describe('Mana regained on furniture, in percent.'),
    clan: z.string().toLowerCase().optional().describe('The clan that it belongs to, for progs to test.'),
    events,
    ...scripted,
  })
  .refine((def) => (def.amount ?? 1) === 1 || (def.type !== 'container' && def.type !== 'corpse'), {
    path: ['amount'],
    message: 'cannot be given for a container',
  })
  .meta({ title: 'object' })
  .transform((object) => ({
    ...withNaming(object),
    wear: object.wear ?? USUAL_SLOTS[object.type] ?? [],
    state: object.state ?? (object.key ? 'closed' : undefined),
  })) satisfies z.ZodType<ObjectDef>;
