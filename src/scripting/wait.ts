import type { Owned } from '../world/entity.js';
import type { Timer } from '../world/scheduler.js';
import type { Pause, Run } from './run.js';
import type { Scripting } from './scripting.js';

/** One pause of a run: what its holders own of it, and its timer if it has one. */
export class Wait implements Owned {
  readonly timer: Timer | undefined;

  constructor(
    private readonly scripting: Scripting,
    readonly run: Run,
    readonly pause: Pause,
  ) {
    const { milliseconds, reason = 'wait', onTime = () => scripting.wake(run) } = pause;
    const { owner } = run;
    run.kin.waiting++;
    for (const holder of run.holders) holder.own(this);
    if (milliseconds === undefined) return;
    const timer = owner.world.scheduler.after(milliseconds, owner, reason, onTime);
    const { file, line } = scripting.lineOf(run);
    timer.source = { prog: run.frame.prog.source.id, file, line };
    // A run whose timer is cancelled would wait for ever.
    timer.onChange = () => !timer.pending && run.wait === this && this.end();
    this.timer = timer;
  }

  end(): void {
    this.scripting.kill(this.run);
  }

  release(): void {
    this.run.kin.waiting--;
    for (const holder of this.run.holders) holder.disown(this);
    this.timer?.end();
  }
}
