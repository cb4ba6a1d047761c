import { MOST_GOLD } from '../../world/character.js';
import type { RewardDef, TaskDef } from '../../world/goal-definitions.js';
import { Item } from '../../world/item.js';
import type { Player } from '../../world/player.js';
import { Slice } from '../../world/slice.js';
import { coins } from '../actions/gold.js';
import { announceCreation } from '../creation.js';
import { gainExperience } from '../progress.js';
import { GOAL_LOG, type Goal } from './log.js';

export const MOST_QUEST_POINTS = 1_000_000_000;

export const QUESTS = new Slice('quests', () => ({ points: 0, done: 0 }));

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function gainQuestPoints(player: Player, amount: number): void {
  const quests = QUESTS.edit(player);
  quests.points = Math.min(MOST_QUEST_POINTS, quests.points + amount);
  player.send(`You receive @Y${counted(amount, 'quest point')}@n.`);
}

function pay(player: Player, { exp, gold, qp, trains, practices, objects }: RewardDef): void {
  player.gold = Math.min(MOST_GOLD, player.gold + gold);
  player.trains += trains;
  player.practices += practices;
  const gifts = objects.flatMap((key) => {
    const template = player.world.itemTemplates.get(key);
    return template ? new Item(template, template.def.flags.includes('notake') ? player.room : player) : [];
  });
  announceCreation(gifts);
  const received = [
    gold && coins(gold),
    trains && counted(trains, 'train'),
    practices && counted(practices, 'practice'),
    ...gifts.map(({ name }) => name),
  ].filter(Boolean);
  if (received.length) player.send(`You receive ${received.join(', ')}.`);
  if (qp) gainQuestPoints(player, qp);
  // Last, since a new level is announced to the room, and that can set progs off.
  if (exp) gainExperience(player, exp);
}

/** Pays for a task, or else for the goal, unless the player has been paid for it before. */
export function reward(player: Player, goal: Goal, task?: TaskDef): void {
  const id = task ? `${goal.key}/${task.id}` : goal.key;
  const { paid } = GOAL_LOG.edit(player);
  if (!paid.includes(id)) paid.push(id);
  else if (!goal.def.repeatable) return;
  if (!task) QUESTS.edit(player).done++;
  const due = (task ?? goal.def).reward;
  if (!due) return;
  const parts = Object.entries(due).flatMap(([what, amount]) => (amount && `${amount}` ? `${what} ${amount}` : []));
  player.world.events.emit('audit', `goal ${id}: reward to ${player.label} (${parts.join(', ')})`);
  pay(player, due);
}
