/** What can be done to a player's goals. Each answers whether it changed anything, so doing it twice is harmless. */
import { removeFrom } from '../../world/character.js';
import type { TaskDef } from '../../world/goal-definitions.js';
import type { Mob } from '../../world/mob.js';
import type { Player } from '../../world/player.js';
import type { World } from '../../world/world.js';
import { describeHint, describeKills } from './describe.js';
import { GOAL_LOG, type Goal, type GoalProgress, openGoalsOf, progressOf, taskProgress } from './log.js';
import { catchUp, settle } from './settle.js';
import { beginGoal, beginTask, finish } from './steps.js';

export function currentProgress(player: Player, goal: Goal): GoalProgress | undefined {
  catchUp(player);
  return progressOf(player, goal);
}

/** Makes a change to a goal that is open, and then whatever follows from it. */
function whileOpen(player: Player, goal: Goal, change: (progress: GoalProgress) => boolean): boolean {
  const progress = currentProgress(player, goal);
  if (progress?.state !== 'open' || !change(progress)) return false;
  GOAL_LOG.edit(player);
  settle(player, goal);
  return true;
}

export function openGoal(player: Player, goal: Goal, seconds?: number): boolean {
  if (currentProgress(player, goal)) return false;
  beginGoal(player, goal, seconds);
  settle(player, goal);
  return true;
}

export const completeGoal = (player: Player, goal: Goal): boolean =>
  whileOpen(player, goal, (progress) => {
    finish(player, progress, goal);
    return true;
  });

export function resetGoal(player: Player, goal: Goal): boolean {
  const progress = currentProgress(player, goal);
  if (!progress) return false;
  removeFrom(GOAL_LOG.edit(player).goals, progress);
  settle(player, goal);
  return true;
}

export const openTask = (player: Player, goal: Goal, task: TaskDef): boolean =>
  whileOpen(player, goal, (progress) => {
    if (taskProgress(progress, task)) return false;
    beginTask(player, progress, task);
    return true;
  });

export const completeTask = (player: Player, goal: Goal, task: TaskDef): boolean =>
  whileOpen(player, goal, (progress) => {
    const own = taskProgress(progress, task);
    if (own?.state !== 'open') return false;
    finish(player, own, goal, task);
    return true;
  });

export const resetTask = (player: Player, goal: Goal, task: TaskDef): boolean =>
  whileOpen(player, goal, (progress) => {
    const own = taskProgress(progress, task);
    if (own) removeFrom(progress.tasks, own);
    return !!own;
  });

export const giveHint = (player: Player, goal: Goal, task: TaskDef, number: number): boolean =>
  whileOpen(player, goal, (progress) => {
    const own = taskProgress(progress, task);
    if (own?.state !== 'open' || number === 1 || own.hints.includes(number)) return false;
    own.hints.push(number);
    player.send(describeHint(task, number));
    return true;
  });

function countKill(player: Player, victim: Mob): void {
  for (const goal of openGoalsOf(player)) {
    whileOpen(player, goal, (progress) => {
      let counts = false;
      for (const task of goal.def.tasks) {
        const wanted = task.kills.find(({ mob }) => mob === victim.key);
        const own = wanted && taskProgress(progress, task);
        if (!wanted || own?.state !== 'open' || (own.kills[wanted.mob] ?? 0) >= wanted.count) continue;
        own.kills[wanted.mob] = (own.kills[wanted.mob] ?? 0) + 1;
        player.send(describeKills(player, wanted, own));
        counts = true;
      }
      return counts;
    });
  }
}

export function startGoals(world: World): void {
  world.events.on('login', (player) => {
    catchUp(player);
    for (const [key, def] of world.library.all('goals')) if (def.automatic) openGoal(player, { key, def });
  });
  world.events.on('death', (victim, _, credited) => {
    if (victim.kind !== 'mob' || (victim as Mob).master) return;
    for (const player of credited) if (player.ingame) countKill(player, victim as Mob);
  });
}
