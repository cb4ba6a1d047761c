import { CONTEXT, FAMILIES, HANDLE_TYPES } from './api/catalogue.js';
import type { LuaFunction } from './api/declare.js';
import { bodiesChunk, raiseInProg } from './api/helpers/written-in-lua.js';
import { readParam } from './api/params.js';
import type { Bridge } from './bridge.js';
import type { Call, Services } from './call.js';
import { Handles } from './handles.js';
import type { Lua, Ref } from './lua/lua.js';
import { TYPE } from './lua/native.js';
import type { Coroutine, Frame } from './run.js';
import { HOST_FUNCTIONS } from './sandbox/host-functions.js';
import { LAUNCHER } from './sandbox/launcher.js';
import { LIBRARY } from './sandbox/library.js';
import { LIMITS } from './sandbox/limits.js';
import { Kept, Many, type Result } from './values.js';

export const TOO_DEEP = `depth limit of ${LIMITS.depth} reached; do progs or triggers set each other off without end?`;

/** A function of a script, by name or as it was kept, and its arguments. */
export interface Entry {
  body: string | Kept;
  args?: readonly Result[];
}

/** What the launcher needs to start a prog. */
function launchArguments({ progs }: Services, slot: Ref, frame: Frame): Many {
  return new Many([Number(slot), new Kept(progs.functionOf(frame.prog)), frame.self, frame.ch, frame.room, frame.obj]);
}

function invoke(declared: LuaFunction, call: Call, firstArgument: number): Result {
  const args = declared.params.map((param, position) => readParam(param, call, firstArgument + position));
  if (declared.actor) call.requireActor();
  if (declared.acts)
    call.countAction(args.reduce<number>((sum, arg) => sum + (typeof arg === 'string' ? arg.length : 0), 0));
  const result = declared.run(call, ...args);
  if (!declared.callsProg) return result as Result;
  const frame = result as Frame;
  if (frame.depth > LIMITS.depth) call.run.stopChain(TOO_DEEP);
  const launch = launchArguments(call.services, call.run.coroutine.ref, frame);
  call.run.frame = frame;
  return launch;
}

const contextNames = new Map(Object.entries(CONTEXT));

function readContext(call: Call): Result {
  const {
    services: { lua },
    frame,
    L,
  } = call;
  return lua.c._lua_type(L, 2) === TYPE.string ? contextNames.get(lua.string(L, 2))?.get(frame, call) : undefined;
}

function writeContext(call: Call): undefined {
  contextNames.get(call.services.lua.string(call.L, 2))?.set?.(call);
}

/** Loads our own Lua without line numbers, so that errors are placed in the prog that called it. */
function loadStripped(lua: Lua, code: string): void {
  lua.load('return load(string.dump(assert(load(...)), true))', '=loader');
  lua.pushString(lua.main, code);
  lua.call(1, 1);
}

/** Builds all that progs can see, from the declarations. */
export class Environment {
  /** The Lua function that every run begins in. */
  readonly #start: Ref;
  /** Where the runs of a `Script` begin. */
  readonly #enter: Ref;
  readonly #lastingGlobals: Ref;
  readonly #globalsBySlot: Ref;
  readonly #caller: Ref;
  readonly #handles: Handles;

