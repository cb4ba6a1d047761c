import type { Owned } from '../../world/entity.js';
import type { Timer } from '../../world/scheduler.js';
import type { World } from '../../world/world.js';
import type { Admin } from './admin.js';

/** Something that slows progs while it is on, and so lasts no longer than the admin who wants it. */
export abstract class Watch implements Owned {
  #lapse: Timer | undefined;

  constructor(
    protected readonly world: World,
    private readonly admin: Admin,
  ) {
    admin.owned.add(this);
  }

  /** Ends it after that long, unless this is called again. Without a time it stays on. */
  keepFor(milliseconds?: number): void {
    this.#lapse?.end();
    if (milliseconds !== undefined)
      this.#lapse = this.world.scheduler.after(milliseconds, undefined, 'admin watch', () => this.end());
  }

  end(): void {
    this.#lapse?.end();
    if (this.admin.owned.delete(this)) this.stop();
  }

  protected abstract stop(): void;
}

/** Calls back when its time is up, or its admin has left. */
export class Delay extends Watch {
  constructor(
    world: World,
    admin: Admin,
    protected readonly stop: () => void,
  ) {
    super(world, admin);
  }
}
