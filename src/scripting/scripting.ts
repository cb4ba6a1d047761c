import { EventEmitter } from 'node:events';
import type { CommandTable } from '../game/commands/command-table.js';
import type { Character } from '../world/character.js';
import type { ProgSource, TriggerDef } from '../world/definitions.js';
import type { Entity } from '../world/entity.js';
import { Item } from '../world/item.js';
import { Refusal } from '../world/refusal.js';
import { numberOf } from '../world/tags.js';
import type { ProgResult, ProgRunner, TriggerEvent } from '../world/triggers.js';
import type { World } from '../world/world.js';
import { Bridge, TRACE_LEVELS } from './bridge.js';
import type { Services } from './call.js';
import { type Entry, Environment, TOO_DEEP } from './environment.js';
import { Inspector } from './inspect.js';
import type { LineWatch } from './line-watch.js';
import { Lua, type StackLevel } from './lua/lua.js';
import { type Native, STATUS, type Thread, TYPE } from './lua/native.js';
import { placeOf, type SourcePlace } from './places.js';
import { describeError, type ProgError, progError } from './prog-error.js';
import { Prog, Progs } from './progs.js';
import { type Coroutine, type Evaluation, type Frame, type Pause, Run } from './run.js';
import { Chain } from './sandbox/chain.js';
import { LIMITS } from './sandbox/limits.js';
import { Memory } from './sandbox/memory.js';
import { Script } from './script.js';
import { type Result, Values } from './values.js';
import { Wait } from './wait.js';

const SPARE_COROUTINES = 64;
const NO_NUMBERS: readonly number[] = [];

/** Starts, pauses and ends the runs of one world. */
export class Scripting implements ProgRunner {
  readonly progs: Progs;
  readonly memory: Memory;
  readonly inspector: Inspector;
  readonly events = new EventEmitter<{ failure: [ProgError]; start: [Run]; end: [Run, ProgResult] }>();
  readonly waiting = new Set<Run>();
  readonly #services: Services;
  readonly #bridge: Bridge;
  readonly #environment: Environment;
  readonly #spare: Coroutine[] = [];
  #lastId = 0;
  #wakeDepth = 0;

  constructor(native: Native, world: World, commands: CommandTable) {
    this.memory = new Memory(native);
    const lua = new Lua(native, this.memory.allocator);
    this.progs = new Progs(lua);
    this.#services = { world, commands, lua, progs: this.progs, runs: this, values: new Values(lua, world) };
    this.#bridge = new Bridge(this.#services, this.memory);
    this.#environment = new Environment(this.#services, this.#bridge);
    this.inspector = new Inspector(this.#services);
  }

  get lines(): LineWatch {
    return this.#bridge.lines;
  }

  /** How many Lua values are being kept alive from outside Lua. */
  get references(): number {
    return this.#services.lua.references;
  }

  forget(entity: Entity): void {
    this.#services.values.forget(entity);
  }

  run(trigger: TriggerDef, owner: Entity, self: Character | undefined, event: TriggerEvent): ProgResult {
    const prog = this.progs.find(trigger.prog);
    // Any other result would let a disabled `command` or `exit` trigger swallow the action.
    if (prog && this.progs.isDisabled(prog)) return 'false';
    if (!prog) return 'default';
    const frame = this.#frameFor(prog, owner, self, event);
    const given = frame.numbers;
    const result = this.#start(frame, trigger.type);
    if (frame.finished && frame.numbers !== given) event.numbers = frame.numbers.map((each) => numberOf(each) ?? 0);
    return result;
  }

  sourceOf(id: string): ProgSource | undefined {
    return this.progs.find(id)?.source;
  }

  /** Starts a prog that no trigger names. `cause` stands for the trigger's type in logs. */
  start(prog: Prog, cause: string, owner: Entity, self: Character | undefined, event: TriggerEvent = {}): ProgResult {
    return this.#start(this.#frameFor(prog, owner, self, event), cause);
  }

  /** Makes a script for `owner`. Nothing runs until it is entered. */
  openScript(id: string, owner: Entity): Script | undefined {
    const prog = this.progs.find(id);
    if (!prog) return undefined;
    const script = new Script(
      this.#services.lua,
      this,
      this.#nextId(),
      prog,
      owner,
      this.#environment.newLastingGlobals(),
      () => {
        for (const run of script.runs) if (this.waiting.has(run)) this.kill(run);
        this.memory.others.delete(script.id);
      },
    );
    this.memory.others.set(script.id, script);
    return script;
  }

  /** Runs a script's own text, or one of its functions, by name or as it was kept. One that it lacks does nothing. */
  enter(
    script: Script,
    entry: Entry | undefined,
    cause: string,
    self: Character | undefined,
    event: TriggerEvent = {},
  ): ProgResult {
    if (script.ended || (typeof entry?.body === 'string' && !script.defines(entry.body))) return 'default';
    return this.#start({ ...this.#frameFor(script.prog, script.owner, self, event), script }, cause, entry);
  }

  #frameFor(prog: Prog, owner: Entity, self: Character | undefined, event: TriggerEvent): Frame {
    const { ch, obj = owner instanceof Item ? owner : undefined, text = '', numbers = NO_NUMBERS, other } = event;
    const depth = (this.#bridge.active?.frame.depth ?? 0) + 1;
    const room = owner.location ?? ch?.room;
    return { prog, parent: undefined, depth, subject: owner, self, ch, room, obj, text, numbers, other, locals: {} };
  }

  /** Ids go in a 32-bit header, and a run that outwaits two billion others is not worth a wider one. */
  #nextId(): number {
    this.#lastId = (this.#lastId % 0x7fff_ffff) + 1;
    return this.#lastId;
  }

