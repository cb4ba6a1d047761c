import { Entity } from '../world/entity.js';
import { Refusal } from '../world/refusal.js';
import {
  describeValue,
  ENTRY_SIZE,
  floatValue,
  integerValue,
  TAG_LIMITS,
  type TagScalar,
  type TagValue,
} from '../world/tags.js';
import type { World } from '../world/world.js';
import type { Lua, Ref } from './lua/lua.js';
import { type Thread, TYPE } from './lua/native.js';

const LONGEST_SHOWN = 4096;
const MOST_SHOWN = 200;

/** A part of an entity or of the world that Lua can hold, such as `ch.TAG`, `room.north` or `mud`. */
export class View {
  constructor(
    /** Its place in the table of kinds; 0 stands for the entity itself. */
    readonly kind: number,
    readonly entity?: Entity,
  ) {}
}

/** Several results. */
export class Many {
  constructor(readonly values: readonly Result[]) {}
}

/** A value that the registry holds. */
export class Kept {
  constructor(readonly ref: Ref) {}
}

/** One of the arguments of the current call, as it is. */
export class Argument {
  constructor(readonly index: number) {}
}

/** What a declared function can give to Lua. An array becomes a sequence. */
export type Result = undefined | TagValue | Entity | View | Many | Kept | Argument | readonly Result[];

/** Converts between our values and Lua's. Lua holds entities as ids, which are looked up at each use. */
export class Values {
  readonly metatable: Ref;

  constructor(
    private readonly lua: Lua,
    private readonly world: World,
  ) {
    lua.c._lua_createtable(lua.main, 0, 8);
    this.metatable = lua.keep(lua.main);
  }

  /** Returns how many values it pushed. */
  push(L: Thread, value: Result): number {
    const { lua } = this;
    const { c } = lua;
    if (value === undefined) c._lua_pushnil(L);
    else if (typeof value === 'string') lua.pushString(L, value);
    else if (typeof value === 'boolean') c._lua_pushboolean(L, value ? 1 : 0);
    else if (typeof value === 'number') {
      if (Number.isSafeInteger(value)) c._lua_pushinteger(L, BigInt(value));
      else c._lua_pushnumber(L, value);
    } else if (value instanceof Entity) this.pushEntity(L, value);
    else if (value instanceof View) this.#pushHandle(L, value.kind, value.entity?.gid ?? 0);
    else if (value instanceof Kept) lua.pushKept(L, value.ref);
    else if (value instanceof Argument) c._lua_pushvalue(L, value.index);
    else if (value instanceof Many) {
      c._lua_checkstack(L, value.values.length + 4);
      for (const each of value.values) this.push(L, each);
      return value.values.length;
    } else if ('int' in value) c._lua_pushinteger(L, BigInt(value.int));
    else if ('float' in value) c._lua_pushnumber(L, Number(value.float));
    else this.#pushTable(L, 'table' in value ? value.table : value.map((each, index) => [index + 1, each] as const));
    return 1;
  }

