/** What is saved of a player's goals. Nothing here is dropped when a definition goes, in case it comes back. */
import { z } from 'zod';
import type { GoalDef, TaskDef } from '../../world/goal-definitions.js';
import type { Player } from '../../world/player.js';
import { Slice } from '../../world/slice.js';
import type { World } from '../../world/world.js';

export interface Goal {
  key: string;
  def: GoalDef;
}

export interface Progress {
  /** A goal's key, or a task's id. */
  id: string;
  state: 'open' | 'done' | 'failed';
  /** When its time runs out, by the world's clock. */
  due?: number;
}

export interface TaskProgress extends Progress {
  kills: Record<string, number>;
  /** The numbers of the hints that have been given, from 1. */
  hints: number[];
}

export interface GoalProgress extends Progress {
  tasks: TaskProgress[];
}

const progress = z.object({ id: z.string(), state: z.enum(['open', 'done', 'failed']), due: z.number().optional() });

/** `paid` holds `goal` and `goal/task`, and outlasts resets. */
export const GOAL_LOG = new Slice('goals', () => ({ goals: [] as GoalProgress[], paid: [] as string[] }), {
  goals: progress.extend({
    tasks: progress.extend({ kills: z.record(z.string(), z.number()), hints: z.number().array() }).array(),
  }),
  paid: z.string(),
});

export function findGoal(world: World, key: string): Goal | undefined {
  const def = world.library.get('goals', key);
  return def && { key, def };
}

export const progressOf = (player: Player, goal: Goal): GoalProgress | undefined =>
  GOAL_LOG.of(player).goals.find(({ id }) => id === goal.key);

export const taskProgress = (progress: GoalProgress | undefined, task: TaskDef): TaskProgress | undefined =>
  progress?.tasks.find(({ id }) => id === task.id);

/** Those that an area still defines. */
export const openGoalsOf = (player: Player): Goal[] =>
  GOAL_LOG.of(player).goals.flatMap(({ id, state }) => (state === 'open' && findGoal(player.world, id)) || []);

export const hasKilledAll = (task: TaskDef, progress: TaskProgress | undefined): boolean =>
  task.kills.every(({ mob, count }) => (progress?.kills[mob] ?? 0) >= count);

/** A task that was open when its goal ended is open no longer. */
export function taskState(progress: GoalProgress | undefined, task: TaskDef): Progress['state'] | undefined {
  const state = taskProgress(progress, task)?.state;
  if (state !== 'open' || progress?.state === 'open') return state;
  return progress?.state === 'failed' ? 'failed' : undefined;
}

export const secondsLeft = (player: Player, progress: Progress | undefined): number | undefined =>
  progress?.due === undefined ? undefined : Math.max(0, Math.ceil((progress.due - player.world.clock.now()) / 1000));
