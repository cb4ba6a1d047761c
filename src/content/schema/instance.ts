import { z } from 'zod';
import type { InstanceDef } from '../../world/instance.js';
import { keyOf, scripted, whole } from './fields.js';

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
      .describe('Where players and their things go when it ends; the recall room unless given.'),
    prog: keyOf('prog').optional().describe('Defines its callbacks. Its globals last as long as the instance.'),
    shared: z.boolean().default(false).describe('It claims the real rooms, and there is one of it at most.'),
    time: whole(0, 31_536_000).default(0).describe('Its time limit in seconds; 0 is none.'),
    tags: scripted.tags,
  })
  .meta({ title: 'instance' }) satisfies z.ZodType<InstanceDef>;
