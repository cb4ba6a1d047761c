import { closeColour } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import type { Owned } from '../../world/entity.js';
import type { Mob } from '../../world/mob.js';
import type { Player } from '../../world/player.js';
import type { Handler } from './handler.js';

export const MOST_QUEUED = 20;

export interface QueueTerms {
  title: string;
  /** As eAthena counts it, with the mob. */
  limit: number;
  /** The event fires when this many are waiting. */
  trigger: number;
  event: Handler | undefined;
  fee: number;
  minLevel: number;
  maxLevel: number;
}

const byKeeper = new WeakMap<Character, Queue>();
const byPlayer = new WeakMap<Character, Queue>();

export const queueAt = (keeper: Character): Queue | undefined => byKeeper.get(keeper);
export const queueOf = (player: Character): Queue | undefined => byPlayer.get(player);

/** Players who wait at a mob: eAthena's waiting room. It ends with the mob. */
export class Queue implements Owned {
  /** Longest waiting first. */
  readonly players: Player[] = [];
  disabled = false;

  constructor(
    readonly keeper: Mob,
    readonly terms: QueueTerms,
  ) {
    byKeeper.set(keeper, this);
    keeper.own(this);
  }

  /** There is always space for as many as the event needs. */
  get capacity(): number {
    return Math.max(this.terms.limit - 1, this.terms.trigger);
  }

  get title(): string {
    return closeColour(this.terms.title);
  }

  get count(): string {
    return `${this.players.length}/${this.capacity}`;
  }

  add(player: Player): void {
    this.players.push(player);
    byPlayer.set(player, this);
  }

  remove(player: Player): void {
    if (byPlayer.get(player) !== this) return;
    this.players.splice(this.players.indexOf(player), 1);
    byPlayer.delete(player);
  }

  /** Returns how many there were. */
  clear(): number {
    const players = [...this.players];
    for (const player of players) {
      this.remove(player);
      player.send(`You are no longer in the queue for ${this.title}.`);
    }
    return players.length;
  }

  end(): void {
    this.clear();
    byKeeper.delete(this.keeper);
    this.keeper.disown(this);
  }
}

/** What follows a mob's line in its room. */
export function queueSign(keeper: Character): string {
  const queue = queueAt(keeper);
  return queue ? ` [Queue: ${queue.title}, ${queue.count}]` : '';
}
