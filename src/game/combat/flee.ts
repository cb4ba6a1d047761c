import type { Character } from '../../world/character.js';
import { Mob } from '../../world/mob.js';
import { Slice } from '../../world/slice.js';
import { isWalled } from '../../world/walls.js';
import { isConfined, walk } from '../actions/movement.js';
import { daresFlee } from '../creatures/following.js';
import { refuse } from '../messages.js';
import { isShut } from '../openings.js';
import { edge } from '../progress.js';

/** The health below which a player flees without being told to. */
export const WIMPY = new Slice('wimpy', () => ({ health: 0 }));

export function wantsToFlee(ch: Character): boolean {
  if (ch instanceof Mob) return ch.is('wimpy') && ch.hp.percent < 20 && ch.world.random.chance(50);
  return ch.hp.now <= WIMPY.of(ch).health;
}

export function flee(ch: Character): boolean {
  const { random } = ch.world;
  if (!ch.opponent) return refuse(ch, 'You are not fighting.');
  if (ch instanceof Mob && !daresFlee(ch, ch.opponent)) return false;
  const ways = ch.room.exits.filter(
    (exit) =>
      exit.to &&
      !isShut(exit) &&
      !isWalled(exit.to) &&
      !exit.def.flags.includes('hidden') &&
      !(ch instanceof Mob && (exit.to.is('nomob') || isConfined(ch, exit.to))),
  );
  const exit = random.pick(ways);
  if (!exit) return refuse(ch, 'You cannot flee: there is no way out.');
  if (!random.chance(75 + 5 * edge(ch, 'dex'))) return refuse(ch, 'You cannot get away!');
  return walk(ch, exit.direction, { fleeing: true });
}
