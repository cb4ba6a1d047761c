import { LIMITS } from './limits.js';

/** Reading the processor time is a system call, so it starts only once a chain has lasted this long. */
const NOTICEABLE_MS = 2;
/** A gap this long between two checks is likelier the garbage collector's work than a prog's. A chain is excused one. */
const STALL_MS = 40;

const cpuMs = (): number => {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
};

/** One stretch of a run with all the runs that it sets off. They share these limits, so none escapes by delegating. */
export class Chain {
  actions = 0;
  output = 0;
  loads = 0;
  /** Why every run in it must end. */
  stopped: string | undefined;
  reported = false;
  readonly #start = performance.now();
  #cpuStart: number | undefined;
  #lastCheck = 0;
  #hasStalled = false;

  /** Time that went to watching the chain, not to running it. */
  excused = 0;

  /** Time in which the process was not running at all is not the prog's fault, and is left out. */
  get isOverdue(): boolean {
    const elapsed = performance.now() - this.#start;
    if (elapsed < NOTICEABLE_MS) return false;
    const gap = elapsed - this.#lastCheck;
    this.#lastCheck = elapsed;
    if (gap > STALL_MS && !this.#hasStalled) {
      this.#hasStalled = true;
      this.excused += gap;
    }
    this.#cpuStart ??= cpuMs() - Math.min(elapsed, LIMITS.milliseconds / 2);
    const allowed = LIMITS.milliseconds + this.excused;
    return elapsed > allowed && cpuMs() - this.#cpuStart > allowed;
  }
}
