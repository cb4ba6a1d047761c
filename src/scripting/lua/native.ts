import { LuaFactory } from 'wasmoon';

/** The address of a Lua thread. */
export type Thread = number;

export const REGISTRY = -1_001_000;
export const COUNT_HOOK = 8;
export const LINE_HOOK = 4;
export const CALL_HOOK = 1;
export const HOOK_EVENT = { line: 2, count: 3 } as const;
export const TYPE = { none: -1, nil: 0, boolean: 1, number: 3, string: 4, table: 5, function: 6, userdata: 7 } as const;
export const STATUS = { ok: 0, yield: 1, memory: 4 } as const;

/** The part of Lua 5.4's C API that we call, as wasmoon exports it. Its object proxies cost 15 times as much. */
export interface Native {
  HEAPU8: Uint8Array;
  HEAP32: Int32Array;
  addFunction(body: (...args: number[]) => unknown, signature: string): number;
  _malloc(size: number): number;
  _realloc(address: number, size: number): number;
  _free(address: number): void;
  _lua_newstate(allocator: number, data: number): Thread;
  _luaL_openlibs(L: Thread): void;
  _luaL_loadbufferx(L: Thread, code: number, length: number, name: number, mode: number): number;
  _luaL_ref(L: Thread, table: number): number;
  _luaL_unref(L: Thread, table: number, ref: number): void;
  _lua_newthread(L: Thread): Thread;
  _lua_resume(L: Thread, from: Thread, args: number, results: number): number;
  _lua_yieldk(L: Thread, results: number, context: number, continuation: number): number;
  _lua_isyieldable(L: Thread): number;
  _lua_pcallk(L: Thread, args: number, results: number, handler: number, context: number, continuation: number): number;
  _lua_error(L: Thread): never;
  _lua_sethook(L: Thread, hook: number, mask: number, count: number): void;
  _lua_gethookmask(L: Thread): number;
  _lua_tothread(L: Thread, index: number): Thread;
  _lua_getstack(L: Thread, level: number, record: number): number;
  _lua_getinfo(L: Thread, what: number, record: number): number;
  _lua_getlocal(L: Thread, record: number, position: number): number;
  _lua_setlocal(L: Thread, record: number, position: number): number;
  _lua_getupvalue(L: Thread, index: number, position: number): number;
  _lua_setupvalue(L: Thread, index: number, position: number): number;
  _lua_status(L: Thread): number;
  _lua_xmove(from: Thread, to: Thread, count: number): void;
  _lua_checkstack(L: Thread, slots: number): number;
  _lua_gettop(L: Thread): number;
  _lua_settop(L: Thread, index: number): void;
  _lua_type(L: Thread, index: number): number;
  _lua_isinteger(L: Thread, index: number): number;
  _lua_toboolean(L: Thread, index: number): number;
  _lua_tonumberx(L: Thread, index: number, isNumber: number): number;
  _lua_tointegerx(L: Thread, index: number, isInteger: number): bigint;
  _lua_tolstring(L: Thread, index: number, length: number): number;
  _lua_touserdata(L: Thread, index: number): number;
  _lua_pushnil(L: Thread): void;
  _lua_pushboolean(L: Thread, value: number): void;
  _lua_pushnumber(L: Thread, value: number): void;
  _lua_pushinteger(L: Thread, value: bigint): void;
  _lua_pushlstring(L: Thread, address: number, length: number): void;
  _lua_pushcclosure(L: Thread, body: number, upvalues: number): void;
  _lua_copy(L: Thread, from: number, to: number): void;
  _lua_pushvalue(L: Thread, index: number): void;
  _lua_createtable(L: Thread, listSize: number, mapSize: number): void;
  _lua_newuserdatauv(L: Thread, size: number, userValues: number): number;
  _lua_setmetatable(L: Thread, index: number): void;
  _lua_rawget(L: Thread, index: number): number;
  _lua_rawgeti(L: Thread, index: number, key: bigint): number;
  _lua_rawset(L: Thread, index: number): void;
  _lua_rawseti(L: Thread, index: number, key: bigint): void;
  _lua_next(L: Thread, index: number): number;
}

/** A WebAssembly instance of its own, so that one world's Lua memory goes when the world does. */
export async function loadNative(): Promise<Native> {
  // The module is a dictionary to V8. As a prototype it gets fixed slots, which makes every call into it cheaper.
  return Object.create((await new LuaFactory().getLuaModule()).module);
}
