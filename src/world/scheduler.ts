import type { Clock } from './clock.js';
import { DueHeap } from './due-heap.js';
import type { Entity, Owned } from './entity.js';

/** The prog that a timer will run or resume, and the line that set it. */
export interface TimerSource {
  prog: string;
  file: string;
  line: number;
}

/** Anyone may `start`, `postpone`, `fire` or `end` a timer: whatever it stands for follows. */
export class Timer implements Owned {
  due = 0;
  /** Breaks ties, so that timers due together fire in the order set. */
  order = 0;
  /** Its slot in the scheduler's heap; -1 when it is not pending. */
  slot = -1;
  /** Absent for the game's own timers. */
  source: TimerSource | undefined;
  /** Told when it has been set again or ended, but not when it fires. */
  onChange: (() => void) | undefined;

  constructor(
    private readonly scheduler: Scheduler,
    readonly id: number,
    /** Absent for the world's own timers. */
    readonly owner: Entity | undefined,
    /** What it is for, for people to read. */
    readonly label: string,
    readonly action: (timer: Timer) => void,
  ) {}

  get pending(): boolean {
    return this.slot >= 0;
  }

  /** Sets it, or sets it again, to fire in `delay` milliseconds. */
  start(delay: number): this {
    return this.startAt(this.scheduler.clock.now() + delay);
  }

  /** A time that has passed makes it overdue, and keeps its place among others that are. */
  startAt(due: number): this {
    this.scheduler.arm(this, due);
    this.onChange?.();
    return this;
  }

  postpone(milliseconds: number): void {
    if (this.pending) this.startAt(this.due + milliseconds);
  }

  /** Does now what it would have done when due. */
  fire(): void {
    if (!this.pending) return;
    this.scheduler.disarm(this);
    this.action(this);
  }

  end(): void {
    if (!this.pending) return;
    this.scheduler.disarm(this);
    this.onChange?.();
  }
}

/** The last that a `Date` can hold. Anything later could be neither shown nor saved. */
const LAST_DATE = 8.64e15;

/** Everything timed in the world is a timer in this one heap. */
export class Scheduler {
  readonly #heap = new DueHeap<Timer>();
  #lastId = 0;
  #lastOrder = 0;

  constructor(readonly clock: Clock) {}

  /** In no particular order. */
  get timers(): readonly Timer[] {
    return this.#heap.all;
  }

  get size(): number {
    return this.#heap.size;
  }

  soonest(count: number): Timer[] {
    return this.#heap.soonest(count);
  }

  get nextDue(): number {
    return this.#heap.firstDue;
  }

  /** The timer ends with its owner. Its action may start it again. */
  after(delay: number, owner: Entity | undefined, label: string, action: (timer: Timer) => void): Timer {
    return this.at(this.clock.now() + delay, owner, label, action);
  }

  at(due: number, owner: Entity | undefined, label: string, action: (timer: Timer) => void): Timer {
    return new Timer(this, ++this.#lastId, owner, label, action).startAt(due);
  }

  /** Removes and returns the first timer that is due at `time`. */
  takeDue(time: number): Timer | undefined {
    const timer = this.nextDue <= time ? this.#heap.first : undefined;
    if (timer) this.disarm(timer);
    return timer;
  }

  arm(timer: Timer, due: number): void {
    if (timer.owner?.ingame === false) return;
    timer.due = Math.min(due, LAST_DATE);
    timer.order = ++this.#lastOrder;
    if (timer.pending) this.#heap.move(timer.slot, timer.due, timer.order);
    else timer.slot = this.#heap.add(timer, timer.due, timer.order);
    timer.owner?.own(timer);
  }

  disarm(timer: Timer): void {
    if (!timer.pending) return;
    this.#heap.remove(timer.slot);
    timer.slot = -1;
    timer.owner?.disown(timer);
  }
}
