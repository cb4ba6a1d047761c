/** Single changes to a player's goals. Each is recorded before anything is paid, since paying can set progs off. */
import type { TaskDef, Undertaking } from '../../world/goal-definitions.js';
import type { Player } from '../../world/player.js';
import { heading, indented, taskDetails } from './describe.js';
import { GOAL_LOG, type Goal, type GoalProgress, type Progress, type TaskProgress } from './log.js';
import { reward } from './rewards.js';

const dueAfter = (player: Player, seconds: number | undefined): Pick<Progress, 'due'> =>
  seconds === undefined ? {} : { due: Math.ceil(player.world.clock.now() + seconds * 1000) };

const tell = (player: Player, first: string, more = ''): void => player.send([first, ...indented(more)].join('\n'));

export function beginGoal(player: Player, goal: Goal, seconds = goal.def.time): void {
  const progress: GoalProgress = { id: goal.key, state: 'open', ...dueAfter(player, seconds), tasks: [] };
  GOAL_LOG.edit(player).goals.push(progress);
  const title = heading(player, goal.def, progress);
  tell(player, `@YNew goal:@n ${title}. Type \`tasklog ${goal.key}\` to see how it stands.`, goal.def.desc);
}

export function beginTask(player: Player, goalProgress: GoalProgress, task: TaskDef): void {
  const progress: TaskProgress = { id: task.id, state: 'open', ...dueAfter(player, task.time), kills: {}, hints: [] };
  GOAL_LOG.edit(player);
  goalProgress.tasks.push(progress);
  tell(player, `@YNew task:@n ${heading(player, task, progress)}`, taskDetails(player, task, progress));
}

/** Completes a task, or else the goal. */
export function finish(player: Player, progress: Progress, goal: Goal, task?: TaskDef): void {
  const { name, done } = task ?? goal.def;
  GOAL_LOG.edit(player);
  progress.state = 'done';
  tell(player, `@G${task ? 'Task' : 'Goal'} done:@n ${name}`, done);
  reward(player, goal, task);
}

export function fail(player: Player, progress: Progress, { name }: Undertaking): void {
  GOAL_LOG.edit(player);
  progress.state = 'failed';
  tell(player, `@ROut of time:@n ${name}`);
}