  /**
   * Runs an expression or statements that are no prog of the world, under the same limits. `file` and `line` place its
   * errors. A player is `ch`, `self` and the default object. With `within`, it sees what that waiting run sees.
   */
  evaluate(
    place: SourcePlace,
    code: string,
    ch: Character | undefined,
    within?: Run,
    event?: TriggerEvent,
  ): Evaluation {
    const { lua, world } = this.#services;
    const [asExpression, asStatements] = [`return ${code}`, code].map((text) => ({
      id: place.file,
      ...place,
      code: text,
    })) as [ProgSource, ProgSource];
    const source = this.progs.mistakeIn(asExpression) ? asStatements : asExpression;
    const prog = new Prog(source, this.progs.mistakeIn(source));
    const evaluation: Evaluation = { outcome: 'waiting', text: '', isTrue: false };
    const own = { prog, parent: undefined, script: undefined, evaluation };
    const frame = { ...(within?.frame ?? this.#frameFor(prog, ch ?? world.startRoom, ch, { ch, ...event })), ...own };
    const start = (): void => void this.#start(frame, 'eval');
    if (within && !prog.mistake) this.inspector.inScopeOf(within, prog, start);
    else start();
    if (prog.compiled !== undefined) lua.release(prog.compiled);
    return evaluation;
  }

  #mayStart(frame: Frame, trigger: string, entry: Entry | undefined): boolean {
    const outer = this.#bridge.active;
    if (frame.prog.haltedInTurn === this.#services.world.turn || outer?.stopped) return false;
    if (this.progs.isDisabled(frame.prog)) return false;
    if (outer && frame.depth > LIMITS.depth) {
      outer.chain.stopped = TOO_DEEP;
      return false;
    }
    try {
      if (!entry) this.progs.functionOf(frame.prog);
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#report(frame, trigger, error.message, []);
      return false;
    }
  }

  #start(frame: Frame, trigger: string, entry?: Entry): ProgResult {
    const { lua } = this.#services;
    if (!this.#mayStart(frame, trigger, entry)) return 'default';
    const outer = this.#bridge.active;
    const coroutine = this.#spare.pop() ?? { thread: lua.c._lua_newthread(lua.main), ref: lua.keep(lua.main) };
    const run = new Run(
      this.#nextId(),
      coroutine,
      frame,
      trigger,
      outer?.chain ?? new Chain(),
      outer?.kin ?? { waiting: 0 },
    );
    frame.script?.runs.add(run);
    frame.prog.stats.calls++;
    const args = this.#environment.pushLaunch(coroutine, frame, entry);
    this.events.emit('start', run);
    return this.#proceed(run, args);
  }

  #proceed(run: Run, args: number): ProgResult {
    const { lua } = this.#services;
    const { thread } = run.coroutine;
    const status = this.#bridge.resume(run, args);
    const { pause } = run;
    run.pause = undefined;
    if (run.cancelled) this.#discard(run);
    else if (run.stopped) this.#halt(run, run.stopped);
    else if (status === STATUS.ok) return this.#finish(run);
    else if (status === STATUS.memory) this.#halt(run, `memory limit: the run needs over ${LIMITS.runBytes} bytes`);
    else if (pause) this.#wait(run, pause);
    else {
      const message =
        status === STATUS.yield ? 'coroutine.yield was called outside a coroutine; use wait' : lua.errorText(thread);
      this.#report(run.root, run.trigger, message, lua.stack(thread, TRACE_LEVELS));
      this.#discard(run);
    }
    return 'default';
  }

  #resultOf(thread: Thread): ProgResult {
    const { c } = this.#services.lua;
    const type = c._lua_type(thread, 1);
    if (type === TYPE.boolean) return c._lua_toboolean(thread, 1) ? 'true' : 'false';
    const number = type === TYPE.number ? c._lua_tonumberx(thread, 1, 0) : undefined;
    return number === 1 ? 'true' : number === 0 ? 'zero' : 'default';
  }

