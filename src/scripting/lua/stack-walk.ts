import { DEBUG, type Lua, type StackLevel } from './lua.js';
import { STATUS, type Thread, TYPE } from './native.js';

/** One call that is under way on a thread. */
export interface Activation extends StackLevel {
  thread: Thread;
  level: number;
  /** What its caller called it, if Lua knows. */
  name: string;
  /** The names of its locals, from position 1. Lua's own begin with a bracket. */
  locals: string[];
}

export interface Slot {
  name: string;
  kind: 'local' | 'upvalue';
  position: number;
}

/** Levels with no lines (C, and our own Lua) that may lie between those with them. */
const MOST_UNSEEN_LEVELS = 20;

/** Reads and writes the variables of threads that are not executing. Values travel by the main stack. */
export class StackWalk {
  readonly #record: number;
  readonly #describe: number;
  readonly #pushFunction: number;

  constructor(private readonly lua: Lua) {
    this.#record = lua.c._malloc(DEBUG.bytes);
    this.#describe = lua.constant('Sln');
    this.#pushFunction = lua.constant('f');
  }

  #select(thread: Thread, level: number): boolean {
    return !!this.lua.c._lua_getstack(thread, level, this.#record) && !!this.lua.c._lua_checkstack(thread, 2);
  }

  /** Innermost first. A wait in a prog's own coroutine stops the threads around it too, and they are followed down. */
  activations(thread: Thread, most: number): Activation[] {
    const { lua } = this;
    const record = this.#record;
    const found: Activation[] = [];
    for (let level = 0; found.length < most && level < most + MOST_UNSEEN_LEVELS; level++) {
      if (!this.#select(thread, level)) break;
      lua.c._lua_getinfo(thread, this.#describe, record);
      const [name = 0, source = 0, line = 0] = [DEBUG.name, DEBUG.source, DEBUG.line].map((at) => lua.word(record, at));
      if (line > 0) {
        const [chunk, locals] = [lua.cString(source), this.#localNames(thread)];
        found.push({ thread, level, chunk, line, name: name ? lua.cString(name) : '', locals });
      } else if (level === 1 && !found.length) {
        const inner = this.#firstLocalThread(thread);
        if (inner) found.push(...this.activations(inner, most));
      }
    }
    return found;
  }

  /** The library's `resumed` holds the coroutine whose pause it passes up. */
  #firstLocalThread(thread: Thread): Thread | undefined {
    const { c } = this.lua;
    if (!c._lua_getlocal(thread, this.#record, 1)) return undefined;
    const inner = c._lua_tothread(thread, -1);
    c._lua_settop(thread, -2);
    return inner && inner !== thread && c._lua_status(inner) === STATUS.yield ? inner : undefined;
  }

  #localNames(thread: Thread): string[] {
    const { lua } = this;
    const names: string[] = [];
    for (;;) {
      const name = lua.c._lua_getlocal(thread, this.#record, names.length + 1);
      if (!name) return names;
      lua.c._lua_settop(thread, -2);
      names.push(lua.cString(name));
    }
  }

  depth(thread: Thread): number {
    let [present, absent] = [0, 1];
    while (this.lua.hasLevel(thread, absent)) [present, absent] = [absent, absent * 2];
    while (absent - present > 1) {
      const middle = (present + absent) >> 1;
      if (this.lua.hasLevel(thread, middle)) present = middle;
      else absent = middle;
    }
    return absent;
  }

  #pushClosure({ thread, level }: Activation): void {
    const { c, main } = this.lua;
    this.#select(thread, level);
    c._lua_getinfo(thread, this.#pushFunction, this.#record);
    c._lua_xmove(thread, main, 1);
  }

  /** The variables that its code can name. A later one hides an earlier one of the same name. */
  slots(activation: Activation): Slot[] {
    const { lua } = this;
    const { c, main } = lua;
    const slots = new Map<string, Slot>();
    this.#pushClosure(activation);
    for (let position = 1; c._lua_type(main, -1) === TYPE.function; position++) {
      const address = c._lua_getupvalue(main, -1, position);
      if (!address) break;
      c._lua_settop(main, -2);
      const name = lua.cString(address);
      slots.set(name, { name, kind: 'upvalue', position });
    }
    c._lua_settop(main, -2);
    for (const [index, name] of activation.locals.entries())
      if (!name.startsWith('(')) slots.set(name, { name, kind: 'local', position: index + 1 });
    return [...slots.values()];
  }

  push(activation: Activation, { kind, position }: Slot): void {
    const { c, main } = this.lua;
    const { thread, level } = activation;
    if (kind === 'upvalue') {
      this.#pushClosure(activation);
      c._lua_getupvalue(main, -1, position);
      c._lua_copy(main, -1, -2);
      c._lua_settop(main, -2);
    } else if (this.#select(thread, level) && c._lua_getlocal(thread, this.#record, position))
      c._lua_xmove(thread, main, 1);
    else c._lua_pushnil(main);
  }

  /** Pops the top of the main stack into a variable. */
  assign(activation: Activation, { kind, position }: Slot): void {
    const { c, main } = this.lua;
    const { thread, level } = activation;
    if (kind === 'upvalue') {
      this.#pushClosure(activation);
      c._lua_pushvalue(main, -2);
      c._lua_setupvalue(main, -2, position);
      c._lua_settop(main, -3);
      return;
    }
    this.#select(thread, level);
    c._lua_xmove(main, thread, 1);
    if (!c._lua_setlocal(thread, this.#record, position)) c._lua_settop(thread, -2);
  }
}
