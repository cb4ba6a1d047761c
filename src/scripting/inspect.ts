import type { Services } from './call.js';
import type { Ref } from './lua/lua.js';
import { type Thread, TYPE } from './lua/native.js';
import { type Activation, type Slot, StackWalk } from './lua/stack-walk.js';
import { placeOf, type SourcePlace } from './places.js';
import type { Prog } from './progs.js';
import type { Pause, Run } from './run.js';

export interface Variable {
  name: string;
  kind: Slot['kind'] | 'global';
  /** For people to read. */
  value: string;
}

export interface CallLevel extends SourcePlace {
  name: string;
  variables: Variable[];
}

const MOST_LEVELS = 12;
const MOST_GLOBALS = 100;
const GLOBALS = '_ENV';

/**
 * Gives a compiled prog the variables of another's frame. `boxes` has a table for each by name, whose first entry is
 * its value and whose second is set once it is assigned. It is stripped, so that it shows in no traceback.
 */
const IN_SCOPE = `
return load(string.dump(function(body, boxes)
  return function(own)
    local globals = boxes._ENV and boxes._ENV[1] or own
    return body(setmetatable({}, {
      __index = function(_, name)
        if boxes[name] then return boxes[name][1] end
        return globals[name]
      end,
      __newindex = function(_, name, value)
        if boxes[name] then boxes[name][1], boxes[name][2] = value, true else globals[name] = value end
      end,
      __metatable = false,
    }))
  end
end, true))`;

/** Looks inside runs that are waiting. Only `inScopeOf` lets any Lua run. */
export class Inspector {
  readonly #walk: StackWalk;
  readonly #inScope: Ref;
  /** Lua steps back one instruction when a hook pauses it, and then misreports the line and the locals. */
  readonly #beforeLine = new WeakMap<Pause, Activation>();

  constructor(private readonly services: Services) {
    const { lua } = services;
    this.#walk = new StackWalk(lua);
    lua.load(IN_SCOPE, '=scope');
    lua.call(0, 1);
    this.#inScope = lua.keep(lua.main);
  }

  /** For a line listener: makes the run wait before the line, in a state that can be inspected. */
  pauseBeforeLine(run: Run, thread: Thread, pause: Pause): void {
    const [innermost] = this.#walk.activations(thread, 1);
    if (innermost) this.#beforeLine.set(pause, innermost);
    run.pause = pause;
  }

  depth(thread: Thread): number {
    return this.#walk.depth(thread);
  }

  #activations(run: Run, most: number): Activation[] {
    if (!run.waitingFor) return [];
    const noted = this.#beforeLine.get(run.waitingFor);
    const found = this.#walk.activations(run.coroutine.thread, most);
    return noted ? [noted, ...found.filter(({ thread, level }) => thread !== noted.thread || level > 0)] : found;
  }

  /** The line that it waits on, or is about to run. */
  placeOf(run: Run): SourcePlace {
    const [innermost] = this.#activations(run, 1);
    const { file, line } = innermost ? placeOf(innermost) : run.frame.prog.source;
    return { file, line };
  }

  /** Which thread it stopped on, and how many calls deep. */
  positionOf(run: Run): { thread: Thread; depth: number } {
    const { thread = run.coroutine.thread, level = 0 } = this.#activations(run, 1)[0] ?? {};
    return { thread, depth: this.depth(thread) - level };
  }

  #popText(): string {
    const { lua, values } = this.services;
    const text = values.describeAt(lua.main, lua.c._lua_gettop(lua.main));
    const isText = lua.c._lua_type(lua.main, -1) === TYPE.string;
    lua.c._lua_settop(lua.main, -2);
    return isText ? `"${text}"` : text;
  }

  /** Innermost first. */
  stack(run: Run): CallLevel[] {
    return this.#activations(run, MOST_LEVELS).map((activation) => ({
      ...placeOf(activation),
      name: activation.name,
      variables: this.#walk
        .slots(activation)
        .filter(({ name }) => name !== GLOBALS)
        .map((slot) => {
          this.#walk.push(activation, slot);
          return { name: slot.name, kind: slot.kind, value: this.#popText() };
        }),
    }));
  }

  /** A function that names no global has no link to them, but one of its callers has. */
  #globalsSlot(activations: Activation[]): [Activation, Slot] | undefined {
    for (const activation of activations) {
      const slot = this.#walk.slots(activation).find(({ name }) => name === GLOBALS);
      if (slot) return [activation, slot];
    }
    return undefined;
  }

  /** Those that the run has assigned, and its context. */
  globals(run: Run): Variable[] {
    const { lua } = this.services;
    const { c, main } = lua;
    const holder = this.#globalsSlot(this.#activations(run, MOST_LEVELS));
    if (!holder) return [];
    const found: Variable[] = [];
    this.#walk.push(...holder);
    const tableAt = c._lua_gettop(main);
    if (c._lua_type(main, tableAt) === TYPE.table) {
      for (c._lua_pushnil(main); found.length < MOST_GLOBALS && c._lua_next(main, tableAt); ) {
        const name = c._lua_type(main, -2) === TYPE.string ? lua.string(main, -2) : undefined;
        if (name === undefined || name === '_G') c._lua_settop(main, -2);
        else found.push({ name, kind: 'global', value: this.#popText() });
      }
    }
    c._lua_settop(main, tableAt - 1);
    return found.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** Makes `prog` see the innermost variables of `run`, calls `start`, and hands back those that were assigned. */
  inScopeOf(run: Run, prog: Prog, start: () => void): void {
    const { lua, progs } = this.services;
    const { c, main } = lua;
    const { waitingFor } = run;
    const activations = this.#activations(run, MOST_LEVELS);
    const [innermost] = activations;
    const variables = innermost ? this.#walk.slots(innermost).map((slot): [Activation, Slot] => [innermost, slot]) : [];
    const globals = this.#globalsSlot(activations);
    const body = progs.compile(prog);

    c._lua_createtable(main, 0, 0);
    for (const [activation, slot] of globals ? [...variables, globals] : variables)
      lua.setField(main, slot.name, () => {
        c._lua_createtable(main, 2, 0);
        this.#walk.push(activation, slot);
        c._lua_rawseti(main, -2, 1n);
      });
    const boxes = lua.keep(main);
    for (const ref of [this.#inScope, body, boxes]) lua.pushKept(main, ref);
    lua.call(2, 1);
    prog.compiled = lua.keep(main);
    lua.release(body);

    try {
      start();
      // What was evaluated may have woken the run, or purged its owner.
      if (run.waitingFor === waitingFor) for (const variable of variables) this.#handBack(boxes, ...variable);
    } finally {
      lua.release(boxes);
    }
  }

  #handBack(boxes: Ref, activation: Activation, slot: Slot): void {
    const { lua } = this.services;
    const { c, main } = lua;
    const top = c._lua_gettop(main);
    lua.pushKept(main, boxes);
    lua.pushString(main, slot.name);
    c._lua_rawget(main, -2);
    if (c._lua_rawgeti(main, -1, 2n) !== TYPE.nil) {
      c._lua_rawgeti(main, -2, 1n);
      this.#walk.assign(activation, slot);
    }
    c._lua_settop(main, top);
  }
}
