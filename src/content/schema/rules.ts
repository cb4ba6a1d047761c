import { z } from 'zod';
import { ABILITY_TARGETS, type AbilityDef, type ClassDef, type RaceDef } from '../../world/rule-definitions.js';
import { ATTRIBUTES, FOCUSES } from '../../world/vocabulary.js';
import { amount, defences, dice, resists, scripted, stats, text, whole } from './fields.js';

const modifier = { stats, resists, ...defences };
const seconds = (usual: number) => z.number().min(0).max(31_536_000).default(usual);

export const raceSchema = z
  .strictObject({ desc: text('A line for those who are choosing.'), ...modifier })
  .meta({ title: 'race' }) satisfies z.ZodType<RaceDef>;

export const classSchema = z
  .strictObject({
    desc: text('A line for those who are choosing.'),
    prime: z.enum(ATTRIBUTES).default('str').describe('The stat that starts 3 higher.'),
    hp: amount.default(10).describe('Health gained at each level, before `con`.'),
    mana: amount.default(6).describe('Mana gained at each level, before `int`.'),
    moves: amount.default(6).describe('Moves gained at each level, before `dex`.'),
  })
  .meta({ title: 'class' }) satisfies z.ZodType<ClassDef>;

const affect = z
  .strictObject({
    seconds: seconds(120).describe('How long it lasts.'),
    secondsPerLevel: seconds(0).describe("Added for each of its user's levels."),
    ...modifier,
    damage: dice.optional().describe('Damage every ten seconds. It never kills.'),
    changesSex: z.boolean().optional().describe("It changes its bearer's sex until it ends."),
    ends: z.string().optional().describe('What its bearer is told when it ends.'),
  })
  .meta({ title: 'affect' });

const charges = whole(-5, 5).default(0);

export const abilitySchema = (title: 'spell' | 'skill') =>
  z
    .strictObject({
      desc: text('What `help` says of it.'),
      number: amount.optional().describe('A number that progs may use in place of its name.'),
      classes: z
        .record(z.string(), whole(1, 1000))
        .default({})
        .transform((levels) =>
          Object.fromEntries(Object.entries(levels).map(([name, level]) => [name.toLowerCase(), level])),
        )
        .describe(
          'The level at which each class can learn it; `all` stands for any class. With none it is for mobs and objects.',
        ),
      target: z
        .enum(ABILITY_TARGETS)
        .default('self')
        .describe('Whom it is used on. An `enemy` or `enemies` fight back.'),
      passive: z.boolean().default(false).describe('It is never used by name.'),
      verb: z.string().toLowerCase().optional().describe('Another word that uses a skill, such as `mine`.'),
      gathers: z.boolean().default(false).describe("A skill that does nothing but work a zone's `resources`."),
      scripted: z.boolean().default(false).describe('When an `effect` trigger returns 0, nothing else happens.'),
      start: whole(1, 100).default(50).describe('The percent that a player has on learning it.'),
      cap: whole(1, 100).default(100).describe('The percent that use can raise it to.'),
      difficulty: whole(0, 1000)
        .optional()
        .describe(
          "0 always works, and more than its user's percent never does. Unless given it is 25, or that percent if less.",
        ),
      peaceful: z.boolean().default(false).describe('It cannot be used in a fight.'),
      mana: amount.default(0).describe('Its cost in mana.'),
      moves: amount.default(0).describe('Its cost in moves.'),
      price: amount
        .optional()
        .describe('What mobs flagged `healer` charge for a spell; without it they do not sell it.'),
      time: seconds(0).describe('Seconds before it takes effect. Moving or being hurt interrupts it.'),
      lag: seconds(2).describe('Seconds before any other spell or skill can be begun.'),
      cooldown: seconds(0).describe('Seconds before it can be used again.'),
      cooldownGroup: z.string().toLowerCase().optional().describe('Abilities with the same one cool down together.'),
      willCharges: charges.describe('Will charges that its user gains, up to 5; if negative, needs and spends.'),
      mightCharges: charges.describe('Likewise for might charges.'),
      group: z
        .string()
        .toLowerCase()
        .optional()
        .describe('A target keeps the affect of one ability of a group at most.'),
      tier: whole(1, 1000)
        .default(1)
        .describe('Its affect replaces those of its `group`, unless one has a higher tier.'),
      damage: dice.optional().describe('The damage that it does, as dice.'),
      heal: dice.optional().describe('The health that it restores, as dice.'),
      refresh: dice.optional().describe('The moves that it restores, as dice.'),
      perLevel: z
        .number()
        .min(0)
        .max(10_000)
        .default(0)
        .describe("Added to those three for each of its user's levels."),
      maxLevel: amount.optional().describe('Levels past this add nothing.'),
      focus: z
        .enum(FOCUSES)
        .default(title === 'spell' ? 'magic' : 'bash')
        .describe('The kind of damage.'),
      attack: z.string().optional().describe('The noun for its blow; its name unless given.'),
      save: z.boolean().default(false).describe('A saving throw halves the damage and prevents the affect.'),
      affect: affect.optional().describe('What it leaves on its target, under its own name.'),
      cures: z.array(z.string()).default([]).describe('The affects that it removes, by name or by flag.'),
      toTarget: z.string().optional().describe('Shown to the target when it works; `$n` is its user.'),
      toRoom: z.string().optional().describe('Shown to everyone else; `$N` is the target and `$p` a target object.'),
      ...scripted,
    })
    .meta({ title }) satisfies z.ZodType<AbilityDef>;
