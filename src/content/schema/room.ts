import { z } from 'zod';
import type { ExitDef, MobReset, ObjectReset, RoomDef } from '../../world/definitions.js';
import { DIRECTIONS } from '../../world/directions.js';
import { DOOR_STATES, EXIT_FLAGS, ROOM_FLAGS, SECTORS, WEAR_SLOTS } from '../../world/vocabulary.js';
import { amount, details, events, keyOf, name, scripted, signed, text, whole, wordList } from './fields.js';

const longExit = z
  .strictObject({
    to: keyOf('room').optional().describe('Where it leads. Without it the exit can only be looked at.'),
    desc: text('What looking that way shows.'),
    door: z
      .string()
      .min(1)
      .optional()
      .describe("The door's keywords. Declare the door on both sides, and they move together."),
    state: z.enum(DOOR_STATES).optional().describe('How resets leave the door; closed unless given.'),
    key: keyOf('object').optional().describe('The object that locks and unlocks it.'),
    flags: wordList(EXIT_FLAGS).describe(
      '`hidden` keeps it out of exit lists, and `climb` needs something `climbable`.',
    ),
  })
  .meta({ title: 'exit' });

const exit = z.union([keyOf('room'), longExit]).transform((given): ExitDef => {
  if (typeof given === 'string') return { to: given, desc: '', state: 'open', flags: [] };
  const door = given.door ?? (given.state || given.key ? 'door' : undefined);
  return { ...given, door, state: given.state ?? (door ? 'closed' : 'open') };
});

const resetLimits = {
  count: whole(1, 1000).default(1).describe('How many belong here.'),
  max: amount.optional().describe('None is loaded while this many are in the game.'),
};

const objectReset: z.ZodType<ObjectReset> = z
  .union([
    keyOf('object'),
    z
      .strictObject({
        object: keyOf('object').describe('What to load.'),
        ...resetLimits,
        slot: z
          .enum(WEAR_SLOTS)
          .optional()
          .describe("In `equipment`: where it is worn, if not in the object's own slot."),
        get contents() {
          return z.array(objectReset).default([]).describe('What is put inside it.');
        },
      })
      .meta({ title: 'object reset' }),
  ])
  .transform((given) => (typeof given === 'string' ? { object: given, count: 1, contents: [] } : given));

const mobReset = z
  .union([
    keyOf('mob'),
    z
      .strictObject({
        mob: keyOf('mob').describe('What to load.'),
        ...resetLimits,
        equipment: z.array(objectReset).default([]).describe('What it wears.'),
        inventory: z.array(objectReset).default([]).describe('What it carries.'),
      })
      .meta({ title: 'mob reset' }),
  ])
  .transform(
    (given): MobReset => (typeof given === 'string' ? { mob: given, count: 1, equipment: [], inventory: [] } : given),
  );

export const roomSchema = z
  .strictObject({
    name: name('The first line shown.'),
    desc: text('The description.'),
    sector: z
      .enum(SECTORS)
      .default('inside')
      .describe('The terrain. All but `inside` and `city` are dark at night; `water` needs a boat, and `air` flight.'),
    flags: wordList(ROOM_FLAGS).describe('Rules of the room.'),
    exits: z
      .partialRecord(z.enum(DIRECTIONS).meta({ title: 'direction' }), exit)
      .default({})
      .describe("By direction: a room's key, or an exit."),
    shuffle: wordList(DIRECTIONS).describe('Exits that trade places at each reset, for mazes.'),
    details,
    mobs: z.array(mobReset).default([]).describe("What resets put here: a mob's key, or a mob reset."),
    objects: z.array(objectReset).default([]).describe("What resets put here: an object's key, or an object reset."),
    coords: z.array(z.number()).length(2).optional().describe('Its place in the zone, as `[x, z]`.'),
    healRate: signed.default(100).describe('Health regained here, in percent.'),
    manaRate: signed.default(100).describe('Mana regained here, in percent.'),
    clan: z.string().optional().describe('The clan that holds it.'),
    guild: z.string().toLowerCase().optional().describe('The class whose guild it is, for progs to test.'),
    owner: z.string().optional().describe('The player who owns it.'),
    events,
    ...scripted,
  })
  .meta({ title: 'room' }) satisfies z.ZodType<RoomDef>;
