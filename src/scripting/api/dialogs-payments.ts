import { dissolve } from '../../game/item-timers.js';
import { leaveOnly, totalOf } from '../../game/stacks.js';
import { type Character, MOST_GOLD } from '../../world/character.js';
import { Refusal } from '../../world/refusal.js';
import type { Call } from '../call.js';
import { TYPE } from '../lua/native.js';
import { type LuaFunction, luaFunction } from './declare.js';
import { character, either, integer, itemTemplate, optional, type Param, readParam, WRONG } from './params.js';

const GOLD = 'gold';
const goldAmount = integer(GOLD, 0, MOST_GOLD);
const count = integer('count', 0);

/** How many of each object, by key, and how much `gold`. */
type Price = Map<string, number>;

const price: Param<Price> = {
  name: 'key',
  type: 'table',
  read(call, index) {
    const { lua } = call.services;
    const { c } = lua;
    if (c._lua_type(call.L, index) !== TYPE.table) return WRONG;
    const wanted: Price = new Map();
    const keyAt = c._lua_gettop(call.L) + 1;
    for (c._lua_pushnil(call.L); c._lua_next(call.L, index); c._lua_settop(call.L, keyAt)) {
      if (c._lua_type(call.L, keyAt) !== TYPE.string)
        throw new Refusal('the table must give a count under each key, as in { ["harbor-10"] = 2, gold = 5 }');
      call.run.spend(10);
      const key = lua.string(call.L, keyAt) === GOLD ? GOLD : readParam(itemTemplate(), call, keyAt).key;
      wanted.set(key, (wanted.get(key) ?? 0) + readParam(key === GOLD ? goldAmount : count, call, keyAt + 1));
    }
    return wanted;
  },
};

/** No message is sent and no trigger fires, so nothing can come between the test and the taking. */
function collect(call: Call, ch: Character, wanted: Price): boolean {
  const gold = wanted.get(GOLD) ?? 0;
  const { inventory } = ch;
  const lots = [...wanted]
    .filter(([key]) => key !== GOLD)
    .map(([key, number]) => ({ number, items: inventory.filter((item) => item.key === key).slice(0, number) }));
  if (ch.gold < gold || lots.some(({ number, items }) => totalOf(items) < number)) return false;
  ch.gold -= gold;
  for (const { number, items } of lots) {
    let owed = number;
    for (const item of items) {
      if (!owed) break;
      leaveOnly(item, owed);
      owed -= item.amount;
      dissolve(item);
    }
  }
  call.audit(`took ${[...wanted].map(([key, number]) => `${number} ${key}`).join(', ')} from ${ch.label}`);
  return true;
}

export const PAYMENTS: LuaFunction[] = [
  luaFunction({
    name: 'take',
    params: [character(), either(itemTemplate(), price), optional(count)],
    returns: 'boolean',
    acts: true,
    help: 'Destroys `count` of an object, or one, that `ch` carries loose, or all of a table such as `{ ["harbor-10"] = 2, gold = 5 }`. Unless all of it is there it returns false and changes nothing, so pay out only if it returns true.',
    run: (call, ch, what, number = 1) => collect(call, ch, what instanceof Map ? what : new Map([[what.key, number]])),
  }),
  luaFunction({
    name: 'charge',
    params: [character(), goldAmount],
    returns: 'boolean',
    acts: true,
    help: 'Takes gold from `ch`. Unless they have all of it, it returns false and changes nothing.',
    run: (call, ch, gold) => collect(call, ch, new Map([[GOLD, gold]])),
  }),
];
