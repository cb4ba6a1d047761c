/** Hercules' names for goals. They act on the run's `ch`, and a quest's id is a goal's name, which may be a number. */
import { completeGoal, openGoal, resetGoal } from '../../game/goals/goals.js';
import { type Goal, hasKilledAll, secondsLeft, taskProgress } from '../../game/goals/log.js';
import type { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import type { Call } from '../call.js';
import { type Family, type LuaFunction, luaFunction } from './declare.js';
import { changeGoal, goalParam, progressIn } from './goals.js';
import { integer, optional } from './params.js';

const [PLAYTIME, HUNTING] = [1, 2];

function change(call: Call, goal: Goal, action: (player: Player, goal: Goal) => boolean): boolean {
  return changeGoal(call, call.player, goal, (player) => action(player, goal));
}

function range(call: Call, first: Goal, last: number | undefined): Goal[] {
  if (last === undefined) return [first];
  if (!/^\d+$/.test(first.key) || last < Number(first.key))
    throw new Refusal(`a range goes from a numbered goal up to a number, not from "${first.key}" to ${last}`);
  const all = [...call.world.library.all('goals')];
  call.run.spend(20 * all.length, 'is there an endless loop?');
  return all
    .filter(([key]) => /^\d+$/.test(key) && Number(key) >= Number(first.key) && Number(key) <= last)
    .map(([key, def]) => ({ key, def }));
}

const overRange = (name: string, same: string, action: typeof resetGoal): LuaFunction =>
  luaFunction({
    name,
    params: [goalParam('id'), optional(integer('last', 0))],
    returns: 'boolean',
    acts: true,
    help: `\`${same}\` for \`ch\`. With \`last\`, for every goal whose name is a number from \`id\` to that.`,
    run: (call, first, last) => range(call, first, last).filter((goal) => change(call, goal, action)).length > 0,
  });

function checkQuest(call: Call, goal: Goal, mode: number | undefined): number {
  const player = call.player;
  const progress = progressIn(player, goal);
  if (!progress) return -1;
  const isLate = secondsLeft(player, progress) === 0;
  if (mode === PLAYTIME) return isLate ? 2 : Number(progress.state === 'done');
  if (mode !== HUNTING) return { failed: 0, open: 1, done: 2 }[progress.state];
  const hasHunted = goal.def.tasks.every((task) => task.optional || hasKilledAll(task, taskProgress(progress, task)));
  return hasHunted ? 2 : Number(isLate);
}

export const HERCULES_QUESTS: Family = {
  title: "Goals under Hercules' names",
  constants: {
    PLAYTIME: { value: PLAYTIME, help: 'Makes `checkquest` ask about the time limit.' },
    HUNTING: { value: HUNTING, help: 'Makes `checkquest` ask about the kill counts.' },
  },
  functions: [
    luaFunction({
      name: 'setquest',
      params: [goalParam('id'), optional(integer('expiry', 0, 1e11))],
      returns: 'boolean',
      acts: true,
      help: '`opengoal` for `ch`. `expiry` replaces its time limit with a moment, in seconds since 1970.',
      run(call, goal, expiry) {
        const seconds = expiry ? expiry - call.world.clock.now() / 1000 : undefined;
        return change(call, goal, (player) => openGoal(player, goal, seconds));
      },
    }),
    overRange('completequest', 'completegoal', completeGoal),
    overRange('erasequest', 'resetgoal', resetGoal),
    luaFunction({
      name: 'changequest',
      params: [goalParam('old'), goalParam('new')],
      returns: 'boolean',
      acts: true,
      help: 'Resets one goal of `ch` and opens another. False, and nothing changes, if they lack the old one, have completed it, or have the new one.',
      run(call, old, next) {
        const state = progressIn(call.player, old)?.state;
        if (!state || state === 'done' || progressIn(call.player, next)) return false;
        return change(call, old, resetGoal) && change(call, next, openGoal);
      },
    }),
    luaFunction({
      name: 'checkquest',
      params: [goalParam('id'), optional(integer('mode', PLAYTIME, HUNTING))],
      returns: 'integer',
      help: '-1 if `ch` lacks the goal; else 0 failed, 1 open, 2 done. With PLAYTIME: 2 if its time is up, else 1 if done, else 0. With HUNTING: 2 if all is killed, else 1 if its time is up, else 0.',
      run: checkQuest,
    }),
  ],
};
