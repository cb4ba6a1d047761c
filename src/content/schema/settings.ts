import { z } from 'zod';
import { isTimezone } from '../../world/cron.js';
import type { Settings } from '../../world/settings.js';
import { keyOf, whole } from './fields.js';

export const settingsSchema = z
  .strictObject({
    name: z.string().default('Mudlark').describe("The world's name."),
    start: keyOf('room').describe('Where new characters begin.'),
    recall: keyOf('room').optional().describe('Where `recall` leads; `start` unless given.'),
    outfit: z
      .array(keyOf('object'))
      .optional()
      .describe('Objects that a new character starts with, worn where they can be. `outfit` replaces lost ones.'),
    greeting: z.string().optional().describe('Shown before the login prompt. Keep it to words, for screen readers.'),
    banner: z.string().optional().describe('Art that is shown on logging in, except in screen reader mode.'),
    host: z.string().default('127.0.0.1').describe('The address to listen on; `0.0.0.0` admits other machines.'),
    port: whole(0, 65_535).default(4000).describe('The telnet port; 0 picks a free one.'),
    tls: z
      .strictObject({
        port: whole(0, 65_535).describe('The port for telnet over TLS; 0 picks a free one.'),
        cert: z.string().describe('The certificate chain, a PEM file. The path starts from the world folder.'),
        key: z.string().describe('Its private key, likewise.'),
      })
      .meta({ title: 'tls' })
      .optional()
      .describe('A second, encrypted port.'),
    mediaUrl: z
      .string()
      .regex(/^https?:\/\/\S+\/$/, 'must be a web address that ends in /')
      .optional()
      .describe('Where clients fetch the files that `playMedia` names.'),
    mssp: z
      .record(z.string(), z.string())
      .optional()
      .describe('More variables for MUD listings, such as `CONTACT` and `WEBSITE`.'),
    passwordCost: whole(10, 20).default(17).describe("The log2 of scrypt's N."),
    pvp: z.boolean().default(true).describe('Whether players may attack each other outside `arena` rooms.'),
    timezone: z
      .string()
      .refine(isTimezone, 'must be a time zone such as UTC or Europe/Oslo')
      .default('UTC')
      .describe('The time zone of `clock` triggers.'),
    logs: z
      .strictObject({
        megabytes: whole(1, 10_000).default(10).describe('The size at which a new file is begun.'),
        files: whole(2, 1000).default(5).describe('How many are kept, the current one included.'),
      })
      .meta({ title: 'logs' })
      .prefault({})
      .describe('The rotation of `saves/logs/server.log`.'),
    limits: z
      .strictObject({
        connections: whole(1, 1_000_000).default(10_000).describe('Connections in all.'),
        connectionsPerAddress: whole(1, 1_000_000)
          .optional()
          .describe('Connections from one address. Unless given it is 32, and this machine is exempt.'),
        commandsPerSecond: whole(1, 1_000_000)
          .default(20)
          .describe('Lines run for one connection; the rest wait their turn.'),
        hangSeconds: whole(1, 86_400).default(20).describe('How long the world may be silent before it is restarted.'),
        instances: whole(1, 1_000_000).default(2000).describe('Live private copies of instances, in all.'),
        instanceRooms: whole(1, 10_000_000).default(50_000).describe('Rooms in all those copies together.'),
      })
      .meta({ title: 'limits' })
      .prefault({})
      .describe('Bounds on connections and instances.'),
  })
  .meta({ title: 'settings' }) satisfies z.ZodType<Settings>;
