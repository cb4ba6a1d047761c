import type { Store } from '../../storage/store.js';
import type { World } from '../../world/world.js';
import { Ring } from './ring.js';

export const SAMPLE_MS = 1000;
const MOST_SAMPLES = 120;

/** Commands, runs and errors are rates, by the second. */
export type Sample = Record<
  'players' | 'commands' | 'runs' | 'errors' | 'delay' | 'busy' | 'memory' | 'lua' | 'timers' | 'waiting' | 'instances',
  number
>;

/** Counts what the world does, and keeps the last two minutes of it. */
export class Vitals {
  readonly started: number;
  readonly totals = { commands: 0, runs: 0, errors: 0 };
  readonly samples = new Ring<Sample>(MOST_SAMPLES);
  lastSave: { time: number; milliseconds: number; documents: number } | undefined;
  #worstDelay = 0;
  #before = { ...this.totals, time: 0, use: performance.eventLoopUtilization() };

  constructor(
    private readonly world: World,
    private readonly scripts: () => Pick<Sample, 'lua' | 'waiting'>,
  ) {
    this.started = this.#before.time = world.clock.now();
  }

  /** How long after their time timers were fired, which is how long a command could have waited too. */
  noteDelay(milliseconds: number): void {
    if (milliseconds > this.#worstDelay) this.#worstDelay = milliseconds;
  }

  /** The levels at this moment, and the rates of the last sample. */
  get now(): Sample {
    const { world } = this;
    const { commands = 0, runs = 0, errors = 0, delay = 0, busy = 0 } = this.samples.all.at(-1) ?? {};
    const counts = { players: world.players.size, timers: world.scheduler.size };
    const levels = { ...counts, ...this.scripts(), instances: world.instances.all.size };
    return { ...levels, memory: process.memoryUsage.rss(), commands, runs, errors, delay, busy };
  }

  /** For whoever has a real clock to call, every `SAMPLE_MS`. */
  sample(): void {
    const [{ totals }, before, time] = [this, this.#before, this.world.clock.now()];
    const use = performance.eventLoopUtilization();
    const rate = (name: keyof typeof totals): number =>
      ((totals[name] - before[name]) * 1000) / Math.max(1, time - before.time);
    this.samples.add({
      ...this.now,
      commands: rate('commands'),
      runs: rate('runs'),
      errors: rate('errors'),
      delay: this.#worstDelay,
      busy: 100 * (performance.eventLoopUtilization(use, before.use).utilization || 0),
    });
    this.#before = { ...totals, time, use };
    this.#worstDelay = 0;
  }

  /** The same store, with its commits noted. */
  watching(store: Store): Store {
    const { clock } = this.world;
    const commit: Store['commit'] = async (batch) => {
      const began = clock.now();
      await store.commit(batch);
      this.lastSave = { time: clock.now(), milliseconds: clock.now() - began, documents: batch.size };
    };
    return new Proxy(store, {
      get(_, name: keyof Store) {
        const member = name === 'commit' ? commit : store[name];
        return typeof member === 'function' ? member.bind(store) : member;
      },
    });
  }
}
