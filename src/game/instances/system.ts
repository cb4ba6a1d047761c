import type { World } from '../../world/world.js';
import { startCallbacks } from './callbacks.js';
import { startLabels } from './labels.js';
import { startMembers } from './members.js';
import { startParties } from './parties.js';

export function startInstances(world: World): void {
  startCallbacks(world);
  startLabels(world);
  startMembers(world);
  startParties(world);
}
