import type { Character } from '../world/character.js';
import type { Entity, Owned } from '../world/entity.js';
import { Refusal } from '../world/refusal.js';
import type { ProgResult, ProgScript, TriggerEvent } from '../world/triggers.js';
import type { Lua, Ref } from './lua/lua.js';
import { type Thread, TYPE } from './lua/native.js';
import type { Prog } from './progs.js';
import type { Run } from './run.js';
import type { MemoryAccount } from './sandbox/memory.js';
import type { Scripting } from './scripting.js';
import { Kept, type Result } from './values.js';

const MOST_CALLBACKS = 1000;

/**
 * A prog whose globals last as long as its owner, so that the engine can call the functions that it defines.
 * Each call is a run of its own. They all share one allowance of memory, since they share what they make.
 */
export class Script implements Owned, MemoryAccount, ProgScript {
  bytes = 0;
  ended = false;
  /** Its runs that have begun and not ended. */
  readonly runs = new Set<Run>();
  readonly #callbacks: Ref[] = [];

  constructor(
    private readonly lua: Lua,
    private readonly scripting: Scripting,
    readonly id: number,
    readonly prog: Prog,
    readonly owner: Entity,
    readonly globals: Ref,
    private readonly onEnd: (script: Script) => void,
  ) {
    owner.own(this);
  }

  start(cause: string, self: Character | undefined, event?: TriggerEvent): ProgResult {
    return this.scripting.enter(this, undefined, cause, self, event);
  }

  /** `body` may also be a function that `keep` holds. */
  call(
    body: string | Kept,
    args: readonly Result[],
    self?: Character,
    event?: TriggerEvent,
    cause = typeof body === 'string' ? body : 'callback',
  ): ProgResult {
    return this.scripting.enter(this, { body, args }, cause, self, event);
  }

  /** Pushes one of its global functions, or nothing if it has none by that name. */
  pushFunction(L: Thread, name: string): boolean {
    const { lua } = this;
    if (this.ended) return false;
    lua.pushKept(L, this.globals);
    lua.pushString(L, name);
    const found = lua.c._lua_rawget(L, -2) === TYPE.function;
    if (found) lua.c._lua_copy(L, -1, -2);
    lua.c._lua_settop(L, found ? -2 : -3);
    return found;
  }

  defines(name: string): boolean {
    const found = this.pushFunction(this.lua.main, name);
    if (found) this.lua.c._lua_settop(this.lua.main, -2);
    return found;
  }

  /** Holds on to a function that the prog has passed, until the script ends. */
  keep(L: Thread, index: number): Kept {
    if (this.ended) throw new Refusal('already extracted');
    if (this.#callbacks.length >= MOST_CALLBACKS)
      throw new Refusal(`a prog can register ${MOST_CALLBACKS} functions at most`);
    this.lua.c._lua_pushvalue(L, index);
    const ref = this.lua.keep(L);
    this.#callbacks.push(ref);
    return new Kept(ref);
  }

  /** Its waiting runs end with it. One that is executing goes on until it would wait. */
  end(): void {
    if (this.ended) return;
    this.ended = true;
    this.owner.disown(this);
    this.onEnd(this);
    for (const ref of [this.globals, ...this.#callbacks]) this.lua.release(ref);
  }
}
