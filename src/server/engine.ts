import { builtInRules } from '../content/built-in-rules.js';
import type { WorldFiles } from '../content/load.js';
import { addAffect } from '../game/affects.js';
import { followTemplates } from '../game/instances/templates.js';
import { animate } from '../game/pulses.js';
import { startUpkeep } from '../game/upkeep.js';
import { followDefinitions } from '../game/world-events/world-events.js';
import { loadNative, type Native } from '../scripting/lua/native.js';
import { Scripting } from '../scripting/scripting.js';
import { Saves } from '../storage/saves.js';
import type { Store } from '../storage/store.js';
import type { Clock } from '../world/clock.js';
import type { WorldContent } from '../world/definitions.js';
import { type FileSpace, MemoryFiles } from '../world/file-space.js';
import { Random } from '../world/random.js';
import { type Log, World } from '../world/world.js';
import { COMMANDS } from './commands.js';
import { LoginThrottle } from './login-throttle.js';
import { LogBook } from './monitor/log-book.js';
import { Monitor } from './monitor/monitor.js';
import { Reloader } from './reload/reloader.js';
import { Roster } from './roster.js';
import { alertAdminsOfSaves } from './save-alerts.js';

export interface EngineOptions {
  content: WorldContent;
  store: Store;
  /** Where `FILE` works; in memory unless given. */
  fileSpace?: FileSpace;
  clock: Clock;
  seed: number;
  /** A `LogBook` brings the lines that were logged before the engine began. */
  log: Log | LogBook;
  /** Asks whoever runs the engine to stop it. */
  requestStop?: () => void;
  /** What `content` was read from. Without it the world cannot be reloaded or edited. */
  files?: WorldFiles;
  /** Called once the world is defined and restored, before any prog has run. */
  beforeBoot?(engine: Engine): void;
}

/** A whole running world. It has no sockets and sets no real timers, so it runs the same under a virtual clock. */
export class Engine {
  readonly commands = COMMANDS;
  readonly world: World;
  readonly scripting: Scripting;
  readonly monitor: Monitor;
  readonly requestStop: (() => void) | undefined;
  readonly saves: Saves;
  readonly roster: Roster;
  readonly throttle: LoginThrottle;
  readonly reloader: Reloader | undefined;

  private constructor(
    native: Native,
    { content, store, clock, seed, log, files, fileSpace, requestStop }: EngineOptions,
  ) {
    const logBook = log instanceof LogBook ? log : new LogBook(clock, log);
    const createProgs = (world: World): Scripting => new Scripting(native, world, this.commands);
    this.world = new World({
      settings: content.settings,
      clock,
      random: new Random(seed),
      log: logBook.write,
      rules: { animate, addAffect },
      files: fileSpace ?? new MemoryFiles(),
      builtIn: builtInRules().zones,
      createProgs,
    });
    this.scripting = this.world.progs as Scripting;
    this.monitor = new Monitor(this.world, this.scripting, logBook);
    this.requestStop = requestStop;
    this.saves = new Saves(this.world, this.monitor.vitals.watching(store));
    this.roster = new Roster(this.world, this.saves);
    this.throttle = new LoginThrottle(this.world);
    this.reloader = files && new Reloader(this, files);
  }

  static async start(options: EngineOptions): Promise<Engine> {
    const engine = new Engine(await loadNative(), options);
    const { world, scripting, saves } = engine;
    for (const source of [...builtInRules().progs, ...options.content.progs]) {
      // One broken prog must not keep the whole game down.
      const { mistake } = scripting.progs.define(source);
      if (mistake) world.log('error', `${mistake.file}:${mistake.line}: ${mistake.message} (this prog cannot run)`);
    }
    for (const zone of options.content.zones) world.defineZone(zone);
    await saves.start();
    alertAdminsOfSaves(world, saves);
    engine.monitor.start();
    options.beforeBoot?.(engine);
    startUpkeep(world);
    followTemplates(world);
    followDefinitions(world);
    return engine;
  }
}
