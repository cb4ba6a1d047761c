import type { Prog } from './progs.js';
import type { Frame } from './run.js';

interface Reading {
  milliseconds: number;
  instructions: number;
}

/** Charges the time and the instructions of one run to its prog, and to those that it calls. Waits are left out. */
export class Meter {
  instructions = 0;
  #milliseconds = 0;
  #stretchBegan = 0;
  #instructionsBefore = 0;
  /** The readings at which the calls that are under way began. */
  #calls: Map<Frame, Reading> | undefined;

  begin(): void {
    this.#instructionsBefore = this.instructions;
    this.#stretchBegan = performance.now();
  }

  /** `uncounted` are the instructions since the last count hook. */
  end(prog: Prog, uncounted: number): void {
    const milliseconds = performance.now() - this.#stretchBegan;
    this.#milliseconds += milliseconds;
    this.instructions += uncounted;
    prog.stats.add(milliseconds, this.instructions - this.#instructionsBefore);
  }

  /** The run goes into a called prog, or comes back from one. */
  cross(from: Frame, to: Frame): void {
    const { instructions } = this;
    const milliseconds = this.#milliseconds + performance.now() - this.#stretchBegan;
    if (to.parent === from) {
      to.prog.stats.calls++;
      this.#calls ??= new Map();
      this.#calls.set(to, { milliseconds, instructions });
      return;
    }
    const began = this.#calls?.get(from);
    this.#calls?.delete(from);
    if (began) from.prog.stats.add(milliseconds - began.milliseconds, instructions - began.instructions);
  }
}
