import { BATTLEGROUND_COMMANDS } from '../battlegrounds/commands.js';
import { COMMUNITY_COMMANDS } from '../community/commands/community-commands.js';
import { DIALOG_COMMANDS } from '../dialogs/commands.js';
import { GOAL_COMMANDS } from '../goals/commands.js';
import { INSTANCE_COMMANDS } from '../instances/commands.js';
import { USING } from '../items/commands.js';
import { USE_COMMANDS } from '../items/using.js';
import { SHOPPING } from '../shops/commands.js';
import type { Command } from './command.js';
import { FIGHTING } from './fighting.js';
import { GROUPING } from './grouping.js';
import { INFORMATION } from './information.js';
import { LEARNING } from './learning.js';
import { LOOKING } from './looking.js';
import { MOVING } from './moving.js';
import { OBJECTS } from './objects.js';
import { POSITION_COMMANDS } from './positions.js';
import { SCOUTING } from './scouting.js';
import { TALKING } from './talking.js';

export const GAME_COMMANDS: Command[] = [
  ...MOVING,
  ...LOOKING,
  ...OBJECTS,
  ...TALKING,
  ...DIALOG_COMMANDS,
  ...INFORMATION,
  ...FIGHTING,
  ...POSITION_COMMANDS,
  ...GROUPING,
  ...LEARNING,
  ...COMMUNITY_COMMANDS,
  ...SHOPPING,
  ...USING,
  ...USE_COMMANDS,
  ...SCOUTING,
  ...GOAL_COMMANDS,
  ...INSTANCE_COMMANDS,
  ...BATTLEGROUND_COMMANDS,
];
