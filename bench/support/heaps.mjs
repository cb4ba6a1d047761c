// What is alive in each heap, after a full collection.
export function javaScriptBytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

export function luaBytes({ scripting }) {
  // Progs cannot reach the collector, but the state's own globals still hold it.
  const { lua } = scripting.progs;
  lua.pushString(lua.main, 'collectgarbage');
  const name = lua.c._lua_tolstring(lua.main, -1, 0);
  // An object with a finalizer is freed only by the second collection.
  for (let pass = 0; pass < 2; pass++) {
    lua.c._lua_getglobal(lua.main, name);
    if (lua.c._lua_pcallk(lua.main, 0, 0, 0, 0, 0)) throw new Error(lua.errorText(lua.main));
  }
  lua.c._lua_settop(lua.main, -2);
  return scripting.memory.total;
}
