import type { Clock } from './clock.js';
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
  /** Its place in the scheduler's heap; -1 when it is not pending. */
  index = -1;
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
    return this.index >= 0;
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

const before = (a: Timer, b: Timer): boolean => a.due < b.due || (a.due === b.due && a.order < b.order);

/** Everything timed in the world is a timer in this one binary heap. */
export class Scheduler {
  readonly #heap: Timer[] = [];
  #lastId = 0;
  #lastOrder = 0;

  constructor(readonly clock: Clock) {}

  /** In no particular order. */
  get timers(): readonly Timer[] {
    return this.#heap;
  }

  get nextDue(): number {
    return this.#heap[0]?.due ?? Number.POSITIVE_INFINITY;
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
    const timer = this.#heap[0];
    if (!timer || timer.due > time) return undefined;
    this.disarm(timer);
    return timer;
  }

  arm(timer: Timer, due: number): void {
    if (timer.owner?.ingame === false) return;
    timer.due = Math.min(due, LAST_DATE);
    timer.order = ++this.#lastOrder;
    timer.owner?.own(timer);
    this.#settle(timer, timer.pending ? timer.index : this.#heap.length);
  }

  disarm(timer: Timer): void {
    if (!timer.pending) return;
    const last = this.#heap.pop() as Timer;
    if (last !== timer) this.#settle(last, timer.index);
    timer.index = -1;
    timer.owner?.disown(timer);
  }

  /** Puts `timer` in the heap at `start`, then moves it up or down to where it belongs. */
  #settle(timer: Timer, start: number): void {
    const heap = this.#heap;
    let index = start;
    heap[index] = timer;
    for (;;) {
      const [parent, left, right] = [
        index ? heap[(index - 1) >> 1] : undefined,
        heap[2 * index + 1],
        heap[2 * index + 2],
      ];
      const child = left && right && before(right, left) ? right : left;
      const other = parent && before(timer, parent) ? parent : child && before(child, timer) ? child : undefined;
      if (!other) break;
      const otherIndex = other.index;
      heap[index] = other;
      other.index = index;
      index = otherIndex;
      heap[index] = timer;
    }
    timer.index = index;
  }
}
