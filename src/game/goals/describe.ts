/** How goals and tasks read to a player. */
import type { TaskDef, Undertaking } from '../../world/goal-definitions.js';
import type { Player } from '../../world/player.js';
import {
  type Goal,
  type Progress,
  progressOf,
  secondsLeft,
  type TaskProgress,
  taskProgress,
  taskState,
} from './log.js';

const STATES = { open: '@Yopen@n    ', done: '@Gdone@n    ', failed: '@Rfailed@n  ', unopened: 'not yet ' };

export const indented = (text: string, by = 2): string[] =>
  text ? text.split('\n').map((line) => ' '.repeat(by) + line) : [];

function timeLeft(player: Player, progress: Progress | undefined): string {
  const seconds = progress?.state === 'open' ? secondsLeft(player, progress) : undefined;
  if (seconds === undefined) return '';
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return ` (${hours ? `${hours}h ${minutes}m` : `${minutes}m ${seconds % 60}s`} left)`;
}

export function describeKills(player: Player, wanted: TaskDef['kills'][number], progress?: TaskProgress): string {
  const name = player.world.mobTemplates.get(wanted.mob)?.def.name ?? wanted.mob;
  return `Killed: ${name}, ${Math.min(wanted.count, progress?.kills[wanted.mob] ?? 0)} of ${wanted.count}.`;
}

export const describeHint = (task: TaskDef, number: number): string => `@CHint:@n ${task.hints[number - 1]}`;

/** All that the player knows of a task that has been opened. */
export function taskDetails(player: Player, task: TaskDef, progress: TaskProgress): string {
  const hints = task.hints.flatMap((_, index) =>
    index === 0 || progress.hints.includes(index + 1) ? describeHint(task, index + 1) : [],
  );
  return [task.desc, ...task.kills.map((wanted) => describeKills(player, wanted, progress)), ...hints]
    .filter(Boolean)
    .join('\n');
}

export const heading = (player: Player, { name }: Undertaking, progress: Progress | undefined): string =>
  `@W${name}@n${timeLeft(player, progress)}`;

/** Numbered as the player sees them, so that a gap does not give a hidden task away. */
export function knownTasks(player: Player, goal: Goal): TaskDef[] {
  const progress = progressOf(player, goal);
  return goal.def.tasks.filter((task) => !task.hidden || taskProgress(progress, task));
}

export function goalLine(player: Player, goal: Goal): string {
  const progress = progressOf(player, goal);
  const tasks = knownTasks(player, goal);
  const done = tasks.filter((task) => taskState(progress, task) === 'done').length;
  const count = progress && tasks.length ? `, ${done} of ${tasks.length} done` : '';
  return `${STATES[progress?.state ?? 'unopened']}${heading(player, goal.def, progress)}${count}`;
}

export function taskLines(player: Player, goal: Goal, task: TaskDef, number: number, inFull: boolean): string[] {
  const progress = progressOf(player, goal);
  const [state, own] = [taskState(progress, task), taskProgress(progress, task)];
  const title = heading(player, task, state === 'open' ? own : undefined);
  return [
    `${String(number).padStart(3)}. ${STATES[state ?? 'unopened']}${title}${task.optional ? ' (optional)' : ''}`,
    ...indented(own && (inFull || state === 'open') ? taskDetails(player, task, own) : '', 5),
  ];
}
