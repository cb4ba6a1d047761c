import type { Command } from '../../game/commands/command.js';
import { ATTACHING_COMMANDS } from './attaching.js';
import { CREATING_COMMANDS } from './creating.js';
import { INSPECTING_COMMANDS } from './inspecting.js';
import { SETTING_COMMANDS } from './setting.js';
import { STAGING_COMMANDS } from './staging.js';

export const BUILDING_COMMANDS: Command[] = [
  ...INSPECTING_COMMANDS,
  ...STAGING_COMMANDS,
  ...CREATING_COMMANDS,
  ...SETTING_COMMANDS,
  ...ATTACHING_COMMANDS,
];
