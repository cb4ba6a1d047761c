import type { Clock } from './clock.js';
import type { Entity, Owned } from './entity.js';

export class Timer implements Owned {
  due = 0;
  /** Breaks ties, so that timers due together fire in the order set. */
  order = 0;
  /** Its place in the scheduler's heap; -1 when it is not pending. */
  index = -1;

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
    this.scheduler.arm(this, delay);
    return this;
  }

  end(): void {
    this.scheduler.disarm(this);
  }
}

const before = (a: Timer, b: Timer): boolean => a.due < b.due || (a.due === b.due && a.order < b.order);

/** Everything timed in the world is a timer in this one binary heap. */
export class Scheduler {
  readonly #heap: Timer[] = [];
  #lastId = 0;
  #lastOrder = 0;

  constructor(private readonly clock: Clock) {}

  /** In no particular order. */
  get timers(): readonly Timer[] {
    return this.#heap;
  }

  get nextDue(): number {
    return this.#heap[0]?.due ?? Number.POSITIVE_INFINITY;
  }

  /** The timer ends with its owner. Its action may start it again. */
  after(delay: number, owner: Entity | undefined, label: string, action: (timer: Timer) => void): Timer {
    return new Timer(this, ++this.#lastId, owner, label, action).start(delay);
  }

  /** Removes and returns the first timer that is due at `time`. */
  takeDue(time: number): Timer | undefined {
    const timer = this.#heap[0];
    if (!timer || timer.due > time) return undefined;
    this.disarm(timer);
    return timer;
  }

  arm(timer: Timer, delay: number): void {
    if (timer.owner?.ingame === false) return;
    timer.due = this.clock.now() + delay;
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
