import type { Player } from '../world/player.js';
import { Slice } from '../world/slice.js';
import type { Attribute } from '../world/vocabulary.js';
import { actToRoom } from './messages.js';

export const TOP_LEVEL = 200;
const AVERAGE_ATTRIBUTE = 13;

export const RECORD = new Slice('record', () => ({ kills: 0, deaths: 0, choseRace: false, choseClass: false }));

/** The experience in all that a level takes: 500 for the second, and 100 more for each than for the one before. */
export const experienceFor = (level: number): number => 50 * (level - 1) * (level + 8);

export const toNextLevel = (player: Player): number =>
  player.level >= TOP_LEVEL ? 0 : Math.max(0, experienceFor(player.level + 1) - player.experience);

/** How far above the average a stat is, in steps of three. */
export function edge(ch: { attribute(name: Attribute): number }, name: Attribute): number {
  return Math.trunc((ch.attribute(name) - AVERAGE_ATTRIBUTE) / 3);
}

function gainLevel(player: Player): void {
  const { hp = 10, mana = 6, moves = 6 } = player.world.library.get('classes', player.class) ?? {};
  const gains = [hp + edge(player, 'con'), mana + edge(player, 'int'), moves + edge(player, 'dex')].map((gain) =>
    Math.max(1, gain),
  );
  const practices = Math.max(1, 3 + edge(player, 'wis'));
  for (const [index, pool] of [player.hp, player.mana, player.moves].entries()) {
    pool.base += gains[index] ?? 0;
    pool.now = pool.max;
  }
  player.level++;
  player.trains++;
  player.practices += practices;
  player.send(
    `@YYou are now level ${player.level}!@n You gain ${gains[0]} health, ${gains[1]} mana, ${gains[2]} moves, ${practices} practices and a train.`,
  );
  actToRoom(player.room, `$n has reached level ${player.level}.`, { actor: player });
  player.world.events.emit('levelup', player);
}

export function gainExperience(player: Player, amount: number): void {
  player.experience += amount;
  player.changed();
  player.send(`You gain ${amount} experience.`);
  while (player.ingame && player.level < TOP_LEVEL && toNextLevel(player) === 0) gainLevel(player);
}

/** For a kill, before it is shared. A foe ten levels down teaches nothing. */
export function experienceForKill(level: number, victimLevel: number): number {
  const above = victimLevel - level;
  return above < 0 ? Math.max(0, Math.round(100 * (1 + above / 10) ** 2)) : 100 + 30 * Math.min(above, 10);
}
