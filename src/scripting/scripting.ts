import { EventEmitter } from 'node:events';
import type { CommandTable } from '../game/commands/command-table.js';
import type { Character } from '../world/character.js';
import type { ProgSource, TriggerDef } from '../world/definitions.js';
import type { Entity, Owned } from '../world/entity.js';
import { Item } from '../world/item.js';
import { Refusal } from '../world/refusal.js';
import type { ProgResult, ProgRunner, TriggerEvent } from '../world/triggers.js';
import type { World } from '../world/world.js';
import { Bridge, TRACE_LEVELS } from './bridge.js';
import type { Services } from './call.js';
import { Environment, launchArguments, TOO_DEEP } from './environment.js';
import type { LineWatch } from './line-watch.js';
import { Lua, type StackLevel } from './lua/lua.js';
import { type Native, STATUS, type Thread, TYPE } from './lua/native.js';
import type { SourcePlace } from './places.js';
import { describeError, type ProgError, progError } from './prog-error.js';
import { Prog, Progs } from './progs.js';
import { type Coroutine, type Evaluation, type Frame, type Pause, Run } from './run.js';
import { Chain } from './sandbox/chain.js';
import { LIMITS } from './sandbox/limits.js';
import { Memory } from './sandbox/memory.js';
import { Values } from './values.js';

const SPARE_COROUTINES = 64;
const NO_NUMBERS: readonly number[] = [];

/** Starts, pauses and ends the runs of one world. */
export class Scripting implements ProgRunner {
  readonly progs: Progs;
  readonly memory: Memory;
  readonly events = new EventEmitter<{ failure: [ProgError]; start: [Run]; end: [Run, ProgResult] }>();
  /** Each waiting run, with what its owner holds of it. */
  readonly waiting = new Map<Run, Owned>();
  readonly #services: Services;
  readonly #bridge: Bridge;
  readonly #environment: Environment;
  readonly #spare: Coroutine[] = [];
  #lastRunId = 0;

  constructor(native: Native, world: World, commands: CommandTable) {
    this.memory = new Memory(native);
    const lua = new Lua(native, this.memory.allocator);
    this.progs = new Progs(lua);
    this.#services = { world, commands, lua, progs: this.progs, values: new Values(lua, world) };
    this.#bridge = new Bridge(this.#services, this.memory);
    this.#environment = new Environment(this.#services, this.#bridge);
  }

  get lines(): LineWatch {
    return this.#bridge.lines;
  }

  forget(entity: Entity): void {
    this.#services.values.forget(entity);
  }

