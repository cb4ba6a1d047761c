// The least that a trigger can cost: a prog on wasmoon's raw C API, under a count hook, with no game behind it.
import { LuaFactory } from 'wasmoon';
import { COUNT_HOOK, REGISTRY } from '../../dist/scripting/lua/native.js';

const SCRATCH_BYTES = 65_536;
const HOOK_INTERVAL = 10_000;

/** `code` sees `ch` and `room` with the fields given, `send`, and a `carries` that is always false. */
export async function bareProg(code, ch, room) {
  const api = await new LuaFactory().getLuaModule();
  const c = api.module;
  const main = c._luaL_newstate();
  const [scratch, slot] = [c._malloc(SCRATCH_BYTES), c._malloc(8)];
  let bytes = Buffer.alloc(0);
  let sent = '';

  function heap() {
    // A view empties when the heap grows.
    if (!bytes.length) bytes = Buffer.from(c.HEAPU8.buffer);
    return bytes;
  }
  function stringAt(L, index) {
    const start = c._lua_tolstring(L, index, slot);
    return heap().utf8Slice(start, start + c.HEAPU32[slot >> 2]);
  }
  const pushFunction = (body) => c._lua_pushcclosure(main, c.addFunction(body, 'ii'), 0);
  const keep = () => BigInt(c._luaL_ref(main, REGISTRY));

  pushFunction((L) => {
    sent = stringAt(L, 2);
    return 0;
  });
  api.lua_setglobal(main, 'send');
  pushFunction((L) => {
    stringAt(L, 2);
    c._lua_pushboolean(L, 0);
    return 1;
  });
  api.lua_setglobal(main, 'carries');

  const entities = [ch, room];
  api.luaL_newmetatable(main, 'handle');
  pushFunction((L) => {
    const value = entities[c.HEAP32[c._lua_touserdata(L, 1) >> 2]][stringAt(L, 2)];
    if (typeof value === 'number') c._lua_pushinteger(L, BigInt(value));
    else c._lua_pushlstring(L, scratch, heap().utf8Write(value, scratch, SCRATCH_BYTES));
    return 1;
  });
  api.lua_setfield(main, -2, '__index');

  api.luaL_loadstring(main, `local ch, room = ...\n${code}`);
  const progAndHandles = [keep()];
  for (const id of entities.keys()) {
    const address = c._lua_newuserdatauv(main, 4, 0);
    c.HEAP32[address >> 2] = id;
    api.luaL_setmetatable(main, 'handle');
    progAndHandles.push(keep());
  }

  const [thread, hook] = [c._lua_newthread(main), c.addFunction(() => {}, 'vii')];
  return {
    fire() {
      c._lua_sethook(thread, hook, COUNT_HOOK, HOOK_INTERVAL);
      for (const ref of progAndHandles) c._lua_rawgeti(thread, REGISTRY, ref);
      if (c._lua_resume(thread, 0, entities.length, slot)) throw new Error(stringAt(thread, -1));
    },
    read: () => sent,
  };
}
