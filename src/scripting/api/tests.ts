import { totalOf } from '../../game/stacks.js';
import { canSee } from '../../game/visibility.js';
import { hint } from '../../text/suggest.js';
import { Mob } from '../../world/mob.js';
import { Refusal } from '../../world/refusal.js';
import { AFFECT_FLAGS, ITEM_FLAGS, ITEM_TYPES, MOB_FLAGS } from '../../world/vocabulary.js';
import { type Family, luaFunction } from './declare.js';
import { LP } from './options.js';
import { character, item, key, keyOrName, optional, options, room, text, toggle, word } from './params.js';
import { firstInReach, itemTest } from './search.js';

const returns = 'boolean';
const object = keyOrName(['object'], 'object');

export const TESTS: Family = {
  title: 'Tests',
  functions: [
    luaFunction({
      name: 'isplayer',
      params: [optional(character())],
      returns,
      help: 'Whether `ch` is a player.',
      run: (_, ch) => ch?.kind === 'player',
    }),
    luaFunction({
      name: 'canseechar',
      params: [character(), character('other')],
      returns,
      help: 'Whether `ch` can see `other`.',
      run: (_, ch, other) => canSee(ch, other),
    }),
    luaFunction({
      name: 'affected',
      params: [character(), text('affect')],
      returns,
      help: 'Whether `ch` has an affect, by its flag or by the name of the spell or skill that gives it.',
      run({ world: { library } }, ch, given) {
        const name = given.toLowerCase();
        const flag = AFFECT_FLAGS.find((each) => each === name.replaceAll(/[ _]/g, '-'));
        if (ch.affects.some((affect) => affect.name === name)) return true;
        if (flag || library.get('spells', name) || library.get('skills', name)) return !!flag && ch.affected(flag);
        throw new Refusal(`unknown affect "${given}"${hint(name, [...AFFECT_FLAGS, ...library.all('spells').keys()])}`);
      },
    }),
    luaFunction({
      name: 'mobflag',
      params: [character(), word('flag', MOB_FLAGS)],
      returns,
      help: 'Whether `ch` is a mob with the flag.',
      run: (_, ch, flag) => ch instanceof Mob && ch.is(flag),
    }),
    luaFunction({
      name: 'carries',
      params: [character(), object, options],
      returns,
      help: 'Whether `ch` carries it, by key or keywords. With LP_ALL, wearing it counts.',
      run(call, ch, wanted, flags) {
        const isWanted = itemTest(call, wanted);
        return ch.items.some((each) => (!each.worn || !!(flags & LP.ALL)) && isWanted(each));
      },
    }),
    luaFunction({
      name: 'wears',
      params: [character(), object],
      returns,
      help: 'Whether `ch` wears it, by key or keywords.',
      run: (call, ch, wanted) => ch.equipment.some(itemTest(call, wanted)),
    }),
    luaFunction({
      name: 'countitems',
      params: [character(), object, options],
      returns: 'integer',
      help: 'How many of it `ch` carries. With LP_ALLOBJS, worn ones count.',
      run: (call, ch, wanted, flags) =>
        totalOf((flags & (LP.ALLOBJS | LP.ALL) ? ch.items : ch.inventory).filter(itemTest(call, wanted))),
    }),
    luaFunction({
      name: 'hasobj',
      params: [character(), word('type', ITEM_TYPES)],
      returns,
      help: 'Whether `ch` has an object of the type, outside containers.',
      run: (_, ch, type) => ch.items.some((each) => each.def.type === type),
    }),
    luaFunction({
      name: 'wearsobj',
      params: [character(), word('type', ITEM_TYPES)],
      returns,
      help: 'Whether `ch` wears an object of the type.',
      run: (_, ch, type) => ch.equipment.some((each) => each.def.type === type),
    }),
    luaFunction({
      name: 'mobexists',
      params: [key('mob'), optional(room())],
      returns,
      help: 'Whether such a mob is in the game, or in the room.',
      run: (call, wanted, place) =>
        place
          ? place.mobs.some((mob) => mob.key === wanted)
          : !!firstInReach(call, call.world.mobTemplates.get(wanted)?.live),
    }),
    luaFunction({
      name: 'objhere',
      params: [object],
      returns,
      help: 'Whether it lies in the room, by key or keywords.',
      run: (call, wanted) => call.here.items.some(itemTest(call, wanted)),
    }),
    luaFunction({
      name: 'objingame',
      params: [key('object')],
      returns,
      help: 'Whether such an object is in the game.',
      run: (call, wanted) => !!firstInReach(call, call.world.itemTemplates.get(wanted)?.live),
    }),
    luaFunction({
      name: 'objflag',
      params: [item(), word('flag', ITEM_FLAGS), optional(toggle())],
      returns,
      help: 'Whether the object has the flag, after setting or clearing it if `on` is given.',
      run(_, obj, flag, on) {
        const others = obj.def.flags.filter((each) => each !== flag);
        if (on !== undefined) obj.alter({ flags: on ? [...others, flag] : others });
        return obj.is(flag);
      },
    }),
  ],
};
