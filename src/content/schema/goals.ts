import { z } from 'zod';
import { GOAL_LIMITS, type GoalDef } from '../../world/goal-definitions.js';
import { keyOf, name, text, whole } from './fields.js';

const flag = (help: string) => z.boolean().default(false).describe(help);
const earned = (help: string, most: number) => whole(0, most).default(0).describe(help);

const reward = z
  .strictObject({
    exp: earned('Experience.', 1e9),
    gold: earned('Gold.', 1e9),
    qp: earned('Quest points.', 1e9),
    trains: earned('Trains.', 1000),
    practices: earned('Practices.', 1000),
    objects: z.array(keyOf('object')).max(GOAL_LIMITS.objects).default([]).describe('Objects, put in the inventory.'),
  })
  .meta({ title: 'reward' });

const undertaking = {
  name: name('As players see it.'),
  desc: text('What it asks, shown when it opens and in `tasklog`.'),
  time: whole(1, GOAL_LIMITS.seconds)
    .optional()
    .describe('Seconds from its opening until it fails. They pass while the player is away.'),
  done: text('What the player is told on completing it.'),
  reward: reward.optional().describe('What completing it pays.'),
};

const killCount = z
  .strictObject({
    mob: keyOf('mob').describe('What to kill.'),
    count: whole(1, 1_000_000).default(1).describe('How many.'),
  })
  .meta({ title: 'kill count' });

const task = z
  .strictObject({
    id: z
      .string()
      .regex(/^[A-Za-z][\w-]{0,63}$/, 'must be a word such as find-key')
      .describe('What progs call it. Progress is saved under it.'),
    ...undertaking,
    hidden: flag('It is neither listed nor opened until a prog calls `opentask`.'),
    optional: flag('The goal, and the tasks after it, do not wait for it.'),
    kills: z
      .array(killCount)
      .max(GOAL_LIMITS.kills)
      .default([])
      .describe('It completes by itself once all of these are killed. A group shares its kills.'),
    hints: z
      .array(z.string())
      .max(GOAL_LIMITS.hints)
      .default([])
      .describe('The first is shown when it opens, and the others by `givehint`.'),
  })
  .meta({ title: 'task' })
  .transform((given) => ({ ...given, id: given.id.toLowerCase() }));

const tasks = z
  .array(task)
  .max(GOAL_LIMITS.tasks)
  .superRefine((list, context) => {
    for (const [index, { id }] of list.entries()) {
      if (list.findIndex((other) => other.id === id) < index)
        context.addIssue({ code: 'custom', path: [index, 'id'], message: `must differ from that of every other task` });
    }
  });

export const goalSchema = z
  .strictObject({
    ...undertaking,
    hidden: flag('`goals` does not list it until it is opened.'),
    ordered: flag('Each task opens when those before it are done. Otherwise all open with the goal.'),
    automatic: flag('It opens by itself when a player logs in.'),
    manual: flag('Finishing its tasks does not complete it; a prog must.'),
    repeatable: flag('After a reset its rewards are paid again. Otherwise each is paid once to a player, ever.'),
    tasks: tasks.default([]).describe('Its tasks. With none, only a prog completes it.'),
  })
  .meta({ title: 'goal' }) satisfies z.ZodType<GoalDef>;
