import type { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import type { WearSlot } from '../../world/vocabulary.js';
import { act, refuse } from '../messages.js';
import { SLOTS } from '../slots.js';
import { leaveOnly } from '../stacks.js';
import { itemAllows } from './items.js';

const hasRoom = (ch: Character, slot: WearSlot): boolean => ch.wearing(slot).length < SLOTS[slot].room;

export function freeSlot(ch: Character, item: Item): WearSlot | undefined {
  return item.def.wear.find((slot) => hasRoom(ch, slot));
}

export function remove(ch: Character, item: Item): boolean {
  if (item.is('noremove')) return refuse(ch, 'You cannot remove $p.', { item });
  if (!itemAllows(item, 'remove', ch) || !itemAllows(item, 'unequip', ch)) return false;
  item.worn = undefined;
  act({ actor: ch, item }, 'You stop using $p.', '$n stops using $p.');
  return true;
}

/** Takes off what is in the way. */
export function wear(ch: Character, item: Item): boolean {
  const slot = freeSlot(ch, item) ?? item.def.wear[0];
  if (!slot) return refuse(ch, 'You cannot wear $p.', { item });
  if (ch.kind === 'player' && ch.level < item.def.level) {
    return refuse(ch, `You cannot use $p before level ${item.def.level}.`, { item });
  }
  const leaning = ch.align >= 350 ? 'good' : ch.align <= -350 ? 'evil' : 'neutral';
  if (ch.kind === 'player' && item.is(`anti-${leaning}`))
    return refuse(ch, 'You cannot use $p: it stings your hand.', { item });
  const bothHands = (): boolean =>
    slot === 'shield'
      ? ch.wearing('wield').some((held) => held.is('two-hands'))
      : item.is('two-hands') && ch.wearing('shield').length > 0;
  if (bothHands()) return refuse(ch, 'You cannot use a shield with a two-handed weapon.');
  leaveOnly(item, 1);
  const inTheWay = hasRoom(ch, slot) ? undefined : ch.wearing(slot)[0];
  if (inTheWay && !remove(ch, inTheWay)) return false;
  const isReady = (): boolean => item.ingame && item.holder === ch && !item.worn && hasRoom(ch, slot) && !bothHands();
  if (!isReady() || !itemAllows(item, 'wear', ch) || !isReady()) return false;
  if (slot === 'wield' && (!itemAllows(item, 'wield', ch) || !isReady())) return false;
  if (!itemAllows(item, 'equip', ch) || !isReady()) return false;
  item.worn = slot;
  const { verb, where } = SLOTS[slot];
  act(
    { actor: ch, item },
    `You ${verb} $p${where.replace('%', 'your')}.`,
    `$n ${verb}s $p${where.replace('%', () => '$s')}.`,
  );
  return true;
}
