/** What shops offer, and at what price. */

import type { Item, ItemTemplate } from '../../world/item.js';
import type { Mob, MobTemplate } from '../../world/mob.js';
import { Slice } from '../../world/slice.js';
import { type Ability, allAbilities } from '../abilities/proficiency.js';
import { type Listing, withChanges } from './scripted.js';
import type { Shop } from './shop.js';

export type Goods =
  | { kind: 'stock'; template: ItemTemplate }
  | { kind: 'used'; item: Item }
  | { kind: 'pet'; template: MobTemplate }
  | { kind: 'spell'; spell: Ability };

export interface Offer {
  shop: Shop;
  goods: Goods;
  name: string;
  keywords: string;
  level: number;
  price: number;
}

/** Marks what a keeper has bought, so that what it was merely given is not for sale. */
export const SOLD = new Slice('sold', () => ({ paid: 0 }));

export const usedGoods = (keeper: Mob): Item[] => keeper.inventory.filter((item) => SOLD.of(item).paid);

function defined<T extends { defined: boolean }>(templates: ReadonlyMap<string, T>, keys: string[]): T[] {
  return [...new Set(keys)].flatMap((key) => templates.get(key) ?? []).filter((template) => template.defined);
}

/** Read from the resets, so that an edit reaches the list at once. A keeper that no reset loaded sells what it has. */
export function stockOf(keeper: Mob): Listing[] {
  const resets = keeper.home?.def.mobs.filter((reset) => reset.mob === keeper.key);
  const keys = resets
    ? resets.flatMap((reset) => reset.inventory.map(({ object }) => object))
    : keeper.inventory.filter((item) => !item.touched).map((item) => item.key);
  return withChanges(keeper, defined(keeper.world.itemTemplates, keys));
}

/** The one list that `list` shows and `buy` chooses from. */
export function offersOf(shop: Shop): Offer[] {
  const { keeper, def, kennel } = shop;
  const { world } = shop.room;
  const marked = (value: number): number => Math.max(1, Math.ceil((value * def.markup) / 100));
  const offer = (goods: Goods, thing: Pick<Offer, 'name' | 'keywords' | 'level'>, price: number): Offer => {
    const { name, keywords, level } = thing;
    return { shop, goods, name, keywords, level, price };
  };
  const trader = keeper?.def.shop ? keeper : undefined;
  const pets = [...(def.pets ?? []), ...(kennel?.def.mobs.map((reset) => reset.mob) ?? [])];
  const fee = ({ name, def: spell }: Ability): number | undefined =>
    def.spells ? new Map(Object.entries(def.spells)).get(name) : spell.price;
  const spells = def.spells || keeper?.is('healer') ? allAbilities(world, 'spell') : [];
  return [
    ...(trader ? stockOf(trader) : []).map(({ template, price }) =>
      offer({ kind: 'stock', template }, template.def, price ?? marked(template.def.value)),
    ),
    ...(trader ? usedGoods(trader) : []).map((item) =>
      offer({ kind: 'used', item }, item.def, Math.max(SOLD.of(item).paid, marked(item.def.value))),
    ),
    ...defined(world.mobTemplates, pets).map((template) =>
      offer({ kind: 'pet', template }, template.def, marked(10 * Math.max(1, template.def.level) ** 2)),
    ),
    ...spells.flatMap((spell) => {
      const [{ name }, price] = [spell, fee(spell)];
      return price === undefined ? [] : offer({ kind: 'spell', spell }, { name, keywords: name, level: 0 }, price);
    }),
  ];
}

/** What a shop would pay; 0 if it does not want it. Never more than its value, which is never more than it cost. */
export function bidFor({ def: shop }: Shop, { def }: Item): number {
  const isCharged = def.type === 'wand' || def.type === 'staff';
  const left = isCharged && def.maxUses ? Math.min(1, (def.uses ?? def.maxUses) / def.maxUses) : 1;
  return shop.buys.includes(def.type) ? Math.floor((def.value * left * Math.min(100, shop.offer)) / 100) : 0;
}
