import { Refusal } from '../world/refusal.js';
import { Call, type Services } from './call.js';
import { LineWatch } from './line-watch.js';
import { CALL_HOOK, COUNT_HOOK, HOOK_EVENT, LINE_HOOK, type Thread } from './lua/native.js';
import { placeOf } from './places.js';
import type { Run } from './run.js';
import type { Memory } from './sandbox/memory.js';
import type { Result } from './values.js';

/** Few enough that even slow instructions, such as comparing long strings, stay within the time limit. */
const HOOK_INSTRUCTIONS = 50;
export const TRACE_LEVELS = 6;
const DEEP_STACK = 5000;
const WATCHING_HOOKS = COUNT_HOOK | LINE_HOOK | CALL_HOOK;

/** Where control passes between Lua and our code. Every limit is enforced at these crossings. */
export class Bridge {
  /** The innermost run that is executing. */
  active: Run | undefined;
  readonly lines: LineWatch;
  readonly #hook: number;

  constructor(
    private readonly services: Services,
    private readonly memory: Memory,
  ) {
    this.lines = new LineWatch(services);
    this.#hook = services.lua.c.addFunction((L, record) => this.#onHook(L, record), 'vii');
  }

  /** Lets a run execute until it ends or pauses, and returns Lua's status. */
  resume(run: Run, args: number): number {
    const { lua } = this.services;
    const { memory, active: outer } = this;
    const { thread } = run.coroutine;
    if (outer) memory.others.set(outer.account.id, outer.account);
    lua.c._lua_sethook(thread, this.#hook, this.lines.isOn ? WATCHING_HOOKS : COUNT_HOOK, HOOK_INSTRUCTIONS);
    memory.user = this.active = run;
    run.meter.begin();
    try {
      // Naming the outer thread makes Lua count C calls across both, which is what bounds the C stack.
      return lua.c._lua_resume(thread, outer?.current ?? 0, args, lua.out);
    } finally {
      memory.user = undefined;
      this.active = outer;
      run.meter.end(run.root.prog, run.stopped ? 0 : HOOK_INSTRUCTIONS - lua.countdown(thread));
    }
  }

  /** Pushes a Lua function that runs `body`. A `Refusal` that it throws becomes a Lua error that starts with `name`. */
  pushFunction(name: string, body: (call: Call) => Result): void {
    const { lua, values } = this.services;
    lua.pushFunction(lua.main, (L) => {
      const run = this.active;
      if (!run) return 0;
      run.current = L;
      let result: Result;
      let failure: string | undefined;
      this.memory.user = undefined;
      try {
        if (!run.stopped) result = body(new Call(this.services, run, L));
      } catch (error) {
        failure = `${name ? `${name}: ` : ''}${this.#explain(error, name)}`;
      }
      if (run.pause && !lua.c._lua_isyieldable(L)) {
        run.pause = undefined;
        failure = 'a prog cannot wait inside a comparator, a gsub function or an error handler';
      }
      if (failure !== undefined) run.pause = undefined;
      if (run.stopped || failure !== undefined) this.#raise(run, L, failure);
      this.memory.user = run;
      return run.pause ? lua.c._lua_yieldk(L, 0, 0, 0) : values.push(L, result);
    });
  }

  /** Pushes a function that answers a question about the active run, and never stops or pauses it. */
  pushQuery(answer: (run: Run | undefined, L: Thread) => Result): void {
    const { lua, values } = this.services;
    lua.pushFunction(lua.main, (L) => values.push(L, answer(this.active, L)));
  }

  #explain(error: unknown, name: string): string {
    if (error instanceof Refusal) return error.message;
    this.services.world.log(
      'error',
      `internal error in ${name || 'a prog function'}: ${(error as Error)?.stack ?? error}`,
    );
    return 'internal error';
  }

  #raise(run: Run, L: Thread, failure?: string): never {
    const { lua } = this.services;
    if (run.stopped) this.noteStop(run, L);
    const [level] = lua.stack(L, 1);
    const place = level && placeOf(level);
    lua.pushString(L, `${place ? `${place.file}:${place.line}: ` : ''}${run.stopped ?? failure}`);
    this.memory.user = run;
    return lua.c._lua_error(L);
  }

  /** Records where a stopped run is. From here the hook fires at every instruction, so `pcall` is no shelter. */
  noteStop(run: Run, L: Thread): void {
    const { lua } = this.services;
    if (!run.stoppedAt?.length) {
      run.stoppedAt = lua.stack(L, TRACE_LEVELS);
      run.recursed = lua.hasLevel(L, DEEP_STACK);
    }
    lua.c._lua_sethook(L, this.#hook, COUNT_HOOK, 1);
  }

  #onHook(L: Thread, record: number): void {
    const run = this.active;
    if (!run) return;
    const { lua } = this.services;
    const event = lua.word(record);
    if (event === HOOK_EVENT.count) this.#onCount(run, L);
    else if (run.stopped) return;
    else if (!this.lines.isOn) lua.c._lua_sethook(L, this.#hook, COUNT_HOOK, HOOK_INSTRUCTIONS);
    else if (event === HOOK_EVENT.line) this.#onLine(run, L, record);
    else this.#onCall(L);
  }

  /** A coroutine from before the watching began has no line hook. It gets one as it is passed to `resume`. */
  #onCall(L: Thread): void {
    const { c } = this.services.lua;
    const thread = c._lua_tothread(L, 1);
    if (thread && c._lua_gethookmask(thread) !== WATCHING_HOOKS)
      c._lua_sethook(thread, this.#hook, WATCHING_HOOKS, HOOK_INSTRUCTIONS);
  }

  #onLine(run: Run, L: Thread, record: number): void {
    // Our own Lua is passing a pause up from a coroutine.
    if (run.pause) return;
    const { c } = this.services.lua;
    run.current = L;
    this.memory.user = undefined;
    this.lines.tell(run, L, record);
    this.memory.user = run;
    if (run.pause && c._lua_isyieldable(L)) c._lua_yieldk(L, 0, 0, 0);
    else run.pause = undefined;
  }

  #onCount(run: Run, L: Thread): void {
    run.meter.instructions += HOOK_INSTRUCTIONS;
    run.spend(HOOK_INSTRUCTIONS);
    if (!run.stopped) return;
    const { c } = this.services.lua;
    this.noteStop(run, L);
    if (c._lua_isyieldable(L)) c._lua_yieldk(L, 0, 0, 0);
    else {
      this.memory.user = undefined;
      this.#raise(run, L);
    }
  }
}
