import type { Saves } from '../storage/saves.js';
import { literal } from '../text/literal.js';
import type { Player } from '../world/player.js';
import type { World } from '../world/world.js';

/** Tells the admins in the game when saving stops and starts working, and any who arrive while it fails. */
export function alertAdminsOfSaves(world: World, saves: Saves): void {
  const alert = (player: Player): void => {
    if (!player.hasRole('admin')) return;
    player.send(
      saves.failure
        ? `@R[Saves] Saving fails, so changes are only in memory. The last good save is kept. ${literal(saves.failure)}@n`
        : '@G[Saves] Saving works again, and nothing was lost.@n',
    );
  };
  saves.onHealthChange = () => {
    for (const player of world.players.values()) alert(player);
  };
  for (const event of ['login', 'reconnect'] as const)
    world.events.on(event, (player) => {
      if (saves.failure) alert(player);
    });
}
