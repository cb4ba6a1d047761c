import type { Character } from '../../world/character.js';
import type { Player } from '../../world/player.js';
import type { Position, Role } from '../../world/vocabulary.js';
import type { CommandTable } from './command-table.js';

interface Declaration {
  name: string;
  /** Its shortest abbreviation. Each is fixed here, so a new command never changes what an old one answers to. */
  shortest?: string;
  aliases?: string[];
  /** What follows the name, for help. */
  usage?: string;
  /** The heading that it is listed under. */
  group: string;
  help: string;
  /** The least alert that one can be to use it; `resting` unless given. A typed-only command works in any. */
  position?: Position;
}

/** Open to players, mobs and progs alike. */
interface GameCommand extends Declaration {
  typedOnly?: false;
  role?: undefined;
  run(ch: Character, rest: string, commands: CommandTable): void;
}

/** Runs only when a player types it. No prog can force it, and no trigger sees or replaces it. */
interface TypedCommand extends Declaration {
  typedOnly: true;
  role?: Role;
  run(player: Player, rest: string, commands: CommandTable): void;
}

export type Command = GameCommand | TypedCommand;
