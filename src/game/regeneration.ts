import type { Character } from '../world/character.js';
import type { Pool } from '../world/pool.js';
import type { Position } from '../world/vocabulary.js';

export const REGENERATION_MS = 5000;

/** The share of a pool that comes back each time. */
const SHARES: Record<Position, number> = { standing: 0.03, sitting: 0.05, resting: 0.08, sleeping: 0.12 };

export const needsRest = (ch: Character): boolean => !ch.hp.isFull || !ch.mana.isFull || !ch.moves.isFull;

function regain(pool: Pool, share: number, percent: number): void {
  if (percent > 0) pool.now += Math.max(1, Math.round((pool.max * share * percent) / 100));
}

export function regenerate(ch: Character): void {
  const { room } = ch;
  const isSick = ch.affected('poisoned') || ch.affected('diseased');
  const share = SHARES[ch.position] * (isSick ? 0.25 : 1);
  // Whoever is off their feet has the best furniture in the room.
  const furniture = ch.position === 'standing' ? [] : room.items.filter((item) => item.def.type === 'furniture');
  const comfort = (rate: 'healRate' | 'manaRate'): number =>
    (room.def[rate] * Math.max(100, ...furniture.map((item) => item.def[rate] ?? 0))) / 100;
  const heals = ch.affected('regeneration');
  if (!ch.opponent || heals) regain(ch.hp, heals && !ch.opponent ? 2 * share : share, comfort('healRate'));
  regain(ch.mana, share, comfort('manaRate'));
  regain(ch.moves, 2 * share, 100);
}
