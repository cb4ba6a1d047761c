import { z } from 'zod';
import type { MobDef } from '../../world/definitions.js';
import { DIRECTIONS } from '../../world/directions.js';
import { ITEM_TYPES, MOB_FLAGS, POSITIONS, SEXES, SIZES, TACTICS } from '../../world/vocabulary.js';
import {
  amount,
  armor,
  defences,
  dice,
  events,
  focus,
  keyOf,
  name,
  scripted,
  signed,
  text,
  whole,
  withNaming,
  wordList,
} from './fields.js';

const shop = z
  .strictObject({
    buys: wordList(ITEM_TYPES).describe('The types of object that it buys.'),
    markup: amount.default(120).describe("What it charges, in percent of an object's value."),
    offer: amount.default(50).describe("What it pays, in percent of an object's value; never more than 100."),
    opens: whole(0, 24).default(0).describe('The first hour of business.'),
    closes: whole(0, 24).default(23).describe('The last hour of business.'),
    pets: z.array(keyOf('mob')).optional().describe('Mobs that it sells as pets.'),
    petRoom: keyOf('room').optional().describe('A room whose mobs it sells as pets.'),
    spells: z.record(z.string(), amount).optional().describe('Spells that it casts for gold, with their prices.'),
  })
  .meta({ title: 'shop' });

export const mobSchema = z
  .strictObject({
    name: name('As it stands in a sentence: `a ferryman`.'),
    keywords: text('What players call it; the words of the name unless given.'),
    long: text('Its line in a room.'),
    desc: text('What looking at it shows.'),
    level: whole(0, 1000).default(1).describe('Its level.'),
    sex: z.enum(SEXES).default('neutral').describe('`either` picks one for each copy.'),
    race: z.string().default('human').describe('Its race.'),
    align: signed.default(0).describe('From -1000 (evil) to 1000 (good).'),
    gold: amount.default(0).describe('The gold that it starts with.'),
    flags: wordList(MOB_FLAGS).describe('How it behaves.'),
    position: z.enum(POSITIONS).default('standing').describe('The position that it is loaded in.'),
    defaultPosition: z.enum(POSITIONS).optional().describe('The position that it returns to, if not `position`.'),
    size: z.enum(SIZES).default('medium').describe('Its size.'),
    hp: dice.optional().describe('Health, as dice; by level unless given.'),
    mana: dice.optional().describe('Mana, as dice; by level unless given.'),
    damage: dice.optional().describe('Bare-handed damage, as dice; by level unless given.'),
    attack: z.string().optional().describe('The noun for its blow, such as `bite`.'),
    focus,
    hitroll: signed.default(0).describe('Its bonus to hit.'),
    armor: armor.optional(),
    ...defences,
    tactics: wordList(TACTICS).describe('What it does in a fight, and whom it helps.'),
    faction: z.string().optional().describe('Mobs of one faction help each other.'),
    clan: z.string().optional().describe('The clan that it serves.'),
    shop: shop.optional().describe('Makes it a shopkeeper.'),
    ai: keyOf('prog').optional().describe('A prog that runs for as long as the mob lives, and can loop and wait.'),
    bars: z
      .array(z.enum(DIRECTIONS))
      .optional()
      .describe('Exits that players must push past it to take, for 10 moves.'),
    events,
    ...scripted,
  })
  .meta({ title: 'mob' })
  .transform(withNaming) satisfies z.ZodType<MobDef>;
