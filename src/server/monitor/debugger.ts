import type { LineListener } from '../../scripting/line-watch.js';
import type { Thread } from '../../scripting/lua/native.js';
import type { SourcePlace } from '../../scripting/places.js';
import type { Run } from '../../scripting/run.js';
import type { Scripting } from '../../scripting/scripting.js';
import type { Owned } from '../../world/entity.js';
import type { World } from '../../world/world.js';
import { type Admin, heldBy } from './admin.js';

/** A breakpoint in a busy prog lets further runs pass while it holds this many. */
export const MOST_PAUSED = 20;

export interface Breakpoint extends SourcePlace {
  id: number;
  prog: string;
  /** Only runs that this player set off, or that are on them, pause. */
  player: string | undefined;
  admin: Admin;
  hits: number;
}

/** A run that an admin has paused or is stepping. */
interface Held {
  admin: Admin;
  breakpoint?: Breakpoint;
  isPaused: boolean;
  /** Whether a step ends at a line that is about to run on this thread. */
  stopsAt?(thread: Thread): boolean;
}

/** Stands for an admin's breakpoints and paused runs among the things that they own. */
class Attendance implements Owned {
  constructor(readonly end: () => void) {}
}

/** Pauses single runs. It listens to lines only while there is a breakpoint or a held run. */
export class Debugger {
  readonly breakpoints = new Map<number, Breakpoint>();
  readonly #held = new Map<Run, Held>();
  #byLine = new Map<number, Breakpoint[]>();
  #stopListening: (() => void) | undefined;
  #lastId = 0;
  /** The run that a command is letting go on, whose answer says where it pauses. */
  #proceeding: { run: Run; admin: Admin | undefined } | undefined;

  constructor(
    private readonly world: World,
    private readonly scripting: Scripting,
  ) {}

  isPaused(run: Run): boolean {
    return !!this.#held.get(run)?.isPaused;
  }

  get paused(): Run[] {
    return [...this.#held.keys()].filter((run) => this.isPaused(run));
  }

  pausedBy(breakpoint: Breakpoint): Run[] {
    return this.paused.filter((run) => this.#held.get(run)?.breakpoint === breakpoint);
  }

  add(wanted: Omit<Breakpoint, 'id' | 'hits'>): Breakpoint {
    const { admin, file, line, player } = wanted;
    const same = this.#byLine
      .get(line)
      ?.find((each) => each.admin === admin && each.file === file && each.player === player);
    if (same) return same;
    const breakpoint = { ...wanted, id: ++this.#lastId, hits: 0 };
    this.breakpoints.set(breakpoint.id, breakpoint);
    this.#attend(admin);
    this.#update();
    return breakpoint;
  }

  /** The runs that it has paused stay so. */
  remove({ id }: Breakpoint): void {
    this.breakpoints.delete(id);
    this.#update();
  }

  /** Lets a paused run go on to its next line; one that waits for something else pauses when that is over. */
  step(run: Run, admin: Admin, { intoCalls }: { intoCalls: boolean }): void {
    const { inspector } = this.scripting;
    const from = inspector.positionOf(run);
    const own = run.coroutine.thread;
    const stopsAt = (thread: Thread): boolean =>
      intoCalls || (thread === from.thread ? inspector.depth(thread) <= from.depth : thread === own);
    const wasPaused = this.isPaused(run);
    this.#attend(admin);
    this.#hold(run, { ...this.#held.get(run), admin, isPaused: false, stopsAt });
    if (wasPaused) this.#wake(run, admin);
  }

  continue(run: Run, admin?: Admin): void {
    const wasPaused = this.isPaused(run);
    this.#forget(run);
    if (wasPaused) this.#wake(run, admin);
  }

  #wake(run: Run, admin: Admin | undefined): void {
    this.world.turn++;
    this.#proceeding = { run, admin };
    try {
      this.scripting.wake(run);
    } finally {
      this.#proceeding = undefined;
    }
  }

  #attend(admin: Admin): void {
    if (!heldBy(admin, Attendance)) admin.owned.add(new Attendance(() => this.#dismiss(admin)));
  }

  #dismiss(admin: Admin): void {
    for (const breakpoint of [...this.breakpoints.values()]) if (breakpoint.admin === admin) this.remove(breakpoint);
    // An admin in the game can be thrown out by a prog, and these runs must not go on inside that one.
    const runs = [...this.#held].filter(([, held]) => held.admin === admin);
    queueMicrotask(() => {
      for (const [run, held] of runs)
        if (this.#held.get(run) === held) this.world.guard('a paused run', () => this.continue(run));
    });
  }

  #hold(run: Run, held: Held): void {
    if (!this.#held.has(run)) run.onEnd(() => this.#forget(run));
    this.#held.set(run, held);
    this.#update();
  }

  #forget(run: Run): void {
    if (this.#held.delete(run)) this.#update();
  }

  #update(): void {
    this.#byLine = new Map();
    for (const each of this.breakpoints.values())
      this.#byLine.set(each.line, [...(this.#byLine.get(each.line) ?? []), each]);
    if (this.breakpoints.size || this.#held.size) this.#stopListening ??= this.scripting.lines.listen(this.#onLine);
    else {
      this.#stopListening?.();
      this.#stopListening = undefined;
    }
  }

  #hit(run: Run, { file, line }: SourcePlace): Breakpoint | undefined {
    const involves = (name: string): boolean =>
      [run.root.ch, run.frame.ch, run.owner].some((each) => each?.kind === 'player' && each.name === name);
    const here = this.#byLine
      .get(line)
      ?.filter((each) => each.file === file && (!each.player || involves(each.player)));
    for (const breakpoint of here ?? []) breakpoint.hits++;
    return here?.find((breakpoint) => this.pausedBy(breakpoint).length < MOST_PAUSED);
  }

  readonly #onLine: LineListener = (run, place, thread) => {
    const stepped = this.#held.get(run);
    const breakpoint = this.#hit(run, place);
    const admin = stepped?.stopsAt?.(thread) ? stepped.admin : breakpoint?.admin;
    if (!admin) return;
    this.scripting.inspector.pauseBeforeLine(run, thread, {
      reason: 'debugger',
      onWaiting: () => {
        this.#hold(run, { admin, breakpoint: breakpoint ?? stepped?.breakpoint, isPaused: true });
        if (run === this.#proceeding?.run && admin === this.#proceeding.admin) return;
        const text = `Run ${run.id} is paused at ${place.file}:${place.line} (${run.trigger} trigger on ${run.owner.label}).`;
        admin.tellPaused(text, { view: 'runs', id: String(run.id) });
      },
    });
  };
}
