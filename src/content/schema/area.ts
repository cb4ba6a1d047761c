import { z } from 'zod';
import type { ZoneDef } from '../../world/definitions.js';
import { ROLES } from '../../world/vocabulary.js';
import { communitySections } from './community.js';
import { definitions, name, named, scripted, text, whole } from './fields.js';
import { goalSchema } from './goals.js';
import { instanceSchema } from './instance.js';
import { mobSchema } from './mob.js';
import { objectSchema } from './object.js';
import { roomSchema } from './room.js';
import { abilitySchema, classSchema, raceSchema } from './rules.js';
import { spawnSections } from './spawns.js';
import { sphereSections } from './sphere.js';

const help = z
  .strictObject({
    keywords: name("What follows `help`. Put a topic of several words in quotes: `'magic missile'`."),
    text: text('The page.'),
    role: z.enum(ROLES).default('player').describe('Who may read it.'),
  })
  .meta({ title: 'help' });

export const areaSchema = z
  .strictObject({
    zone: z
      .string()
      .regex(/^[A-Za-z0-9_][A-Za-z0-9_-]{0,63}$/, 'must be up to 64 letters, digits, _ and -')
      .describe("The zone's key."),
    name: z.string().optional().describe('Its name for players; the key unless given.'),
    credits: z.string().optional().describe('Who built it.'),
    reset: whole(0, 31_536_000).default(600).describe('Seconds between resets; 0 resets at boot alone.'),
    ...scripted,
    rooms: definitions('room', roomSchema).describe('Rooms by key.'),
    mobs: definitions('mob', mobSchema).describe('Mobs by key.'),
    objects: definitions('object', objectSchema).describe('Objects by key.'),
    races: named('race', raceSchema).describe('Races that players can choose, by name.'),
    classes: named('class', classSchema).describe('Classes that players can choose, by name.'),
    spells: named('spell', abilitySchema('spell')).describe('Spells by name.'),
    skills: named('skill', abilitySchema('skill')).describe(
      'Skills by name. One that is not passive is also a command.',
    ),
    ...communitySections,
    goals: named('goal', goalSchema).describe('Goals, by the name that progs and `tasklog` use.'),
    instances: named('instance', instanceSchema).describe('Templates of instances, by key.'),
    ...spawnSections,
    ...sphereSections,
    helps: z.array(help).default([]).describe('Pages for the `help` command.'),
  })
  .meta({ title: 'area' })
  .transform((area) => ({
    ...area,
    zone: area.zone.toLowerCase(),
    name: area.name ?? area.zone.toLowerCase(),
  })) satisfies z.ZodType<ZoneDef>;
