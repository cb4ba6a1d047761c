import type { Command } from './command.js';
import { INFORMATION } from './information.js';
import { LOOKING } from './looking.js';
import { MOVING } from './moving.js';
import { OBJECTS } from './objects.js';
import { TALKING } from './talking.js';

export const GAME_COMMANDS: Command[] = [...MOVING, ...LOOKING, ...OBJECTS, ...TALKING, ...INFORMATION];
