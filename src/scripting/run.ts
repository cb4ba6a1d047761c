import type { Character } from '../world/character.js';
import type { Entity } from '../world/entity.js';
import { Instance } from '../world/instance.js';
import type { Item } from '../world/item.js';
import { Refusal } from '../world/refusal.js';
import type { Room } from '../world/room.js';
import type { Timer } from '../world/scheduler.js';
import type { Tags, TagValue } from '../world/tags.js';
import { Zone } from '../world/zone.js';
import type { Ref, StackLevel } from './lua/lua.js';
import type { Thread } from './lua/native.js';
import { Meter } from './meter.js';
import type { Prog } from './progs.js';
import type { Chain } from './sandbox/chain.js';
import { LIMITS } from './sandbox/limits.js';
import type { MemoryAccount, MemoryUser } from './sandbox/memory.js';
import type { Script } from './script.js';
import type { Wait } from './wait.js';

export interface Locals {
  LOCAL?: Tags;
  FLOAT?: Tags;
}

export interface Evaluation {
  outcome: 'done' | 'failed' | 'waiting';
  /** The first result for people to read, or the error. */
  text: string;
  isTrue: boolean;
}

/** The context of one trigger or one called prog. */
export interface Frame {
  prog: Prog;
  parent: Frame | undefined;
  /** How many triggers and calls it is inside of. */
  depth: number;
  /** Sphere's default object. */
  subject: Entity;
  self: Character | undefined;
  ch: Character | undefined;
  room: Room | undefined;
  obj: Item | undefined;
  /** `ARGS`, `ARGN1` to `ARGN3`, and `ARGO`. */
  text: string;
  numbers: readonly TagValue[];
  other: Entity | undefined;
  locals: Locals;
  /** Its run came to its end with no error. */
  finished?: boolean;
  /** Whose globals the run uses, if they outlast it. */
  script?: Script;
  /** Filled in for whoever asked for this code to be evaluated. */
  evaluation?: Evaluation;
}

/** A Lua thread, kept for the next run once one has finished on it. */
export interface Coroutine {
  thread: Thread;
  ref: Ref;
}

/** Why a run gives up control. */
export interface Pause {
  /** What it waits for, for people to read. */
  reason?: string;
  /** Without one it waits until something wakes or kills it. */
  milliseconds?: number;
  /** Called when that time is up, in place of waking the run. */
  onTime?(): void;
  /** Called once the run is really waiting, which it may not be allowed to. */
  onWaiting?(): void;
}

export interface StorageWrite {
  scope: string;
  /** The label of the entity, for a scope that is on one. */
  holder: string | undefined;
  key: string;
  value: TagValue | undefined;
}

/** One execution of a prog, from its trigger to its end, across any waits. */
export class Run implements MemoryUser {
  bytes = 0;
  /** Of the current stretch. */
  instructions = 0;
  /** The thread that is executing: its own, or a coroutine that the prog made. */
  current: Thread;
  pause: Pause | undefined;
  /** The instance whose rooms its keys mean, and the one before that. */
  instance: Instance | undefined;
  previousInstance: Instance | undefined;
  /** Sphere's `NEW`. */
  made: Entity | undefined;
  wait: Wait | undefined;
  /** Besides its owner, what it ends with if that leaves the game while it waits. */
  boundTo: Set<Entity> | undefined;
  /** Called when it ends, however it ends. */
  cleanups: (() => void)[] | undefined;
  /** It was killed while executing, which is no error. */
  cancelled = false;
  /** Where it was when a limit stopped it. */
  stoppedAt: StackLevel[] | undefined;
  /** Its stack was very deep at that moment. */
  recursed = false;
  readonly meter = new Meter();
  /** Told of what it stores, while it is traced. */
  writes: { add(write: StorageWrite): void } | undefined;
  #stopped: string | undefined;
  #frame: Frame;
  #innerFrames: Map<Thread, Frame> | undefined;

  constructor(
    readonly id: number,
    readonly coroutine: Coroutine,
    readonly root: Frame,
    /** What started it, such as `greet`. */
    readonly trigger: string,
    public chain: Chain,
    /** Shared by all the runs that stem from one. */
    readonly kin: { waiting: number },
  ) {
    this.current = coroutine.thread;
    this.#frame = root;
    const { subject } = root;
    this.instance =
      subject instanceof Instance ? subject : subject instanceof Zone ? subject.copy : subject.location?.instance;
  }

  /** What it belongs to, and ends with. */
  get owner(): Entity {
    return this.root.subject;
  }

  /** What it ends with while it waits. */
  get holders(): Entity[] {
    return this.boundTo ? [this.owner, ...this.boundTo] : [this.owner];
  }

  get waitingFor(): Pause | undefined {
    return this.wait?.pause;
  }

  get timer(): Timer | undefined {
    return this.wait?.timer;
  }

  get account(): MemoryAccount {
    return this.root.script ?? this;
  }

  bindTo(entity: Entity): void {
    this.boundTo ??= new Set();
    this.boundTo.add(entity);
  }

  onEnd(cleanup: () => void): void {
    this.cleanups ??= [];
    this.cleanups.push(cleanup);
  }

  get frame(): Frame {
    return this.#innerFrames?.get(this.current) ?? this.#frame;
  }

  set frame(frame: Frame) {
    this.meter.cross(this.frame, frame);
    if (this.current === this.coroutine.thread) this.#frame = frame;
    else if (frame === this.#frame) this.#innerFrames?.delete(this.current);
    else {
      this.#innerFrames ??= new Map();
      this.#innerFrames.set(this.current, frame);
    }
  }

  /** The limit that it has broken. Nothing that the prog does can clear this. */
  get stopped(): string | undefined {
    return this.#stopped ?? this.chain.stopped ?? (this.cancelled ? 'the run was ended' : undefined);
  }

  /** Ends the run, from a function that it called. */
  stop(reason: string): never {
    this.#stopped ??= reason;
    throw new Refusal(reason);
  }

  stopChain(reason: string): never {
    this.chain.stopped ??= reason;
    throw new Refusal(reason);
  }

  /** Counts instructions, or work that takes as long. */
  spend(instructions: number, cause = 'is there an endless loop?'): void {
    this.instructions += instructions;
    if (this.instructions > LIMITS.instructions)
      this.#stopped ??= `instruction limit of ${LIMITS.instructions} reached; ${cause}`;
    else this.checkTime();
  }

  checkTime(): void {
    if (!this.stopped && this.chain.isOverdue) this.chain.stopped = `time limit of ${LIMITS.milliseconds} ms reached`;
  }

  onLargeBlock(): void {
    this.checkTime();
  }

  onRefusal(reason: string): void {
    this.#stopped ??= reason;
  }
}
