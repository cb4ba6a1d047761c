/** What follows by itself from a player's progress, the definitions and the time. */
import type { Player } from '../../world/player.js';
import { type Goal, type GoalProgress, hasKilledAll, openGoalsOf, type Progress, progressOf } from './log.js';
import { beginTask, fail, finish } from './steps.js';

const DEADLINE = 'goal deadline';

/** The `world.version` that each player's goals were last settled under. */
const settledUnder = new WeakMap<Player, number>();

/** Takes the first step that is due. False if there is none. */
function step(player: Player, goal: Goal, progress: GoalProgress): boolean {
  const isLate = ({ due }: Progress): boolean => due !== undefined && due <= player.world.clock.now();
  if (isLate(progress)) {
    fail(player, progress, goal.def);
    return true;
  }
  const begun = new Map(progress.tasks.map((each) => [each.id, each]));
  let allDone = true;
  for (const task of goal.def.tasks) {
    const own = begun.get(task.id);
    const isOpen = own?.state === 'open';
    if (!own && !task.hidden && (allDone || !goal.def.ordered)) beginTask(player, progress, task);
    else if (isOpen && isLate(own)) fail(player, own, task);
    else if (isOpen && task.kills.length && hasKilledAll(task, own)) finish(player, own, goal, task);
    else {
      allDone &&= task.optional || own?.state === 'done';
      continue;
    }
    return true;
  }
  if (!allDone || goal.def.manual || goal.def.tasks.every((task) => task.optional)) return false;
  finish(player, progress, goal);
  return true;
}

/** One timer for each player, set for whatever runs out first. */
function watchDeadlines(player: Player): void {
  const { scheduler, clock } = player.world;
  const first = openGoalsOf(player)
    .flatMap((goal) => {
      const progress = progressOf(player, goal) as GoalProgress;
      const timed = progress.tasks.filter(({ state, due }) => state === 'open' && due !== undefined);
      return [progress, ...timed.filter(({ id }) => goal.def.tasks.some((task) => task.id === id))];
    })
    .reduce((soonest, { due = Infinity }) => Math.min(soonest, due), Infinity);
  player.pulses?.get(DEADLINE)?.end();
  if (first === Infinity) return;
  player.pulses ??= new Map();
  player.pulses.set(
    DEADLINE,
    scheduler.after(Math.max(1, first - clock.now()), player, DEADLINE, () => settleAll(player)),
  );
}

/** The progress is looked up again for each step, since a prog that a reward sets off may have reset it. */
function takeSteps(player: Player, goal: Goal): void {
  const progress = progressOf(player, goal);
  // Each task opens and ends once, and then the goal does; more would be a prog undoing the steps.
  let left = 2 * goal.def.tasks.length + 1;
  while (left-- && player.ingame && progress?.state === 'open' && progressOf(player, goal) === progress)
    if (!step(player, goal, progress)) return;
}

export function settle(player: Player, goal: Goal): void {
  takeSteps(player, goal);
  watchDeadlines(player);
}

function settleAll(player: Player): void {
  settledUnder.set(player, player.world.version);
  for (const goal of openGoalsOf(player)) takeSteps(player, goal);
  watchDeadlines(player);
}

/** Call before using a player's goals: the definitions may have been edited, or a deadline be passing this moment. */
export function catchUp(player: Player): void {
  const timer = player.pulses?.get(DEADLINE);
  const isLate = timer?.pending && timer.due <= player.world.clock.now();
  if (isLate) timer.end();
  if (isLate || settledUnder.get(player) !== player.world.version) settleAll(player);
}
