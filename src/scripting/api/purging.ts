import { select } from '../../game/targets.js';
import { canSeeItem } from '../../game/visibility.js';
import type { Character } from '../../world/character.js';
import type { Holder, Item } from '../../world/item.js';
import { Mob } from '../../world/mob.js';
import { Refusal } from '../../world/refusal.js';
import type { Call } from '../call.js';
import { type Family, luaFunction } from './declare.js';
import { LP } from './options.js';
import { either, item, keyOrName, options, who } from './params.js';
import { findPeople, itemTest, requirePeople, scopeOf } from './search.js';

const isProtected = (object: Item): boolean => object.is('precious') || object.is('nopurge');

function rescuePrecious(from: Holder, to: Holder): void {
  for (const inner of [...from.items]) {
    if (inner.is('precious')) inner.moveTo(to);
    else rescuePrecious(inner, to);
  }
}

/** Removes a mob or an object. Precious things that it holds are left behind. */
export function purge(target: Mob | Item): void {
  if (!target.ingame) return;
  rescuePrecious(target, target instanceof Mob ? target.room : target.holder);
  target.extract();
}

function purgeMobs(found: Character[]): void {
  for (const mob of found) if (mob instanceof Mob && !mob.is('nopurge')) purge(mob);
}

function objectsToPurge(call: Call, wanted: string, flags: number): Item[] {
  const { self } = call;
  const only = flags & (LP.ROOMONLY | LP.CARRIEDONLY | LP.WORNONLY) || LP.ROOMONLY | LP.CARRIEDONLY | LP.WORNONLY;
  const near = [
    ...(only & LP.ROOMONLY ? self.room.items : []),
    ...(only & LP.CARRIEDONLY ? self.inventory : []),
    ...(only & LP.WORNONLY ? self.equipment : []),
  ].filter((each) => !isProtected(each) && (flags & LP.SEEALL || canSeeItem(self, each)));
  if (!call.world.itemTemplates.has(wanted)) return select(near, wanted);
  return near.filter(itemTest(call, wanted)).slice(0, flags & LP.ALLOBJS ? undefined : 1);
}

function destroy(call: Call, ch: Character, wanted: string, flags: number): number {
  if (wanted === 'all' && ch.kind === 'player') throw new Refusal('"all" cannot be used on a player');
  const isWanted = wanted === 'all' ? () => true : itemTest(call, wanted);
  const doomed = [...ch.inventory, ...ch.equipment].filter(isWanted).slice(0, flags & LP.ONEONLY ? 1 : undefined);
  for (const each of doomed) purge(each);
  return doomed.length;
}

export const PURGING: Family = {
  title: 'Purging',
  functions: [
    luaFunction({
      name: 'purgemob',
      params: [who(), options],
      acts: true,
      help: 'Removes mobs, except those flagged `nopurge`. Searches the room, unless given LP_ZONEONLY or LP_WORLD. Also takes LP_ALLMOBS, LP_SEEALL and LP_NOERR.',
      run(call, target, flags) {
        if (typeof target !== 'string' && target.kind === 'player') throw new Refusal('players cannot be purged');
        const byKey = typeof target === 'string' && call.world.mobTemplates.has(target);
        const scope = byKey ? scopeOf(flags, 'room') : 'room';
        purgeMobs(requirePeople(call, target, { scope, options: flags | LP.MOBONLY }));
      },
    }),
    luaFunction({
      name: 'purgeobj',
      params: [either(item(), keyOrName(['object'], 'obj')), options],
      acts: true,
      help: 'Removes objects, except `precious` ones. A key, a name, `"all.name"` or `"all"` needs an actor, searches it and its room, and also spares `nopurge` objects. Takes LP_ALLOBJS, LP_ROOMONLY, LP_CARRIEDONLY, LP_WORNONLY and LP_SEEALL.',
      run(call, target, flags) {
        for (const each of typeof target === 'string' ? objectsToPurge(call, target, flags) : [target])
          if (!each.is('precious')) purge(each);
      },
    }),
    luaFunction({
      name: 'purge',
      params: [keyOrName(['mob', 'object'], 'name')],
      actor: true,
      acts: true,
      help: 'As `purgemob` if the room has such a mob, and otherwise as `purgeobj`. Finding neither is no error.',
      run(call, name) {
        const mobs = findPeople(call, name, { scope: 'room', options: LP.MOBONLY });
        if (mobs.length) purgeMobs(mobs);
        else for (const each of objectsToPurge(call, name, 0)) purge(each);
      },
    }),
    luaFunction({
      name: 'destroy',
      params: [who(), keyOrName(['object'], 'object'), options],
      returns: 'integer',
      acts: true,
      help: 'Removes every such object that a character carries or wears, or with LP_ONEONLY one, and returns how many. `"all"` works on mobs alone.',
      run(call, target, wanted, flags) {
        const people = findPeople(call, target, { scope: 'room', options: flags | LP.SEEALL });
        return people.reduce((count, ch) => count + destroy(call, ch, wanted, flags), 0);
      },
    }),
  ],
};
