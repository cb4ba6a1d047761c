/** Joining and leaving queues. A player waits in one at most, and only while beside its mob. */
import type { Character } from '../../world/character.js';
import type { Player } from '../../world/player.js';
import type { World } from '../../world/world.js';
import { raise } from './handler.js';
import { type Queue, queueAt, queueOf } from './queue.js';

/** Fires its event if enough are waiting, with the last to join as `ch`. */
export function checkQueue({ disabled, players, terms }: Queue): void {
  if (!disabled && players.length >= terms.trigger) raise(terms.event, players.at(-1));
}

function whyNotQueue(player: Player, queue: Queue): string | undefined {
  const { fee, minLevel, maxLevel } = queue.terms;
  const present = queueOf(player);
  if (present) return `You are in the queue for ${present.title} already.`;
  if (player.opponent) return 'You cannot queue in a fight.';
  if (queue.players.length >= queue.capacity) return 'You cannot join: the queue is full.';
  if (player.level < minLevel) return `You cannot join below level ${minLevel}.`;
  if (player.level > maxLevel) return `You cannot join above level ${maxLevel}.`;
  return player.gold < fee ? `You cannot join without the fee of ${fee} gold.` : undefined;
}

export function joinQueue(player: Player, queue: Queue): void {
  const refusal = whyNotQueue(player, queue);
  if (refusal) return void player.send(refusal);
  queue.add(player);
  for (const each of queue.players)
    each.send(
      `${each === player ? 'You join' : `${player.name} joins`} the queue for ${queue.title} (${queue.count}).`,
    );
  checkQueue(queue);
}

export function leaveQueue(ch: Character): void {
  const queue = queueOf(ch);
  if (!queue) return;
  queue.remove(ch as Player);
  ch.send(`You leave the queue for ${queue.title}.`);
  for (const each of queue.players) each.send(`${ch.name} leaves the queue for ${queue.title} (${queue.count}).`);
}

/** Takes those who have waited longest, and their fees. Whoever can no longer pay loses their place. */
export function takeFromQueue(queue: Queue, count: number): Player[] {
  const { fee } = queue.terms;
  const taken: Player[] = [];
  for (const player of [...queue.players]) {
    if (taken.length >= count) break;
    queue.remove(player);
    if (player.gold < fee) player.send(`You lose your place, as you no longer have the fee of ${fee} gold.`);
    else {
      player.gold -= fee;
      if (fee) player.send(`You pay ${fee} gold.`);
      taken.push(player);
    }
  }
  return taken;
}

export function startWaitingRooms({ events }: World): void {
  events.on('logout', leaveQueue);
  events.on('linkLost', leaveQueue);
  events.on('death', leaveQueue);
  events.prependListener('moved', (ch) => {
    leaveQueue(ch);
    queueAt(ch)?.clear();
  });
}
