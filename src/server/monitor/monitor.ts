import { z } from 'zod';
import type { Scripting } from '../../scripting/scripting.js';
import { Slice } from '../../world/slice.js';
import type { World } from '../../world/world.js';
import { Debugger } from './debugger.js';
import { ErrorGroups } from './error-groups.js';
import { InstanceEvents } from './instance-events.js';
import type { LogBook } from './log-book.js';
import { Vitals } from './vitals.js';

/** Saved, so that a restart does not let loose a prog that was doing harm. */
const DISABLED = new Slice('disabled-progs', () => ({ ids: [] as string[] }), { ids: z.string() });

/** What is kept about a running world for its admins, whether or not one is looking. */
export class Monitor {
  readonly vitals: Vitals;
  readonly errors: ErrorGroups;
  readonly instanceEvents = new InstanceEvents();
  readonly debugger: Debugger;

  constructor(
    private readonly world: World,
    private readonly scripting: Scripting,
    readonly log: LogBook,
  ) {
    this.vitals = new Vitals(world, () => ({ lua: scripting.memory.total, waiting: scripting.waiting.size }));
    this.errors = new ErrorGroups(scripting.progs);
    this.debugger = new Debugger(world, scripting);
    // Each admin who traces adds listeners.
    scripting.events.setMaxListeners(0);
    scripting.events.on('start', (run) => {
      this.vitals.totals.runs++;
      if (run.instance) this.instanceEvents.add(run.instance, run);
    });
    scripting.events.on('failure', (error) => {
      // A mistake in what an admin has typed is no fault of the world.
      if (error.root.evaluation && error.root.prog.holds(error)) return;
      this.vitals.totals.errors++;
      this.errors.add(error, world.clock.now());
    });
  }

  /** Call once the saves are read, and before any prog runs. */
  start(): void {
    const { ids } = DISABLED.of(this.world);
    for (const id of ids) this.scripting.progs.disabled.add(id);
    if (ids.length) this.world.log('warn', `these progs are disabled, until \`enable\`: ${ids.join(', ')}`);
  }

  setDisabled(id: string, isDisabled: boolean): void {
    const { disabled } = this.scripting.progs;
    if (isDisabled) disabled.add(id);
    else disabled.delete(id);
    DISABLED.edit(this.world).ids = [...disabled];
  }
}