  #finish(run: Run): ProgResult {
    const { lua } = this.#services;
    const { coroutine } = run;
    const result = this.#resultOf(coroutine.thread);
    run.root.finished = true;
    if (run.root.evaluation) {
      const [text, isTrue] = [
        this.#services.values.describeAt(coroutine.thread, 1),
        !!lua.c._lua_toboolean(coroutine.thread, 1),
      ];
      Object.assign(run.root.evaluation, { outcome: 'done', text, isTrue });
    }
    lua.c._lua_settop(coroutine.thread, 0);
    if (this.#spare.length < SPARE_COROUTINES) this.#spare.push(coroutine);
    else lua.release(coroutine.ref);
    this.#ended(run, result);
    return result;
  }

  #wait(run: Run, pause: Pause): void {
    const { kin } = run;
    if (run.holders.some((holder) => !holder.ingame) || run.root.script?.ended) this.#discard(run);
    else if (kin.waiting >= LIMITS.waitingKin || this.waiting.size >= LIMITS.waitingRuns) {
      const limit =
        kin.waiting >= LIMITS.waitingKin ? `${LIMITS.waitingKin} runs from one source` : `${LIMITS.waitingRuns} runs`;
      run.chain.stopped = `waiting limit of ${limit} reached`;
      this.#halt(run, run.chain.stopped);
    } else {
      this.waiting.add(run);
      if (run.account === run) this.memory.others.set(run.id, run);
      run.wait = new Wait(this, run, pause);
      pause.onWaiting?.();
    }
  }

  /** Those that it owns. */
  waitingOf(owner: Entity): Run[] {
    return [...owner.owned].flatMap((thing) => (thing instanceof Wait && thing.run.owner === owner ? thing.run : []));
  }

  /** The line that a run is executing, or waiting on. */
  lineOf(run: Run): SourcePlace {
    const [level] = this.#services.lua.stack(run.current, 1);
    const { file, line } = level ? placeOf(level) : run.frame.prog.source;
    return { file, line };
  }

  #stopWaiting(run: Run): boolean {
    const { wait } = run;
    if (!wait) return false;
    run.wait = undefined;
    this.waiting.delete(run);
    wait.release();
    return true;
  }

  /** Lets a waiting run go on now. `result` is what the function that paused it returns. */
  wake(run: Run, result?: Result): void {
    // Runs that wake each other would nest with no trigger in between, so the depth is checked here too.
    const outer = this.#bridge.active;
    if (outer && this.#wakeDepth >= LIMITS.depth) outer.chain.stopped = TOO_DEEP;
    if (outer?.stopped || !this.#stopWaiting(run)) return;
    run.chain = outer?.chain ?? new Chain();
    run.instructions = 0;
    const { thread } = run.coroutine;
    this.#services.lua.c._lua_checkstack(thread, 8);
    this.#wakeDepth++;
    try {
      this.#proceed(run, result === undefined ? 0 : this.#services.values.push(thread, result));
    } finally {
      this.#wakeDepth--;
    }
  }

  /** Ends a run with no error. A waiting one executes nothing more, not even a `__close`. */
  kill(run: Run): void {
    if (this.#stopWaiting(run)) this.#discard(run);
    else run.cancelled = true;
  }

  /** Ends a run that broke a limit. When a whole chain is stopped, the innermost run speaks for it. */
  #halt(run: Run, reason: string): void {
    const { chain } = run;
    const isShared = reason === chain.stopped;
    this.#bridge.noteStop(run, run.coroutine.thread);
    if (!isShared || !chain.reported) {
      const message = run.recursed ? `stack overflow: a function calls itself too deeply (${reason})` : reason;
      this.#report(run.root, run.trigger, message, run.stoppedAt ?? []);
    }
    chain.reported ||= isShared;
    run.root.prog.haltedInTurn = this.#services.world.turn;
    this.#discard(run);
  }

  #discard(run: Run): void {
    this.#environment.dropGlobals(run.coroutine.ref);
    this.#services.lua.release(run.coroutine.ref);
    this.#ended(run, 'default');
  }

  #ended(run: Run, result: ProgResult): void {
    this.memory.others.delete(run.id);
    run.root.script?.runs.delete(run);
    for (const cleanup of run.cleanups ?? []) cleanup();
    this.events.emit('end', run, result);
  }

  #report(frame: Frame, trigger: string, message: string, stack: StackLevel[]): void {
    const error = progError(frame, trigger, message, stack);
    if (frame.evaluation) Object.assign(frame.evaluation, { outcome: 'failed', text: error.message });
    this.#services.world.log('error', describeError(error));
    this.events.emit('failure', error);
  }
}
