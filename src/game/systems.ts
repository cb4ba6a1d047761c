import type { World } from '../world/world.js';
import { startTeams } from './battlegrounds/teams.js';
import { startWaitingRooms } from './battlegrounds/waiting-rooms.js';
import { startCommunity } from './community/community.js';
import { startCreation } from './creation.js';
import { startDialogs } from './dialogs/dialog.js';
import { startGoals } from './goals/goals.js';
import { leaveParty } from './groups.js';
import { startInstances } from './instances/system.js';
import { reportUnknownSpells } from './items/magic.js';
import { outfitNewcomer } from './items/outfit.js';
import { startSavePoints } from './save-points.js';
import { startCalledShops } from './shops/scripted.js';
import { startSavedTimers } from './timers/saved-timers.js';
import { startStopwatches } from './timers/stopwatch.js';
import { startSpawns } from './world-events/spawns.js';
import { startWorldEvents } from './world-events/world-events.js';

/** Each game system that listens to the world's events starts here, once saved state is back and before the first reset. */
export const SYSTEMS: ((world: World) => void)[] = [
  startCreation,
  startDialogs,
  (world) => world.events.on('logout', leaveParty),
  startCommunity,
  startGoals,
  reportUnknownSpells,
  (world) => world.events.on('login', outfitNewcomer),
  startSavePoints,
  startCalledShops,
  startSavedTimers,
  startStopwatches,
  startSpawns,
  startWorldEvents,
  startInstances,
  startWaitingRooms,
  startTeams,
];
