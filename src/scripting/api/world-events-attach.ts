/** Changing a run's `ch`, which is what Hercules calls its attached RID. */
import { Player } from '../../world/player.js';
import type { Call } from '../call.js';
import type { Lua } from '../lua/lua.js';
import type { Native, Thread } from '../lua/native.js';
import { TYPE } from '../lua/native.js';
import type { Frame } from '../run.js';
import { type LuaFunction, luaFunction } from './declare.js';
import { closeDialog } from './dialogs.js';
import { type Param, text, WRONG } from './params.js';

/** Both push the variable and return the address of its name, or return 0. */
interface Variables extends Native {
  _lua_getlocal(L: Thread, record: number, position: number): number;
  _lua_getupvalue(L: Thread, functionIndex: number, position: number): number;
}

const RECORD_BYTES = 256;
const MOST_LEVELS = 200;
/** A `lua_Debug`, followed by the option that asks `lua_getinfo` for the function. */
const records = new WeakMap<Lua, number>();

function recordOf(lua: Lua): number {
  const record = records.get(lua) ?? lua.c._malloc(RECORD_BYTES + 2);
  records.set(lua, record);
  lua.heap.write('f\0', record + RECORD_BYTES);
  return record;
}

/**
 * For speed, a prog's globals start with their own copies of `ch` and `SRC`. This removes those from the globals of
 * every prog on the stack, so that reads fall through to the frame.
 */
function dropCopies(lua: Lua, L: Thread): void {
  const c = lua.c as Variables;
  const record = recordOf(lua);
  const popVariable = (name: number): boolean => {
    if (!name) return false;
    const isGlobals = lua.heap.toString('latin1', name, name + 5) === '_ENV\0' && c._lua_type(L, -1) === TYPE.table;
    for (const global of isGlobals ? ['ch', 'SRC'] : []) {
      lua.pushString(L, global);
      c._lua_pushnil(L);
      c._lua_rawset(L, -3);
    }
    c._lua_settop(L, -2);
    return true;
  };
  c._lua_checkstack(L, 6);
  for (let level = 0; level < MOST_LEVELS && c._lua_getstack(L, level, record); level++) {
    // A prog has its globals as its first parameter, and the functions inside it have them as an upvalue.
    popVariable(c._lua_getlocal(L, record, 1));
    c._lua_getinfo(L, record + RECORD_BYTES, record);
    for (let position = 1; popVariable(c._lua_getupvalue(L, -1, position)); ) position++;
    c._lua_settop(L, -2);
  }
}

/** Makes a player, or nobody, `ch` for the rest of the run. */
export function attach({ run, services, L }: Call, player: Player | undefined): void {
  if (run.frame.ch !== player) closeDialog(run);
  for (let frame: Frame | undefined = run.frame; frame; frame = frame.parent) frame.ch = player;
  for (const thread of new Set([L, run.coroutine.thread])) dropCopies(services.lua, thread);
}

/** A handle, a `gid` or a name. Whoever is not an online player reads as `undefined`. */
export const onlinePlayer: Param<Player | undefined> = {
  name: 'who',
  type: 'CH|integer|string',
  read(call, index) {
    const { world, services, L } = call;
    const handle = services.values.handleAt(L, index);
    const given = handle ? String(handle.gid) : text().read(call, index);
    if (given === WRONG) return WRONG;
    const found = world.entities.get(Number(given)) ?? world.players.get(given.toLowerCase());
    return found instanceof Player ? found : undefined;
  },
};

export const ATTACHING: LuaFunction[] = [
  luaFunction({
    name: 'playerattached',
    params: [],
    returns: 'integer',
    help: 'The `gid` of `ch` if that is a player who is still in the game, or else 0, which Lua counts as true.',
    run: ({ frame: { ch } }) => (ch instanceof Player && ch.ingame ? ch.gid : 0),
  }),
  luaFunction({
    name: 'attachrid',
    params: [onlinePlayer],
    returns: 'boolean',
    acts: true,
    help: 'Makes a player `ch` for the rest of the run. If they are not in the game it returns false and changes nothing.',
    run(call, player) {
      if (player) attach(call, player);
      return !!player;
    },
  }),
  luaFunction({
    name: 'detachrid',
    params: [],
    acts: true,
    help: 'Makes `ch` nil for the rest of the run, and closes its dialog.',
    run: (call) => attach(call, undefined),
  }),
];
