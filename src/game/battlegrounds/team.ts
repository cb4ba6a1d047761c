import type { Character } from '../../world/character.js';
import type { Instance } from '../../world/instance.js';
import type { Player } from '../../world/player.js';
import type { Room } from '../../world/room.js';
import { principalOf } from '../groups.js';
import type { Handler } from './handler.js';

/** One side of a battleground. It is not saved. */
export interface Team {
  readonly id: number;
  readonly name: string;
  readonly members: Set<Player>;
  score: number;
  /** Where its dead come back; the recall room without one. */
  respawn: Room | undefined;
  /** It ends with this. */
  instance: Instance | undefined;
  onQuit: Handler | undefined;
  onDeath: Handler | undefined;
}

export const TEAM_OF = new WeakMap<Character, Team>();

const sideOf = (ch: Character): Team | undefined => TEAM_OF.get(principalOf(ch));

export const areTeammates = (a: Character, b: Character): boolean => !!sideOf(a) && sideOf(a) === sideOf(b);

/** They may fight even if they are in one party, or players may not fight elsewhere. */
export const areRivals = (a: Character, b: Character): boolean => !!sideOf(a) && !!sideOf(b) && sideOf(a) !== sideOf(b);
