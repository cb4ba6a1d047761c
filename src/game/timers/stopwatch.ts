import type { Entity, Owned } from '../../world/entity.js';
import type { Player } from '../../world/player.js';
import type { Timer, TimerSource } from '../../world/scheduler.js';
import { fireEach } from '../../world/triggers.js';
import type { World } from '../../world/world.js';

/** The line that set a stopwatch going, and the least time before it may next fire. */
export interface Winding extends Omit<TimerSource, 'prog'> {
  rest: number;
}

/** Under the world, and under each NPC and attached player. */
const watches = new WeakMap<World | Entity, Set<Stopwatch>>();

/** Hercules' NPC timer. It counts up, and fires each of its NPC's `timer` triggers as it passes their phrases. */
export class Stopwatch implements Owned {
  /** Its reading when it was last started, stopped or set. */
  #reading = 0;
  #since: number | undefined;
  /** Triggers up to here have had their turn. */
  #passed = 0;
  #next: { timer: Timer; mark: number } | undefined;
  #winding: Winding = { file: '', line: 0, rest: 0 };
  readonly #holders: Entity[];

  private constructor(
    readonly npc: Entity,
    readonly player: Player | undefined,
  ) {
    this.#holders = player ? [npc, player] : [npc];
    for (const holder of this.#holders) holder.own(this);
    for (const key of [npc.world, ...this.#holders]) watches.set(key, (watches.get(key) ?? new Set()).add(this));
  }

  /** An NPC has one of its own, and one for each attached player. */
  static find(npc: Entity, player: Player | undefined): Stopwatch | undefined {
    for (const watch of watches.get(player ?? npc) ?? [])
      if (watch.npc === npc && watch.player === player) return watch;
    return undefined;
  }

  static of(npc: Entity, player: Player | undefined): Stopwatch {
    return Stopwatch.find(npc, player) ?? new Stopwatch(npc, player);
  }

  get isRunning(): boolean {
    return this.#since !== undefined;
  }

  get hasTriggerPending(): boolean {
    return !!this.#next;
  }

  get elapsed(): number {
    return Math.floor(this.#reading + (this.#since === undefined ? 0 : this.#now - this.#since));
  }

  get #now(): number {
    return this.npc.world.clock.now();
  }

  start(winding: Winding): void {
    if (this.isRunning) return;
    this.#since = this.#now;
    this.#winding = winding;
    this.#arm(winding.rest);
  }

  stop(): void {
    this.#reading = this.elapsed;
    this.#since = undefined;
    this.#disarm();
  }

  set(milliseconds: number, winding: Winding): void {
    const wasRunning = this.isRunning;
    this.stop();
    this.#reading = this.#passed = milliseconds;
    if (wasRunning) this.start(winding);
  }

  /** Aims at the right trigger after a reload. One that has been added behind it does not fire. */
  followTriggers(): void {
    if (!this.isRunning) return;
    this.#passed = Math.max(this.#passed, Math.min(this.elapsed, (this.#next?.mark ?? Number.POSITIVE_INFINITY) - 1));
    if (this.#coming?.mark !== this.#next?.mark) this.#arm();
  }

  end(): void {
    this.stop();
    for (const holder of this.#holders) holder.disown(this);
    for (const key of [this.npc.world, ...this.#holders]) watches.get(key)?.delete(this);
  }

  get #coming(): { mark: number; prog: string } | undefined {
    return (this.npc.triggers.get('timer') ?? [])
      .map(({ phrase, prog }) => ({ mark: Number(phrase), prog }))
      .filter(({ mark }) => mark > this.#passed)
      .sort((a, b) => a.mark - b.mark)[0];
  }

  #disarm(): void {
    const next = this.#next;
    this.#next = undefined;
    next?.timer.end();
  }

  #arm(rest = 0): void {
    this.#disarm();
    const coming = this.#coming;
    if (!coming) return;
    const { mark, prog } = coming;
    const { npc } = this;
    const timer = npc.world.scheduler.after(Math.max(rest, mark - this.elapsed), npc, 'stopwatch', () =>
      this.#reach(mark),
    );
    timer.source = { prog, file: this.#winding.file, line: this.#winding.line };
    timer.onChange = () => !timer.pending && this.#next?.timer === timer && this.stop();
    this.#next = { timer, mark };
  }

  /** It reads the mark exactly, even if its timer was fired early or postponed. */
  #reach(mark: number): void {
    this.#reading = this.#passed = mark;
    this.#since = this.#now;
    this.#arm();
    fireEach(this.npc, 'timer', { ch: this.player, numbers: [mark] });
  }
}

export const stopwatchesOf = (holder: World | Entity): Stopwatch[] => [...(watches.get(holder) ?? [])];

export function startStopwatches(world: World): void {
  world.events.on('logout', (player) => {
    for (const { npc, isRunning } of stopwatchesOf(player)) if (isRunning) fireEach(npc, 'timerquit', { ch: player });
  });
}