  run(trigger: TriggerDef, owner: Entity, self: Character | undefined, event: TriggerEvent): ProgResult {
    const prog = this.progs.find(trigger.prog);
    const outer = this.#bridge.active;
    if (!prog || prog.haltedInTurn === this.#services.world.turn || outer?.stopped) return 'default';
    const { ch, obj = owner instanceof Item ? owner : undefined, text = '', numbers = NO_NUMBERS, other } = event;
    const depth = outer ? outer.frame.depth + 1 : 1;
    const room = owner.location ?? ch?.room;
    const frame: Frame = {
      prog,
      parent: undefined,
      depth,
      subject: owner,
      self,
      ch,
      room,
      obj,
      text,
      numbers,
      other,
      locals: {},
    };
    if (outer && depth > LIMITS.depth) {
      outer.chain.stopped = TOO_DEEP;
      return 'default';
    }
    return this.#start(frame, trigger.type, outer);
  }

  /**
   * Runs an expression or statements that are no prog of the world, under the same limits. `file` and `line` place its
   * errors. A player is `ch`, `self` and the default object.
   */
  evaluate(place: SourcePlace, code: string, ch: Character | undefined): Evaluation {
    const { lua, world } = this.#services;
    const [asExpression, asStatements] = [`return ${code}`, code].map((text) => ({
      id: place.file,
      ...place,
      code: text,
    })) as [ProgSource, ProgSource];
    const source = this.progs.mistakeIn(asExpression) ? asStatements : asExpression;
    const prog = new Prog(source, this.progs.mistakeIn(source));
    const room = ch?.room ?? world.startRoom;
    const evaluation: Evaluation = { outcome: 'waiting', text: '', isTrue: false };
    const context = {
      subject: ch ?? room,
      self: ch,
      ch,
      room,
      obj: undefined,
      text: '',
      numbers: NO_NUMBERS,
      other: undefined,
    };
    this.#start({ prog, parent: undefined, depth: 1, locals: {}, evaluation, ...context }, 'eval', undefined);
    if (prog.compiled !== undefined) lua.release(prog.compiled);
    return evaluation;
  }

  #start(frame: Frame, trigger: string, outer: Run | undefined): ProgResult {
    const { lua, values } = this.#services;
    try {
      this.progs.functionOf(frame.prog);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#report(frame, trigger, error.message, []);
      return 'default';
    }
    const coroutine = this.#spare.pop() ?? { thread: lua.c._lua_newthread(lua.main), ref: lua.keep(lua.main) };
    // Ids go in a 32-bit header, and a run that waits for two billion others is not worth a wider one.
    this.#lastRunId = (this.#lastRunId % 0x7fff_ffff) + 1;
    const run = new Run(
      this.#lastRunId,
      coroutine,
      frame,
      trigger,
      outer?.chain ?? new Chain(),
      outer?.kin ?? { waiting: 0 },
    );
    this.events.emit('start', run);
    lua.pushKept(coroutine.thread, this.#environment.start);
    return this.#proceed(run, values.push(coroutine.thread, launchArguments(this.#services, coroutine.ref, frame)));
  }

  #proceed(run: Run, args: number): ProgResult {
    const { lua } = this.#services;
    const { thread } = run.coroutine;
    const status = this.#bridge.resume(run, args);
    const { pause } = run;
    run.pause = undefined;
    if (run.stopped) this.#halt(run, run.stopped);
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
    if (run.root.evaluation) {
      const [text, isTrue] = [
        this.#services.values.describeAt(coroutine.thread, 1),
        !!lua.c._lua_toboolean(coroutine.thread, 1),
      ];
      Object.assign(run.root.evaluation, { outcome: 'done', text, isTrue });
    }
    lua.c._lua_settop(coroutine.thread, 0);
    this.memory.others.delete(run.id);
    if (this.#spare.length < SPARE_COROUTINES) this.#spare.push(coroutine);
    else lua.release(coroutine.ref);
    this.events.emit('end', run, result);
    return result;
  }

  #wait(run: Run, { milliseconds }: Pause): void {
    const { owner, kin } = run;
    if (!owner.ingame) this.#discard(run);
    else if (kin.waiting >= LIMITS.waitingKin || this.waiting.size >= LIMITS.waitingRuns) {
      const limit =
        kin.waiting >= LIMITS.waitingKin ? `${LIMITS.waitingKin} runs from one source` : `${LIMITS.waitingRuns} runs`;
      run.chain.stopped = `waiting limit of ${limit} reached`;
      this.#halt(run, run.chain.stopped);
    } else {
      const hold: Owned = { end: () => this.kill(run) };
      kin.waiting++;
      owner.own(hold);
      this.waiting.set(run, hold);
      this.memory.others.set(run.id, run);
      run.timer = owner.world.scheduler.after(milliseconds, owner, 'wait', () => this.wake(run));
    }
  }

  #stopWaiting(run: Run): boolean {
    const hold = this.waiting.get(run);
    if (!hold) return false;
    this.waiting.delete(run);
    run.kin.waiting--;
    run.owner.disown(hold);
    run.timer?.end();
    return true;
  }

  /** Lets a waiting run go on now. */
  wake(run: Run): void {
    if (!this.#stopWaiting(run)) return;
    run.chain = this.#bridge.active?.chain ?? new Chain();
    run.instructions = 0;
    this.#proceed(run, 0);
  }

  /** Ends a waiting run. It executes nothing more, not even a `__close`. */
  kill(run: Run): void {
    if (this.#stopWaiting(run)) this.#discard(run);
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
    this.memory.others.delete(run.id);
    this.#environment.dropGlobals(run.coroutine.ref);
    this.#services.lua.release(run.coroutine.ref);
    this.events.emit('end', run, 'default');
  }

  #report(frame: Frame, trigger: string, message: string, stack: StackLevel[]): void {
    const error = progError(frame, trigger, message, stack);
    if (frame.evaluation) Object.assign(frame.evaluation, { outcome: 'failed', text: error.message });
    this.#services.world.log('error', describeError(error));
    this.events.emit('failure', error);
  }
}
