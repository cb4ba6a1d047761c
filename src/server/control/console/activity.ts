import type { Activity, FilePlace } from '../../../protocol/console.js';
import type { ProgError } from '../../../scripting/prog-error.js';
import type { Run } from '../../../scripting/run.js';
import type { Scripting } from '../../../scripting/scripting.js';
import type { Entity, Owned } from '../../../world/entity.js';
import type { Player } from '../../../world/player.js';
import type { Room } from '../../../world/room.js';
import type { Timer } from '../../../world/scheduler.js';
import type { ProgResult } from '../../../world/triggers.js';

const BATCH_MS = 200;
/** Errors have an allowance of their own, so that no flood of triggers hides one. */
const MOST_IN_BATCH = { trigger: 20, error: 5 };

type Fired = Extract<Activity, { type: 'trigger' }>;

/** Reports the triggers that fire in and next to a builder's room, and the errors raised in the zone. */
export class ActivityWatch implements Owned {
  #batch: Activity[] = [];
  #counts = { trigger: 0, error: 0, skipped: 0 };
  readonly #running = new Map<Run, Fired>();
  #timer: Timer | undefined;
  #atHand: { place: FilePlace; room: Room; failedInTurn?: number } | undefined;

  constructor(
    private readonly scripting: Scripting,
    private readonly player: Player,
    private readonly report: (batch: Activity[]) => void,
  ) {
    // Each console adds a listener, and there may be any number of them.
    scripting.events.setMaxListeners(0);
    scripting.events.on('start', this.#started).on('end', this.#ended).on('failure', this.#failed);
  }

  /** The prog that the builder last set off in this room, or the line that last failed here. */
  get atHand(): FilePlace | undefined {
    return this.#atHand?.room === this.player.room ? this.#atHand.place : undefined;
  }

  end(): void {
    this.scripting.events.off('start', this.#started).off('end', this.#ended).off('failure', this.#failed);
    this.#timer?.end();
  }

  #isNear(owner: Entity, room: Room | undefined): boolean {
    const here = this.player.room;
    return room ? room === here || here.exits.some(({ to }) => to === room) : owner === here.zone;
  }

  readonly #started = (run: Run): void => {
    const { player } = this;
    const { ch, room, prog, evaluation } = run.root;
    if (evaluation || (ch !== player && !this.#isNear(run.owner, room))) return;
    const { id, file, line } = prog.source;
    if (ch === player && this.#atHand?.failedInTurn !== player.world.turn)
      this.#atHand = { place: { file, line }, room: player.room };
    const name = id.startsWith(`${file}:`) ? `${file}:${line}` : id;
    const fired: Fired = {
      type: 'trigger',
      trigger: run.trigger,
      prog: name,
      owner: run.owner.label,
      result: 'waited',
    };
    if (this.#add(fired)) this.#running.set(run, fired);
  };

  readonly #ended = (run: Run, result: ProgResult): void => {
    const fired = this.#running.get(run);
    if (fired) fired.result = result === 'true' || result === 'false' ? result : '';
  };

  readonly #failed = ({ file, line, message, trigger, owner, room }: ProgError): void => {
    const { room: here, world } = this.player;
    if (trigger === 'eval' || (room?.zone !== here.zone && !this.#isNear(owner, room))) return;
    if (room === here) this.#atHand = { place: { file, line }, room, failedInTurn: world.turn };
    this.#add({ type: 'error', file, line, message });
  };

  #add(activity: Exclude<Activity, { type: 'skipped' }>): boolean {
    this.#timer ??= this.player.world.scheduler.after(BATCH_MS, undefined, 'console', () => this.#flush());
    const fits = ++this.#counts[activity.type] <= MOST_IN_BATCH[activity.type];
    if (fits) this.#batch.push(activity);
    else this.#counts.skipped++;
    return fits;
  }

  #flush(): void {
    const { skipped } = this.#counts;
    this.report(skipped ? [...this.#batch, { type: 'skipped', count: skipped }] : this.#batch);
    this.#batch = [];
    this.#counts = { trigger: 0, error: 0, skipped: 0 };
    this.#running.clear();
    this.#timer = undefined;
  }
}
