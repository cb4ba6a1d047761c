import { COINS_KEY } from '../../world/built-in-objects.js';
import { type Character, MOST_GOLD } from '../../world/character.js';
import { type Holder, Item, type ItemTemplate } from '../../world/item.js';
import { Mob } from '../../world/mob.js';
import { fire } from '../../world/triggers.js';
import { act, refuse } from '../messages.js';
import { mayDropHere, mayTradeHere } from './zone-rules.js';

export const coins = (amount: number): string => (amount === 1 ? '1 gold coin' : `${amount} gold coins`);

/** Adds to the pile of gold that `holder` has, or makes one. */
export function pileGold(holder: Holder, amount: number): Item {
  const pile =
    holder.items.find((item) => item.key === COINS_KEY && item.def.value + amount <= MOST_GOLD) ??
    new Item(holder.world.itemTemplates.get(COINS_KEY) as ItemTemplate, holder);
  setCoins(pile, pile.def.value + amount);
  return pile;
}

export function setCoins(pile: Item, value: number): void {
  const long = value === 1 ? 'A gold coin lies here.' : `A pile of ${coins(value)} lies here.`;
  pile.alter({ value, name: coins(value), long });
}

function canSpare(ch: Character, amount: number): boolean {
  if (amount < 1) return refuse(ch, 'You cannot part with less than one coin.');
  return amount <= ch.gold || refuse(ch, 'You do not have that much gold.');
}

export function dropGold(ch: Character, amount: number): boolean {
  if (!mayDropHere(ch) || !canSpare(ch, amount)) return false;
  ch.gold -= amount;
  pileGold(ch.room, amount).touched = true;
  act({ actor: ch, text: coins(amount) }, 'You drop $t.', '$n drops some gold.');
  return true;
}

export function giveGold(ch: Character, amount: number, target: Character): boolean {
  if (target === ch) return refuse(ch, 'It is yours already.');
  if (!mayTradeHere(ch, target) || !canSpare(ch, amount)) return false;
  if (target.gold + amount > MOST_GOLD) return refuse(ch, '$N cannot carry any more.', { target });
  if (target instanceof Mob && ch.kind === 'player') target.touched = true;
  ch.gold -= amount;
  target.gold += amount;
  act({ actor: ch, target, text: coins(amount) }, 'You give $t to $N.', '$n gives $N some gold.', '$n gives you $t.');
  fire(target, 'bribe', { ch, numbers: [amount] });
  return true;
}
