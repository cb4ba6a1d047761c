import type { Clock } from '../world/clock.js';

/** The gateway needs about 20 µs for a write, so this keeps a tenth of its time for them. */
const WRITES_PER_MS = 5;
const BURST = 64;
const PAUSE_MS = 4;

/**
 * Rations the output that players did not ask for. In a crowd it then gathers into fewer, longer writes, and replies to
 * commands, which are never held, do not wait behind it.
 */
export class Pacer {
  #allowance = BURST;
  #filledAt: number;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly tryAgain: () => void,
  ) {
    this.#filledAt = clock.now();
  }

  /** `write` is told how many it may make, and says how many it made. */
  spend(write: (most: number) => number): void {
    if (this.#timer) return;
    const now = this.clock.now();
    const most = Math.min(BURST, this.#allowance + (now - this.#filledAt) * WRITES_PER_MS);
    this.#filledAt = now;
    this.#allowance = most - write(Math.floor(most));
    if (this.#allowance >= 1) return;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.tryAgain();
    }, PAUSE_MS);
  }
}
