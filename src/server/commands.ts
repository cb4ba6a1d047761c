import { CommandTable } from '../game/commands/command-table.js';
import { GAME_COMMANDS } from '../game/commands/game-commands.js';
import { helpCommand } from '../game/commands/help.js';
import { COMMUNITY_HELP } from '../game/community/help.js';
import { ACCOUNT_COMMANDS } from './account-commands.js';
import { BUILDING_COMMANDS } from './building/building-commands.js';
import { ADMIN_COMMANDS } from './control/in-game.js';
import { NOTE_COMMANDS } from './note-writing.js';
import { REFERENCE_HELP } from './reference/help-pages.js';

/** Every command that can be typed in the game. */
export const COMMANDS = new CommandTable([
  ...GAME_COMMANDS,
  helpCommand([...COMMUNITY_HELP, ...REFERENCE_HELP]),
  ...NOTE_COMMANDS,
  ...ACCOUNT_COMMANDS,
  ...BUILDING_COMMANDS,
  ...ADMIN_COMMANDS,
]);
