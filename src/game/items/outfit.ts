import { Item } from '../../world/item.js';
import type { Player } from '../../world/player.js';
import { Slice } from '../../world/slice.js';
import { freeSlot } from '../actions/equipment.js';
import { CARRY_LIMIT } from '../actions/items.js';
import { announceCreation } from '../creation.js';
import { listItems } from '../descriptions.js';

export const OUTFIT_TOP_LEVEL = 5;
const OUTFIT_PAUSE_MS = 60_000;

/** When they were last given any. */
const OUTFITTED = new Slice('outfitted', () => ({ at: 0 }));

const holds = (items: Item[], key: string): boolean => items.some((item) => item.key === key || holds(item.items, key));

/** Gives a beginner what they lack of the `outfit` setting, and says what happened. */
export function outfit(player: Player): string {
  const { settings, itemTemplates, clock } = player.world;
  if (!settings.outfit?.length) return 'Nobody hands out gear in this world.';
  if (player.level > OUTFIT_TOP_LEVEL) return `You cannot ask for an outfit after level ${OUTFIT_TOP_LEVEL}.`;
  const lacking = settings.outfit.filter((key) => !holds(player.items, key));
  const templates = lacking.flatMap((key) => itemTemplates.get(key) ?? []);
  if (!templates.length) return 'You have all that a beginner is given.';
  if (player.items.length + templates.length > CARRY_LIMIT) return 'You cannot carry that much.';
  if (clock.now() < OUTFITTED.of(player).at + OUTFIT_PAUSE_MS) return 'You cannot ask again so soon.';
  OUTFITTED.edit(player).at = clock.now();
  const items = templates.map((template) => {
    const item = new Item(template, player);
    // It is free, so it must fetch nothing.
    item.alter({ value: 0 });
    item.worn = item.def.level <= player.level ? freeSlot(player, item) : undefined;
    return item;
  });
  announceCreation(items);
  return ['You are fitted out with:', ...listItems(player, items)].join('\n');
}

export function outfitNewcomer(player: Player): void {
  const isNew = player.level === 1 && !OUTFITTED.of(player).at && !player.items.length;
  if (isNew && player.world.settings.outfit?.length) player.send(outfit(player));
}
