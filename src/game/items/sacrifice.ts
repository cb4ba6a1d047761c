import { type Character, MOST_GOLD } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import { coins } from '../actions/gold.js';
import { belongsToAnother, itemAllows } from '../actions/items.js';
import { dissolve } from '../item-timers.js';
import { act, refuse } from '../messages.js';

/** Why the gods will not have it, as an act message, if they will not. */
export function whyNotSacrifice(ch: Character, item: Item): string | undefined {
  const isCorpse = item.def.type === 'corpse';
  if (item.is('precious') || item.is('nosac') || (item.is('notake') && !isCorpse)) return 'You cannot sacrifice $p.';
  if (belongsToAnother(item, ch)) return 'You cannot sacrifice $p: it belongs to someone else.';
  const holdsPossessions = item.items.length > 0 && (!isCorpse || !!item.def.owner);
  return holdsPossessions ? 'You cannot sacrifice $p until it is empty.' : undefined;
}

/** Never more than an object's value, so that nothing can be bought to be sacrificed at a profit. */
function rewardFor({ def: { type, level, value } }: Item): number {
  return type === 'corpse' ? Math.max(1, level) : Math.min(value, Math.max(1, 3 * level));
}

export function sacrifice(ch: Character, item: Item): boolean {
  if (!whyNotSacrifice(ch, item) && !itemAllows(item, 'sacrifice', ch)) return false;
  const reason = whyNotSacrifice(ch, item);
  if (reason) return refuse(ch, reason, { item });
  const reward = Math.min(rewardFor(item) * item.amount, MOST_GOLD - ch.gold);
  ch.gold += reward;
  dissolve(item);
  const thanks = reward ? `, and the gods leave you ${coins(reward)}` : '';
  act({ actor: ch, item }, `You sacrifice $p${thanks}.`, '$n sacrifices $p.');
  return true;
}