  constructor(
    private readonly services: Services,
    private readonly bridge: Bridge,
  ) {
    const { lua, values, world } = services;
    const { c, main } = lua;
    const setFunctions = (functions: Record<string, (call: Call) => Result>): void => {
      for (const [name, body] of Object.entries(functions))
        lua.setField(main, name, () => bridge.pushFunction('', body));
    };

    c._lua_createtable(main, 0, 0);
    setFunctions({
      ...HOST_FUNCTIONS,
      context: readContext,
      assign: writeContext,
      entries: (call) => this.#handles.entries(call),
    });
    lua.setField(main, 'isStopped', () => bridge.pushQuery((run) => !!run?.stopped));
    lua.setField(main, 'isPausing', () => bridge.pushQuery((run) => !!run?.pause));
    lua.setField(main, 'isRunItself', () => bridge.pushQuery((run, L) => run?.coroutine.thread === L));
    lua.setField(main, 'now', () => bridge.pushQuery(() => Math.floor(world.clock.now())));
    const host = lua.keep(main);

    loadStripped(lua, LAUNCHER);
    loadStripped(lua, LIBRARY);
    lua.pushKept(main, host);
    lua.call(1, 1);
    lua.pushKept(main, host);
    lua.pushKept(main, values.metatable);
    setFunctions({
      __index: (call) => this.#handles.read(call),
      __newindex: (call) => this.#handles.write(call),
      __eq: (call) => this.#handles.areEqual(call),
      __tostring: (call) => this.#handles.describe(call),
    });
    values.push(
      main,
      [...contextNames].flatMap(([name, { set }]) => (set ? name : [])),
    );
    lua.call(4, 1);
    this.#start = lua.keepField(main, 'start');
    this.#enter = lua.keepField(main, 'enter');
    this.#lastingGlobals = lua.keepField(main, 'lastingGlobals');
    this.#caller = lua.keepField(main, 'caller');
    this.#globalsBySlot = lua.keepField(main, 'globalsBySlot');

    lua.pushKept(main, lua.keepField(main, 'library'));
    for (const { functions, constants = {} } of FAMILIES) {
      for (const declared of functions) lua.setField(main, declared.name, () => this.#pushDeclared(declared, false));
      for (const [name, { value }] of Object.entries(constants))
        lua.setField(main, name, () => values.push(main, value));
    }
    const libraryAt = c._lua_gettop(main);
    loadStripped(lua, bodiesChunk(FAMILIES.flatMap(({ functions }) => functions)));
    c._lua_pushvalue(main, libraryAt);
    bridge.pushFunction('', raiseInProg);
    lua.call(2, 0);
    c._lua_settop(main, 0);
    const members = HANDLE_TYPES.flatMap(({ properties }) => Object.keys(properties));
    for (const name of new Set([...contextNames.keys(), ...members])) lua.pin(name);
    this.#handles = new Handles(HANDLE_TYPES, (declared, owner) => {
      this.#pushDeclared(declared, !!owner.functions?.includes(declared));
      return new Kept(lua.keep(main));
    });
  }

  /** A field such as `SERV.VARLIST` may be called with a colon as well as a dot. */
  #pushDeclared(declared: LuaFunction, isField: boolean): void {
    const { lua, values } = this.services;
    if (declared.callsProg) lua.pushKept(lua.main, this.#caller);
    this.bridge.pushFunction(declared.name, (call) =>
      invoke(declared, call, isField && values.handleAt(call.L, 1)?.gid === 0 ? 2 : 1),
    );
    if (!declared.callsProg) return;
    values.push(lua.main, declared.params.length);
    lua.call(2, 1);
  }

  /** Readies a thread to begin a run, and returns how many arguments to resume it with. */
  pushLaunch({ thread, ref }: Coroutine, frame: Frame, entry: Entry | undefined): number {
    const { lua, values, progs } = this.services;
    const { script } = frame;
    lua.pushKept(thread, script ? this.#enter : this.#start);
    if (!script) {
      // The same as `launchArguments`, without the list: this is the path of every trigger.
      lua.c._lua_pushinteger(thread, ref);
      lua.pushKept(thread, progs.functionOf(frame.prog));
      return (
        2 +
        values.pushEntity(thread, frame.self) +
        values.pushEntity(thread, frame.ch) +
        values.pushEntity(thread, frame.room) +
        values.pushEntity(thread, frame.obj)
      );
    }
    const globals = new Kept(script.globals);
    const { body, args = [] } = entry ?? { body: new Kept(progs.functionOf(frame.prog)), args: [globals] };
    values.push(thread, new Many([Number(ref), globals]));
    if (typeof body === 'string') script.pushFunction(thread, body);
    else values.push(thread, body);
    return 3 + values.push(thread, new Many(args));
  }

  newLastingGlobals(): Ref {
    const { lua } = this.services;
    lua.pushKept(lua.main, this.#lastingGlobals);
    lua.call(0, 1);
    return lua.keep(lua.main);
  }

  /** Lets go of the globals of a run that did not reach its end. */
  dropGlobals(slot: Ref): void {
    const { lua } = this.services;
    lua.pushKept(lua.main, this.#globalsBySlot);
    lua.c._lua_pushnil(lua.main);
    lua.c._lua_rawseti(lua.main, -2, slot);
    lua.c._lua_settop(lua.main, -2);
  }
}
