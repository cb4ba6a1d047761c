import { showShop } from '../../../game/shops/commands.js';
import { callShop, changesTo, type Listing } from '../../../game/shops/scripted.js';
import { isKeeper } from '../../../game/shops/shop.js';
import { MOST_GOLD } from '../../../world/character.js';
import type { Mob } from '../../../world/mob.js';
import { Refusal } from '../../../world/refusal.js';
import { type Call, present } from '../../call.js';
import { type Family, type LuaFunction, luaFunction } from '../declare.js';
import { closeDialog } from '../dialogs.js';
import { integer, itemTemplate, optional, readParam, toggle } from '../params.js';
import { mobIfAny } from './npcs.js';

const MOST_LISTINGS = 200;
const SIDES = [undefined, 'buy', 'sell'] as const;
const NOT_FOUND = 'False if no such mob with a `shop` is in the game.';

const keeper = mobIfAny('keeper');
const price = integer('price', 0, MOST_GOLD);

const isTrader = (mob: Mob | undefined): mob is Mob => !!mob?.def.shop && isKeeper(mob);

/** Reads the arguments that follow the keeper, `width` at a time. */
function entries<T>(call: Call, width: number, read: (index: number) => T): T[] {
  const count = Math.ceil((call.services.lua.c._lua_gettop(call.L) - 1) / width);
  if (count > MOST_LISTINGS) throw new Refusal(`it takes ${MOST_LISTINGS} objects at most`);
  call.run.spend(10 * count);
  return Array.from({ length: count }, (_, position) => read(2 + position * width));
}

const listing = (name: string, replaces: boolean, help: string): LuaFunction =>
  luaFunction({
    name,
    params: [keeper, optional(itemTemplate()), optional(price)],
    variadic: true,
    returns: 'boolean',
    acts: true,
    help: `${help} More keys and prices may follow. It lasts until the keeper dies or the world restarts. ${NOT_FOUND}`,
    run(call, mob) {
      const listings = entries<Listing>(call, 2, (index) => ({
        template: readParam(itemTemplate(), call, index),
        price: readParam(price, call, index + 1),
      }));
      if (!isTrader(mob)) return false;
      const changes = changesTo(mob);
      const added = replaces ? listings : [...changes.added, ...listings];
      if (added.length > MOST_LISTINGS) throw new Refusal(`progs can add ${MOST_LISTINGS} objects to a shop at most`);
      changes.added = added;
      if (replaces) changes.withdrawn = 'all';
      return true;
    },
  });

export const SHOPS: Family = {
  title: 'Shops',
  functions: [
    luaFunction({
      name: 'callshop',
      params: [keeper, optional(integer('option', 0, 2))],
      returns: 'boolean',
      acts: true,
      help: `Closes the dialog and shows \`ch\` a shop, even if its keeper is elsewhere or disabled. They can trade with it until they leave the room. \`option\` 1 lets them only buy, and 2 only sell. ${NOT_FOUND}`,
      run(call, mob, option = 0) {
        const { player } = call;
        if (!isTrader(mob)) return false;
        closeDialog(call.run);
        callShop(player, mob, SIDES[option]);
        showShop(player, mob, SIDES[option]);
        return true;
      },
    }),
    listing('npcshopitem', true, "Replaces a keeper's stock with an object at a price."),
    listing('npcshopadditem', false, "Adds an object at a price to the end of a keeper's stock."),
    luaFunction({
      name: 'npcshopdelitem',
      params: [keeper, itemTemplate()],
      variadic: true,
      returns: 'boolean',
      acts: true,
      help: `Takes every listing of an object out of a keeper's stock. More keys may follow. ${NOT_FOUND}`,
      run(call, mob) {
        const gone = new Set(entries(call, 1, (index) => readParam(itemTemplate(), call, index)));
        if (!isTrader(mob)) return false;
        const changes = changesTo(mob);
        changes.added = changes.added.filter(({ template }) => !gone.has(template));
        if (changes.withdrawn !== 'all') for (const template of gone) changes.withdrawn.add(template);
        return true;
      },
    }),
    luaFunction({
      name: 'npcshopattach',
      params: [keeper, optional(toggle())],
      returns: 'boolean',
      acts: true,
      help: `Makes the default object's \`buyitem\` and \`sellitem\` triggers fire for that shop, in place of the keeper's own. With 0 or \`false\`, the keeper's fire again. ${NOT_FOUND}`,
      run(call, mob, on = true) {
        if (isTrader(mob)) changesTo(mob).attached = on ? present(call.frame.subject) : undefined;
        return isTrader(mob);
      },
    }),
  ],
};
