import { z } from 'zod';
import type { BoardDef, ChannelDef, ClanDef, SocialDef } from '../../world/community-definitions.js';
import { ROLES } from '../../world/vocabulary.js';
import { named, text, whole } from './fields.js';

const message = (help: string) => z.string().optional().describe(help);
const role = (help: string) => z.enum(ROLES).default('player').describe(help);
const lowerCase = (words: string[]): string[] => words.map((word) => word.toLowerCase());

const social = z
  .strictObject({
    alone: message('Shown to the actor, who named nobody.'),
    aloneRoom: message('Shown to the room then. `$n` is the actor.'),
    other: message('Shown to the actor, who named someone: `$N`.'),
    otherRoom: message('Shown to the onlookers then.'),
    otherTarget: message('Shown to the one who was named.'),
    missing: message('Shown to the actor, who named someone who is not here.'),
    self: message('Shown to the actor, who named themselves.'),
    selfRoom: message('Shown to the room then.'),
  })
  .meta({ title: 'social' }) satisfies z.ZodType<SocialDef>;

const channel = z
  .strictObject({
    desc: text('Its line in `channels`.'),
    reach: z.enum(['world', 'zone', 'clan']).default('world').describe("Everyone, or the speaker's zone or clan."),
    on: z.boolean().default(true).describe('Whether players hear it until they say otherwise.'),
    role: role('Who may use it.'),
    toSpeaker: message('What the speaker reads; `toOthers` unless given.'),
    toOthers: message('What the others read. `$n` is the speaker and `$t` the words; `[name] $n: $t` unless given.'),
  })
  .meta({ title: 'channel' }) satisfies z.ZodType<ChannelDef>;

const board = z
  .strictObject({
    desc: text('Its line in `board`.'),
    private: z.boolean().default(false).describe('Only its writer and the players that it names can read a note.'),
    readers: role('Who may read it.'),
    writers: role('Who may write on it.'),
    days: whole(1, 3650).default(30).describe('How long a note stays, in real days.'),
  })
  .meta({ title: 'board' }) satisfies z.ZodType<BoardDef>;

const clan = z
  .strictObject({
    name: message('Its name for players; the name that it is defined under unless given.'),
    desc: text('Its line in `clans`.'),
    open: z.boolean().default(false).describe('Anyone can join. Otherwise it takes an invitation.'),
    leaders: z
      .array(z.string())
      .default([])
      .transform(lowerCase)
      .describe('Players who can join uninvited, and are then its leaders. Name only characters that exist.'),
    allies: z
      .array(z.string().meta({ refers: 'clan' }))
      .default([])
      .transform(lowerCase)
      .describe('The clans that may defend it in a raid.'),
    hall: z.string().toLowerCase().optional().describe('The key of the zone that is its hall, and can be raided.'),
  })
  .meta({ title: 'clan' }) satisfies z.ZodType<ClanDef>;

export const communitySections = {
  socials: named('social', social).describe('Socials by name. Each is also a command.'),
  channels: named('channel', channel).describe('Channels by name. Each is also a command.'),
  boards: named('board', board).describe('Note boards by name.'),
  clans: named('clan', clan).describe('Clans by name.'),
};
