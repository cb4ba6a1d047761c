import {
  completeGoal,
  completeTask,
  currentProgress,
  giveHint,
  openGoal,
  openTask,
  resetGoal,
  resetTask,
} from '../../game/goals/goals.js';
import { findGoal, type Goal, secondsLeft, taskProgress, taskState } from '../../game/goals/log.js';
import { gainQuestPoints, MOST_QUEST_POINTS, QUESTS } from '../../game/goals/rewards.js';
import { hint } from '../../text/suggest.js';
import type { Character } from '../../world/character.js';
import { GOAL_LIMITS, type TaskDef } from '../../world/goal-definitions.js';
import { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import type { Call } from '../call.js';
import { type Family, type LuaFunction, luaFunction, type Properties, readable, settable } from './declare.js';
import { character, integer, key, optional, type Param, player, text, WRONG } from './params.js';

export const goalParam = (name = 'goal'): Param<Goal> => ({
  name,
  type: 'string|integer',
  refers: ['goal'],
  read(call, index) {
    const given = text().read(call, index);
    if (given === WRONG) return WRONG;
    const goal = findGoal(call.world, given.toLowerCase().replace(/^(\d+)\.0$/, '$1'));
    if (!goal) throw new Refusal(`there is no goal "${given}"${hint(given, call.world.library.all('goals').keys())}`);
    call.run.spend(20 * goal.def.tasks.length, 'is there an endless loop?');
    return goal;
  },
});

const taskParam: Param<string> = { ...text('task'), type: 'string|integer' };

/** By id, or by position from 1. */
function taskIn({ key: goal, def }: Goal, given: string): TaskDef {
  const ids = def.tasks.map(({ id }) => id);
  const task = def.tasks[ids.indexOf(given.toLowerCase())] ?? def.tasks[Number(given) - 1];
  if (!task) throw new Refusal(`the goal "${goal}" has no task "${given}"${hint(given, ids)}`);
  return task;
}

/** Mobs set the same triggers off as players do, and have no goals. Only a repeatable goal can load without end. */
export function changeGoal(call: Call, ch: Character, { def }: Goal, change: (player: Player) => boolean): boolean {
  if (!(ch instanceof Player)) return false;
  const objects = def.repeatable ? [def, ...def.tasks].flatMap(({ reward }) => reward?.objects ?? []) : [];
  for (const object of objects) call.countLoad(call.world.itemTemplates.get(object)?.live.size ?? 0, ch.items.length);
  return change(ch);
}

export const progressIn = (ch: Character, goal: Goal): ReturnType<typeof currentProgress> =>
  ch instanceof Player ? currentProgress(ch, goal) : undefined;

const changes = { returns: 'boolean', acts: true };

const goalChange = (name: string, help: string, change: (player: Player, goal: Goal) => boolean): LuaFunction =>
  luaFunction({
    ...changes,
    name,
    params: [character(), goalParam()],
    help,
    run: (call, ch, goal) => changeGoal(call, ch, goal, (each) => change(each, goal)),
  });

const taskChange = (name: string, help: string, change: typeof openTask): LuaFunction =>
  luaFunction({
    ...changes,
    name,
    params: [character(), goalParam(), taskParam],
    help,
    run(call, ch, goal, given) {
      const task = taskIn(goal, given);
      return changeGoal(call, ch, goal, (each) => change(each, goal, task));
    },
  });

const points = integer('amount', 0, MOST_QUEST_POINTS);
const STATE = '"open"|"done"|"failed"|nil';

export const GOALS: Family = {
  title: 'Goals and quest points',
  functions: [
    luaFunction({
      ...changes,
      name: 'opengoal',
      params: [character(), goalParam(), optional(integer('seconds', 1, GOAL_LIMITS.seconds))],
      help: 'Opens a goal, with `seconds` in place of its own time limit. False if `ch` has it already, in any state, or is a mob.',
      run: (call, ch, goal, seconds) => changeGoal(call, ch, goal, (each) => openGoal(each, goal, seconds)),
    }),
    goalChange(
      'completegoal',
      'Completes a goal and pays its reward, but not those of unfinished tasks. False unless it was open.',
      completeGoal,
    ),
    goalChange(
      'resetgoal',
      'Forgets a goal, so that it can be opened again. False if `ch` did not have it.',
      resetGoal,
    ),
    taskChange(
      'opentask',
      'Opens a task of an open goal, even a hidden one or one out of turn. `task` is its id or its position. False if it had been opened.',
      openTask,
    ),
    taskChange('completetask', 'Completes a task and pays its reward. False unless it was open.', completeTask),
    taskChange(
      'resettask',
      'Forgets a task of an open goal, with its kills, hints and time. Unless it is hidden, it opens again in its turn.',
      resetTask,
    ),
    luaFunction({
      ...changes,
      name: 'givehint',
      params: [character(), goalParam(), taskParam, integer('hint', 1, GOAL_LIMITS.hints)],
      help: 'Shows a hint of an open task, and adds it to the task log. False if `ch` has it already.',
      run(call, ch, goal, given, number) {
        const task = taskIn(goal, given);
        if (number > task.hints.length) throw new Refusal(`the task "${task.id}" has no hint ${number}`);
        return changeGoal(call, ch, goal, (each) => giveHint(each, goal, task, number));
      },
    }),
    luaFunction({
      name: 'goalstate',
      params: [character(), goalParam()],
      returns: STATE,
      help: 'How a goal stands; `nil` until it is opened.',
      run: (_, ch, goal) => progressIn(ch, goal)?.state,
    }),
    luaFunction({
      name: 'taskstate',
      params: [character(), goalParam(), taskParam],
      returns: STATE,
      help: 'How a task stands; `nil` until it is opened.',
      run: (_, ch, goal, task) => taskState(progressIn(ch, goal), taskIn(goal, task)),
    }),
    luaFunction({
      name: 'taskkills',
      params: [character(), goalParam(), taskParam, optional(key('mob', 'mob'))],
      returns: 'integer',
      help: 'The kills counted toward a task: of one mob, or of all.',
      run(_, ch, goal, task, mob) {
        const kills = Object.entries(taskProgress(progressIn(ch, goal), taskIn(goal, task))?.kills ?? {});
        return kills.reduce((sum, [each, count]) => sum + (mob === undefined || each === mob ? count : 0), 0);
      },
    }),
    luaFunction({
      name: 'goaltime',
      params: [character(), goalParam(), optional(taskParam)],
      returns: 'integer?',
      help: 'The seconds until the time limit of a goal, or of one of its tasks; `nil` if it has none or is unopened.',
      run(_, ch, goal, task) {
        const progress = progressIn(ch, goal);
        return secondsLeft(ch as Player, task === undefined ? progress : taskProgress(progress, taskIn(goal, task)));
      },
    }),
    luaFunction({
      name: 'giveqp',
      params: [player(), points],
      acts: true,
      help: 'Gives a player quest points.',
      run(call, ch, amount) {
        call.audit(`giveqp ${amount} to ${ch.label}`);
        gainQuestPoints(ch, amount);
      },
    }),
    luaFunction({
      ...changes,
      name: 'takeqp',
      params: [player(), points],
      help: "Spends a player's quest points, with no message. False, and nothing is taken, if they have too few.",
      run(call, ch, amount) {
        if (QUESTS.of(ch).points < amount) return false;
        call.audit(`takeqp ${amount} from ${ch.label}`);
        QUESTS.edit(ch).points -= amount;
        return true;
      },
    }),
  ],
};

export const QUEST_PROPERTIES: Properties<Character> = {
  qp: settable(
    integer('qp', 0, MOST_QUEST_POINTS),
    "A player's quest points.",
    (ch) => QUESTS.of(ch).points,
    (ch, amount) => {
      if (!(ch instanceof Player)) throw new Refusal('only players have quest points');
      QUESTS.edit(ch).points = amount;
    },
  ),
  questsdone: readable('integer', 'How many goals a player has completed.', (ch) => QUESTS.of(ch).done),
};
