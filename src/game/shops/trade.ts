/** Gold and goods change hands before any message is sent, since a message can set off a prog. */

import { type Character, MOST_GOLD } from '../../world/character.js';
import { Item } from '../../world/item.js';
import { Mob, type MobTemplate } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import { takeEffect } from '../abilities/effects.js';
import type { Ability } from '../abilities/proficiency.js';
import { coins } from '../actions/gold.js';
import { CARRY_LIMIT, canLetGo } from '../actions/items.js';
import { announceCreation } from '../creation.js';
import { adoptPet } from '../groups.js';
import { act, refuse } from '../messages.js';
import { leaveOnly, pile } from '../stacks.js';
import { bidFor, type Offer, SOLD, stockOf, usedGoods } from './offers.js';
import { shopAllows } from './scripted.js';
import type { Shop } from './shop.js';

/** How many used goods a keeper holds before the oldest makes room. */
export const SHELF_SIZE = 50;

function handOver(ch: Character, item: Item, price: number): void {
  if (item.slices) delete item.slices[SOLD.name];
  // A bargain is worth what was paid for it, so no other shop pays more.
  if (price < item.def.value) item.alter({ value: price });
  if (item.holder !== ch) item.moveTo(ch);
}

const canAfford = (ch: Character, cost: number): boolean =>
  cost <= ch.gold || refuse(ch, `You cannot afford it: it costs ${coins(cost)}, and you have ${ch.gold}.`);

const canCarry = (ch: Character, count: number): boolean =>
  ch.items.length + count <= CARRY_LIMIT || refuse(ch, 'You cannot carry that much.');

function mayBuy(ch: Character, { goods, price, shop: { keeper } }: Offer, count: number): boolean {
  const used = goods.kind === 'used' ? goods.item : undefined;
  const key = goods.kind === 'stock' ? goods.template.key : used?.key;
  if (!keeper || !canCarry(ch, count)) return false;
  if (!shopAllows(keeper, 'buyitem', ch, { obj: used, text: key, numbers: [count, price * count] })) return false;
  return (!used || (used.ingame && used.holder === keeper)) && canAfford(ch, price * count) && canCarry(ch, count);
}

function buyObjects(ch: Character, offer: Offer, count: number): boolean {
  if (!mayBuy(ch, offer, count)) return false;
  const { goods, price } = offer;
  if (goods.kind === 'used') leaveOnly(goods.item, 1);
  const copies = goods.kind === 'stock' ? Array.from({ length: count }, () => new Item(goods.template, ch)) : [];
  const items = goods.kind === 'used' ? [goods.item] : copies;
  const [item] = items;
  ch.gold -= price * count;
  for (const each of items) handOver(ch, each, price);
  const what = count > 1 ? `$p (${count})` : '$p';
  const caution = item && item.def.level > ch.level ? ` You cannot use it before level ${item.def.level}.` : '';
  act({ actor: ch, item, text: coins(price * count) }, `You buy ${what} for $t.${caution}`, `$n buys ${what}.`);
  announceCreation(copies);
  for (const each of items) pile(each);
  return true;
}

function buyPet(ch: Character, template: MobTemplate, price: number): boolean {
  if (!(ch instanceof Player) || ch.pet) return refuse(ch, 'You cannot keep another pet.');
  if (template.def.level > ch.level) return refuse(ch, `You cannot master it before level ${template.def.level}.`);
  ch.gold -= price;
  const pet = new Mob(template, ch.room);
  pet.gold = 0;
  pet.position = 'standing';
  adoptPet(ch, pet);
  act({ actor: ch, target: pet, text: coins(price) }, 'You buy $N for $t.', '$n buys $N as a pet.');
  if (pet.ingame) ch.world.events.emit('spawn', pet);
  return true;
}

function buySpell(ch: Character, healer: Character, spell: Ability, price: number): boolean {
  ch.gold -= price;
  ch.send(`You pay ${coins(price)}.`);
  act({ actor: healer, target: ch, text: spell.name }, 'You cast $t.', '$n casts $t on $N.', '$n casts $t on you.');
  takeEffect({ user: healer, ability: spell, level: healer.level }, ch);
  return true;
}

export function buy(ch: Character, offer: Offer, count = 1): boolean {
  const { goods, price, shop } = offer;
  if (count < 1) return refuse(ch, 'You cannot buy less than one.');
  if (count > 1 && goods.kind !== 'stock') return refuse(ch, 'You cannot buy more than one of those at a time.');
  if (count > CARRY_LIMIT) return refuse(ch, 'You cannot carry that much.');
  if (!canAfford(ch, price * count)) return false;
  if (goods.kind === 'pet') return buyPet(ch, goods.template, price);
  return goods.kind === 'spell' ? buySpell(ch, shop.keeper ?? ch, goods.spell, price) : buyObjects(ch, offer, count);
}

/** What the shop would pay for it now. If that is nothing, the seller is told why. */
export function appraise(ch: Character, shop: Shop, item: Item): number {
  const scene = { item, target: shop.keeper };
  const bid = item.def.owner ? 0 : bidFor(shop, item) * item.amount;
  if (!bid) refuse(ch, '$N is not interested in $p.', scene);
  else if (item.items.length) refuse(ch, 'You cannot sell $p until it is empty.', scene);
  return item.items.length ? 0 : bid;
}

function shelve(keeper: Mob, item: Item, paid: number): void {
  const isLikeStock =
    !item.alterations && !item.hasTags && stockOf(keeper).some(({ template }) => template === item.template);
  if (item.is('sell-extract') || isLikeStock) return void item.extract();
  const shelf = usedGoods(keeper);
  if (shelf.length >= SHELF_SIZE) (shelf.find((old) => !old.is('precious')) ?? shelf[0])?.extract();
  item.moveTo(keeper);
  SOLD.edit(item).paid = paid / item.amount;
}

export function sell(ch: Character, shop: Shop, item: Item): boolean {
  const { keeper } = shop;
  const bid = canLetGo(ch, item) ? appraise(ch, shop, item) : 0;
  if (!keeper || !bid) return false;
  const isAllowed = shopAllows(keeper, 'sellitem', ch, { obj: item, text: item.key, numbers: [item.amount, bid] });
  if (!isAllowed || !item.ingame || item.holder !== ch || item.items.length) return false;
  if (ch.gold + bid > MOST_GOLD) return refuse(ch, 'You cannot carry any more gold.');
  ch.gold += bid;
  shelve(keeper, item, bid);
  act({ actor: ch, item, text: coins(bid) }, 'You sell $p for $t.', '$n sells $p.');
  return true;
}