  #pushTable(L: Thread, entries: readonly (readonly [Result, Result])[]): void {
    const { c } = this.lua;
    c._lua_checkstack(L, 6);
    c._lua_createtable(L, 0, 0);
    for (const [key, value] of entries) {
      this.push(L, key);
      this.push(L, value);
      c._lua_rawset(L, -3);
    }
  }

  /** An entity keeps one handle, so handles to it are equal and can be table keys. */
  pushEntity(L: Thread, entity: Entity | undefined): number {
    if (!entity) this.lua.c._lua_pushnil(L);
    else if (entity.handle !== undefined) this.lua.pushKept(L, entity.handle);
    else {
      this.#pushHandle(L, 0, entity.gid);
      if (!entity.ingame) return 1;
      this.lua.c._lua_pushvalue(L, -1);
      entity.handle = this.lua.keep(L);
    }
    return 1;
  }

  #pushHandle(L: Thread, kind: number, gid: number): void {
    const { lua } = this;
    const address = lua.c._lua_newuserdatauv(L, 8, 0);
    lua.c.HEAP32[address >> 2] = kind;
    lua.c.HEAP32[(address >> 2) + 1] = gid;
    lua.pushKept(L, this.metatable);
    lua.c._lua_setmetatable(L, -2);
  }

  forget(entity: Entity): void {
    if (entity.handle) this.lua.release(entity.handle);
    entity.handle = undefined;
  }

  /** What a handle names. Progs can reach no userdata but ours. */
  handleAt(L: Thread, index: number): { kind: number; gid: number } | undefined {
    const address = this.lua.c._lua_touserdata(L, index);
    return address ? { kind: this.lua.word(address), gid: this.lua.word(address, 1) } : undefined;
  }

  entityOf(gid: number): Entity {
    const entity = this.world.entities.get(gid);
    if (!entity) throw new Refusal('already extracted');
    return entity;
  }

  entityAt(L: Thread, index: number): Entity | undefined {
    const handle = this.handleAt(L, index);
    return handle?.kind === 0 ? this.entityOf(handle.gid) : undefined;
  }

  /** Any value, for people to read. It runs no Lua. */
  describeAt(L: Thread, index: number, depth = 0, spent = { values: 0 }): string {
    const { lua } = this;
    const { c } = lua;
    const type = c._lua_type(L, index);
    const handle = this.handleAt(L, index);
    spent.values++;
    if (handle) return handle.kind ? 'handle' : (this.world.entities.get(handle.gid)?.label ?? 'extracted');
    if (type === TYPE.string) return describeValue(lua.string(L, index).slice(0, LONGEST_SHOWN), depth > 0);
    if (type === TYPE.number || type === TYPE.boolean) return describeValue(this.#storable(L, index, 0, { size: 0 }));
    if (type !== TYPE.table) return type === TYPE.none ? 'nil' : lua.typeName(L, index);
    if (depth >= 4) return '{...}';
    const entries: string[] = [];
    c._lua_checkstack(L, 4);
    const keyAt = c._lua_gettop(L) + 1;
    for (c._lua_pushnil(L); spent.values < MOST_SHOWN && c._lua_next(L, index); c._lua_settop(L, keyAt)) {
      const [key, value] = [keyAt, keyAt + 1].map((at) => this.describeAt(L, at, depth + 1, spent));
      entries.push(key === String(entries.length + 1) ? `${value}` : `${key?.replace(/^"(\w+)"$/, '$1')} = ${value}`);
    }
    if (c._lua_gettop(L) >= keyAt) entries.push('...');
    c._lua_settop(L, keyAt - 1);
    return `{${entries.join(', ')}}`;
  }

  /** A copy of a Lua value, for storing. */
  storableAt(L: Thread, index: number): TagValue | undefined {
    return this.lua.c._lua_type(L, index) <= TYPE.nil ? undefined : this.#storable(L, index, 0, { size: 0 });
  }

  #storable(L: Thread, index: number, depth: number, spent: { size: number }): TagValue {
    const { lua } = this;
    const { c } = lua;
    const type = c._lua_type(L, index);
    spent.size += type === TYPE.string ? lua.bytes(L, index).length / 3 : ENTRY_SIZE;
    if (spent.size > TAG_LIMITS.valueSize)
      throw new Refusal(`the value is past the size limit of ${TAG_LIMITS.valueSize}`);
    if (type === TYPE.string) return lua.string(L, index);
    if (type === TYPE.boolean) return c._lua_toboolean(L, index) !== 0;
    if (type === TYPE.number) {
      return c._lua_isinteger(L, index)
        ? integerValue(c._lua_tointegerx(L, index, 0))
        : floatValue(c._lua_tonumberx(L, index, 0));
    }
    if (type !== TYPE.table) {
      const what = type === TYPE.userdata ? 'a handle; store its name or key' : `a ${lua.typeName(L, index)}`;
      throw new Refusal(`only text, numbers, booleans and plain tables can be stored, not ${what}`);
    }
    if (depth >= TAG_LIMITS.depth)
      throw new Refusal(`tables nest past the limit of ${TAG_LIMITS.depth}, or contain themselves`);
    const table: [TagScalar, TagValue][] = [];
    c._lua_checkstack(L, 4);
    const keyAt = c._lua_gettop(L) + 1;
    for (c._lua_pushnil(L); c._lua_next(L, index); c._lua_settop(L, keyAt)) {
      if (c._lua_type(L, keyAt) === TYPE.table) throw new Refusal('a stored table cannot have a table as a key');
      spent.size += ENTRY_SIZE;
      table.push([this.#storable(L, keyAt, depth, spent) as TagScalar, this.#storable(L, keyAt + 1, depth + 1, spent)]);
    }
    return { table };
  }
}
