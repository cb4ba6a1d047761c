import { z } from 'zod';
import type { InstanceDef } from '../../world/instance.js';
import { keyOf, scripted, whole } from './fields.js';

const seconds = whole(0, 31_536_000);
const positive = whole(1, 1_000_000);

export const instanceSchema = z
  .strictObject({
    name: z.string().optional().describe('Its name for players; the key unless given.'),
    rooms: z
      .array(keyOf('room'))
      .default([])
      .describe('The rooms that each copy has. Nobody can walk into the originals.'),
    entry: keyOf('room').optional().describe('Where players come in; the first room unless given.'),
    exit: keyOf('room')
      .optional()
      .describe(
        'Where players and their things go when it ends. Unless given, that is the recall room from a copy, and nobody is moved from a shared one.',
      ),
    prog: keyOf('prog').optional().describe('Defines its callbacks. Its globals last as long as the instance.'),
    shared: z.boolean().default(false).describe('It claims the real rooms, and there is one of it at most.'),
    time: seconds.default(0).describe('Its time limit in seconds; 0 is none.'),
    repeat: seconds.default(0).describe('In place of ending it, the time limit comes again after this many seconds.'),
    countdown: z.boolean().default(true).describe('Whether its players are told the time left.'),
    idle: seconds
      .optional()
      .describe(
        'It ends after this many seconds with no player inside; 0 is never. Unless given, it is 600 for a copy that no time limit will end.',
      ),
    boot: z.boolean().default(false).describe('It starts with the server. It must be `shared`.'),
    copies: positive.default(500).describe('The most copies that can be live at once.'),
    minPlayers: positive.default(1).describe('The smallest party that can open it.'),
    maxPlayers: positive.optional().describe('The most players that it admits.'),
    minLevel: positive.optional().describe('The lowest level that it admits.'),
    maxLevel: positive.optional().describe('The highest level that it admits.'),
    cooldown: seconds.default(0).describe('Seconds before a player who was admitted can have another. It is saved.'),
    tags: scripted.tags,
  })
  .refine((def) => def.shared || !def.boot, {
    path: ['boot'],
    message: 'needs `shared: true`, as a copy needs an owner',
  })
  .refine((def) => !def.entry || def.rooms.includes(def.entry), { path: ['entry'], message: 'must be one of `rooms`' })
  .refine((def) => def.shared || !def.rooms.includes(def.exit ?? ''), {
    path: ['exit'],
    message: 'must be outside `rooms`, which end with the copy',
  })
  .refine((def) => def.minPlayers <= (def.maxPlayers ?? def.minPlayers), {
    path: ['maxPlayers'],
    message: 'must be at least `minPlayers`',
  })
  .refine((def) => (def.minLevel ?? 1) <= (def.maxLevel ?? Number.POSITIVE_INFINITY), {
    path: ['maxLevel'],
    message: 'must be at least `minLevel`',
  })
  .meta({ title: 'instance' }) satisfies z.ZodType<InstanceDef>;
