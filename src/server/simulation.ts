import type { WorldFiles } from '../content/load.js';
import type { FromWorld } from '../protocol/messages.js';
import type { SourcePlace } from '../scripting/places.js';
import type { Evaluation } from '../scripting/run.js';
import { MemoryStore, type Store } from '../storage/store.js';
import { stripColour } from '../text/colour.js';
import { withoutControls } from '../text/literal.js';
import { VirtualClock } from '../world/clock.js';
import type { WorldContent } from '../world/definitions.js';
import type { Player } from '../world/player.js';
import { Engine, type EngineOptions } from './engine.js';
import { enterGame } from './login.js';
import { readName } from './roster.js';
import type { Session } from './session.js';
import { Sessions } from './sessions.js';

/** A Monday noon, so that replays do not depend on the day that they are run. */
const OPENING_TIME = Date.UTC(2030, 0, 7, 12);

export interface SimulationOptions extends Pick<EngineOptions, 'beforeBoot'> {
  content: WorldContent;
  seed?: number;
  /** Without one nothing is committed unless a player saves, which makes game time much quicker to pass. */
  store?: Store;
  time?: number;
  files?: WorldFiles;
}

/** The real engine under a virtual clock, with players who need no socket and no password. */
export class Simulation {
  readonly sessions: Sessions;
  readonly #byName = new Map<string, Session>();
  readonly #unread = new Map<number, string>();
  #lastId = 0;

  private constructor(
    readonly engine: Engine,
    readonly clock: VirtualClock,
    /** Lines as `level: message`. */
    readonly log: string[],
  ) {
    this.sessions = new Sessions(engine, { post: (message) => this.#deliver(message), requestFlush: () => {} });
  }

  static async start({
    content,
    seed = 1,
    store,
    time = OPENING_TIME,
    ...rest
  }: SimulationOptions): Promise<Simulation> {
    const [clock, log]: [VirtualClock, string[]] = [new VirtualClock(time), []];
    const engine = await Engine.start({
      content,
      store: store ?? new MemoryStore(),
      clock,
      seed,
      ...rest,
      log: (level, message) => log.push(`${level}: ${message}`),
    });
    if (!store) engine.saves.timer?.end();
    return new Simulation(engine, clock, log);
  }

  #deliver(message: FromWorld): void {
    if (message.type === 'output')
      this.#unread.set(message.id, (this.#unread.get(message.id) ?? '') + stripColour(message.text));
  }

  /** Waits until no session can do more without a line, or without time passing. */
  async #settle(): Promise<void> {
    for (const session of [...this.sessions.byId.values()]) await session.settled();
    this.sessions.flush();
  }

  /** The named player, who is created or logged in if need be. */
  async player(typed: string): Promise<Player> {
    const { name, refusal } = readName(typed);
    if (name === undefined) throw new Error(refusal);
    const present = this.#byName.get(name)?.player;
    if (present) return present;
    const session = this.sessions.open(++this.#lastId, 'simulation', async (opened) => {
      await this.engine.roster.create(name, { passwordHash: '' });
      await enterGame(opened, name);
    });
    this.#byName.set(name, session);
    await this.#settle();
    if (!session.player) throw new Error(`${name} could not enter the game`);
    return session.player;
  }

  #sessionOf(name: string): Session | undefined {
    return this.#byName.get(readName(name).name ?? '');
  }

  async type(name: string, line: string): Promise<void> {
    await this.player(name);
    this.#sessionOf(name)?.receive(withoutControls(line));
    await this.#settle();
  }

  /** Runs Lua as a turn of its own, with the named player as `ch` if they are in the game. */
  async evaluate(place: SourcePlace, code: string, name = ''): Promise<Evaluation> {
    this.engine.world.turn++;
    const evaluation = this.engine.scripting.evaluate(place, code, this.#sessionOf(name)?.player);
    await this.#settle();
    return evaluation;
  }

  /** What a player has received since the last call, without colour or prompts. */
  read(name: string): string {
    this.sessions.flush();
    const id = this.#sessionOf(name)?.id ?? 0;
    const text = this.#unread.get(id) ?? '';
    this.#unread.delete(id);
    return text;
  }

  /** Fires each timer at its own moment on the way. */
  async advance(milliseconds: number): Promise<void> {
    const { world } = this.engine;
    const end = this.clock.time + milliseconds;
    while (world.scheduler.nextDue <= end) {
      this.clock.time = Math.max(this.clock.time, world.scheduler.nextDue);
      world.runTimers();
    }
    this.clock.time = end;
    await this.#settle();
  }
}
