import type { World } from '../../world/world.js';
import { startCallbacks } from './callbacks.js';
import { startMembers } from './members.js';
import { startParties } from './parties.js';

export function startInstances(world: World): void {
  startCallbacks(world);
  startMembers(world);
  startParties(world);
}
