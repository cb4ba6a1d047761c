import { z } from 'zod';
import type { Character } from '../../world/character.js';
import type { Entity } from '../../world/entity.js';
import type { Instance } from '../../world/instance.js';
import type { Mob } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import type { Timer, TimerSource } from '../../world/scheduler.js';
import { Slice } from '../../world/slice.js';
import { World } from '../../world/world.js';

export const MOST_TIMERS = { player: 32, world: 1000 } as const;

/** An instance is not saved, and its timers end with it. */
export type TimerHolder = Player | World | Instance;

/** What a timer will run, and as whom. */
export interface Errand extends TimerSource {
  /** The key of the mob that set it. */
  mob?: string;
  /** The zone that it was set in, which is the default object of a timer with no player. */
  zone?: string;
}

interface SavedTimer extends Errand {
  due: number;
  /** How far off it was when set. It bounds the wait if the system clock is put back between two starts. */
  span: number;
}

const SAVED = new Slice('timers', () => ({ pending: [] as SavedTimer[] }), {
  pending: z.object({
    prog: z.string(),
    due: z.number(),
    span: z.number(),
    mob: z.string().optional(),
    zone: z.string().optional(),
  }),
});
const live = new WeakMap<TimerHolder, SavedTimers>();

/** The progs that are set to run for one holder. Its slice always says what the scheduler holds. */
export class SavedTimers {
  /** In the order set. */
  readonly #records = new Map<Timer, SavedTimer>();
  readonly #world: World;
  readonly #owner: Entity | undefined;

  /** Starts those that were saved. */
  private constructor(private readonly holder: TimerHolder) {
    this.#world = holder instanceof World ? holder : holder.world;
    this.#owner = holder instanceof World ? undefined : holder;
    const now = this.#world.clock.now();
    for (const record of SAVED.of(holder).pending)
      this.#start({ ...record, due: Math.min(record.due, now + record.span) });
  }

  static of(holder: TimerHolder): SavedTimers {
    const timers = live.get(holder) ?? new SavedTimers(holder);
    live.set(holder, timers);
    return timers;
  }

  /** False if there are too many. `setter` is the mob that the errand names. */
  add(delay: number, errand: Errand, setter?: Mob): boolean {
    if (this.#records.size >= MOST_TIMERS[this.holder instanceof Player ? 'player' : 'world']) return false;
    this.#start({ ...errand, due: this.#world.clock.now() + delay, span: delay }, setter);
    this.#save();
    return true;
  }

  /** In the order set. */
  running(prog: string): Timer[] {
    return [...this.#records.keys()].filter((timer) => timer.source?.prog === prog);
  }

  #start(record: SavedTimer, setter?: Mob): void {
    const timer = this.#world.scheduler.at(record.due, this.#owner, 'timer', () => {
      // The record goes in the same turn as whatever the prog does, so one commit holds both.
      this.#follow(timer);
      this.#run(record, setter);
    });
    timer.source = { prog: record.prog, file: record.file, line: record.line };
    timer.onChange = () => this.#follow(timer);
    this.#records.set(timer, record);
  }

  #follow(timer: Timer): void {
    const record = this.#records.get(timer);
    // A logout ends the timers and leaves their records for the next login.
    if (!record || this.#owner?.ingame === false) return;
    if (timer.pending)
      this.#records.set(timer, { ...record, due: timer.due, span: timer.due - this.#world.clock.now() });
    else this.#records.delete(timer);
    this.#save();
  }

  #save(): void {
    SAVED.edit(this.holder).pending = [...this.#records.values()];
  }

  #run({ prog, file, line, mob, zone = '' }: Errand, setter: Mob | undefined): void {
    const world = this.#world;
    if (!world.progs.sourceOf(prog)) {
      world.log('warn', `${file}:${line}: the timer set here is dropped, as there is no longer a prog "${prog}"`);
      return;
    }
    const owner = this.#owner ?? world.zones.get(zone) ?? world.startRoom.zone;
    const self = setter?.ingame ? setter : standIn(world, mob);
    world.progs.run({ type: 'timer', prog }, owner, self, { ch: owner instanceof Player ? owner : undefined });
  }
}

/** After a restart or a death, another mob with the same key speaks for the one that set the timer. */
function standIn(world: World, key = ''): Character | undefined {
  for (const mob of world.mobTemplates.get(key)?.live ?? []) if (!mob.room.copy) return mob;
  return undefined;
}

export function startSavedTimers(world: World): void {
  SavedTimers.of(world);
  world.events.on('login', SavedTimers.of);
}
