import { z } from 'zod';
import { AUDIENCES, type EventSetDef } from '../../world/event-sets.js';
import type { ResourceDef } from '../../world/resource-definitions.js';
import { ITEM_TYPES, SECTORS } from '../../world/vocabulary.js';
import { dice, keyOf, named, nameOf, scripted, toTagValue, whole, wordList } from './fields.js';

const eventSet = z
  .strictObject({
    for: wordList(AUDIENCES).describe('Gives it to all of these, in the whole world.'),
    types: wordList(ITEM_TYPES).describe('Gives it to all objects of these types.'),
    triggers: scripted.triggers,
  })
  .meta({ title: 'event set' }) satisfies z.ZodType<EventSetDef>;

const resource = z
  .strictObject({
    object: keyOf('object').describe('What each success gives.'),
    skill: nameOf('skill').describe('The skill that gets it, such as `mining`, `fishing` or `gathering`.'),
    amount: dice.default('5').describe('How many one room yields before it is spent, as dice.'),
    regrow: whole(1, 31_536_000).default(300).describe('Seconds from its finding until the room can be tried afresh.'),
    weight: whole(1, 1_000_000).default(1).describe('Its share of the chances, among those that a room could have.'),
    minimum: whole(0, 100).default(0).describe('The percent of the skill that is needed to find it and to get it.'),
    difficulty: whole(0, 100).optional().describe("In place of the skill's own."),
    tool: keyOf('object').optional().describe('An object that must be carried.'),
    rooms: z.array(keyOf('room')).default([]).describe('The rooms of this zone that can have it; all unless given.'),
    sectors: wordList(SECTORS).describe('The terrains that can have it; all unless given.'),
    triggers: scripted.triggers,
  })
  .meta({ title: 'resource' }) satisfies z.ZodType<ResourceDef>;

export const sphereSections = {
  events: named('event', eventSet).describe('Sets of triggers by name, for definitions and progs to attach.'),
  resources: z.array(resource).default([]).describe('What can be mined, fished or gathered here.'),
  defnames: named('defname', z.unknown().transform(toTagValue)).describe(
    'Constants that all progs read as `DEF.name`.',
  ),
};
