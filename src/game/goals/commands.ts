import { stripColour } from '../../text/colour.js';
import { hasKeywords } from '../../world/keywords.js';
import type { Player } from '../../world/player.js';
import type { Command } from '../commands/command.js';
import { forPlayers } from '../commands/learning.js';
import { goalLine, indented, knownTasks, taskLines } from './describe.js';
import { type Goal, openGoalsOf, progressOf } from './log.js';
import { counted, QUESTS } from './rewards.js';
import { catchUp } from './settle.js';

const ORDER = ['open', 'failed', undefined, 'done'];

function knownGoals(player: Player): Goal[] {
  const rank = (goal: Goal): number => ORDER.indexOf(progressOf(player, goal)?.state);
  return [...player.world.library.all('goals')]
    .map(([key, def]) => ({ key, def }))
    .filter((goal) => !goal.def.hidden || progressOf(player, goal))
    .sort((a, b) => rank(a) - rank(b));
}

function listGoals(player: Player): string[] {
  const goals = knownGoals(player);
  const width = Math.max(...goals.map(({ key }) => key.length)) + 2;
  const { points, done } = QUESTS.of(player);
  return [
    goals.length ? 'Your goals (`tasklog GOAL` tells more):' : 'You know of no goals.',
    ...goals.map((goal) => `  ${goal.key.padEnd(width)}${goalLine(player, goal)}`),
    `You have ${counted(points, 'quest point')}, and have completed ${counted(done, 'goal')}.`,
  ];
}

function namedGoal(player: Player, typed: string): Goal | undefined {
  const goals = knownGoals(player);
  return (
    goals.find(({ key }) => key === typed) ??
    goals.find(({ key }) => key.startsWith(typed)) ??
    goals.find(({ key, def }) => hasKeywords(`${key} ${stripColour(def.name)}`, typed))
  );
}

function goalPage(player: Player, goal: Goal): string[] {
  const tasks = progressOf(player, goal) ? knownTasks(player, goal) : [];
  return [
    goalLine(player, goal),
    ...indented(goal.def.desc),
    ...tasks.flatMap((task, index) => taskLines(player, goal, task, index + 1, false)),
  ];
}

function taskLog(player: Player, typed: string): string[] {
  if (!typed) {
    const open = openGoalsOf(player);
    return open.length ? open.flatMap((goal) => goalPage(player, goal)) : ['You have no open goal. Type `goals`.'];
  }
  // The whole line comes first, since a goal's own name may end in a number.
  const whole = namedGoal(player, typed);
  if (whole) return goalPage(player, whole);
  const words = typed.split(/\s+/);
  const number = Number(words.pop());
  const goal = words.length && Number.isInteger(number) ? namedGoal(player, words.join(' ')) : undefined;
  if (!goal) return ['You know of no such goal. Type `goals` for the list.'];
  const task = progressOf(player, goal) && knownTasks(player, goal)[number - 1];
  return task ? taskLines(player, goal, task, number, true) : [`You know of no task ${number} in ${goal.def.name}.`];
}

const showing = (lines: (player: Player, typed: string) => string[]) =>
  forPlayers((player, rest) => {
    catchUp(player);
    player.send(lines(player, rest.toLowerCase()).join('\n'));
  });

const shared = { group: 'Information', position: 'sleeping' } as const;

export const GOAL_COMMANDS: Command[] = [
  {
    ...shared,
    name: 'goals',
    shortest: 'goa',
    aliases: ['quests', 'qp'],
    usage: '[GOAL]',
    help: 'Lists your goals and those still to begin, and shows your quest points.',
    run: showing((player, typed) => (typed ? taskLog(player, typed) : listGoals(player))),
  },
  {
    ...shared,
    name: 'tasklog',
    shortest: 'tas',
    aliases: ['tasks'],
    usage: '[GOAL] [N]',
    help: 'Shows the tasks of your open goals or of one goal, or one task in full.',
    run: showing(taskLog),
  },
];
