import { CORPSE_KEY } from '../../world/built-in-objects.js';
import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import { take } from '../actions/items.js';
import { principalOf } from '../groups.js';
import { sacrifice } from '../items/sacrifice.js';
import { canSeeItem } from '../visibility.js';
import { CONFIG } from './config.js';

/** Does with a mob's corpse what its killer's config flags ask for. */
export function lootAfterKill(victim: Character, killer: Character | undefined): void {
  const player = killer && principalOf(killer);
  if (victim.kind !== 'mob' || !victim.ingame || !(player instanceof Player)) return;
  const { room } = victim;
  const corpse = room.items.find(({ key, name }) => key === CORPSE_KEY && name === `the corpse of ${victim.name}`);
  if (!corpse || corpse.def.owner) return;
  const isAtHand = (): boolean => player.ingame && player.room === room && corpse.ingame && corpse.holder === room;
  for (const item of [...corpse.items]) {
    const isWanted = CONFIG.autoloot.isOn(player) || (item.def.type === 'money' && CONFIG.autogold.isOn(player));
    if (isWanted && isAtHand() && item.ingame && item.holder === corpse && canSeeItem(player, item)) take(player, item);
  }
  if (CONFIG.autosac.isOn(player) && isAtHand() && !corpse.items.length) sacrifice(player, corpse);
}
