import type { LogLine, Survivors, ToWorld } from '../protocol/messages.js';
import { HEALTHY_MS, RESTART_PAUSE_MS, RESTART_TIMEOUT_MS } from './limits.js';
import type { Log } from './log.js';
import { type Ending, type Traffic, WorldLife } from './world-life.js';
import type { StartWorld } from './world-port.js';

/** A new world is told of this many of the lines that were logged while there was none. */
const MOST_MISSED_LINES = 50;

export interface SupervisorListener {
  receive(message: Exclude<Traffic, { type: 'ready' | 'reboot' }>): void;
  /** A world is ready to be told things. */
  up(isFirst: boolean): void;
  /** It no longer is. */
  away(cause: 'reboot' | 'crash'): void;
  /** No world will answer soon. Called after each failure. */
  down(reason: string): void;
  /** Called as each world starts. */
  survivors(): Survivors;
  /** Called once. */
  ended(ending: Ending): void;
}

/** Keeps a world running until it is told to stop. Only a first world that never gets ready is given up on. */
export class Supervisor {
  #life: WorldLife;
  #isUp = false;
  #upSince: number | undefined;
  #failures = 0;
  #stopping = false;
  #pause: { timer: NodeJS.Timeout; after: Ending } | undefined;
  #missedLines: LogLine[] = [];

  constructor(
    private readonly startWorld: StartWorld,
    private readonly hangSeconds: number,
    private readonly listener: SupervisorListener,
    private readonly writeLog: Log,
  ) {
    this.#life = this.#start();
  }

  tell(message: ToWorld): void {
    this.#life.tell(message);
  }

  /** For the gateway's own lines. The world keeps the recent ones, for admins. */
  readonly log: Log = (level, message) => {
    this.writeLog(level, message);
    if (this.#isUp) this.tell({ type: 'log', level, message });
    else this.#missedLines = [...this.#missedLines.slice(1 - MOST_MISSED_LINES), { type: 'log', level, message }];
  };

  stop(): void {
    if (this.#stopping) return;
    this.#stopping = true;
    this.#life.stop();
    if (!this.#pause) return;
    clearTimeout(this.#pause.timer);
    this.listener.ended(this.#pause.after);
  }

  #start(): WorldLife {
    this.#pause = undefined;
    const loadMs = this.#upSince === undefined ? undefined : RESTART_TIMEOUT_MS;
    const patience = { hangSeconds: this.hangSeconds, loadMs };
    return new WorldLife(this.startWorld, this.listener.survivors(), patience, {
      receive: (message) => {
        if (message.type === 'ready') this.#ready();
        else if (message.type === 'reboot') this.#reboot();
        else this.listener.receive(message);
      },
      ending: (ending) => this.#ending(ending),
      ended: (ending) => this.#ended(ending),
    });
  }

  #ready(): void {
    if (this.#stopping) return;
    const isFirst = this.#upSince === undefined;
    this.#isUp = true;
    this.#upSince = performance.now();
    for (const line of this.#missedLines.splice(0)) this.tell(line);
    if (!isFirst) this.log('info', 'the world is back');
    this.listener.up(isFirst);
  }

  #reboot(): void {
    if (!this.#isUp || this.#stopping) return;
    this.#isUp = false;
    this.#failures = 0;
    this.log('info', 'rebooting');
    this.listener.away('reboot');
    this.#life.stop({ reboot: true });
  }

  #ending(ending: Ending): void {
    const wasUp = this.#isUp;
    this.#isUp = false;
    if (ending.type !== 'failed' && ending.error) this.log('error', ending.error);
    if (this.#stopping || this.#upSince === undefined) return;
    if (ending.type === 'failed') this.log('error', `the world did not load again: ${ending.message}`);
    if (ending.type === 'stopped' && !ending.saved) this.log('error', 'the changes since the last commit are lost');
    if (!wasUp) return;
    if (performance.now() - this.#upSince > HEALTHY_MS) this.#failures = 0;
    this.listener.away('crash');
  }

  #ended(ending: Ending): void {
    const restart = (): void => {
      this.#life = this.#start();
    };
    if (this.#stopping || this.#upSince === undefined) this.listener.ended(ending);
    else if (ending.type === 'stopped') restart();
    else {
      const { first, longest } = RESTART_PAUSE_MS;
      const pause = this.#failures && Math.min(first * 2 ** (this.#failures - 1), longest);
      this.#failures++;
      this.#pause = { timer: setTimeout(restart, pause), after: ending };
      this.log('warn', `restarting the world from its last commit${pause ? ` in ${pause / 1000} s` : ''}`);
      this.listener.down(ending.type === 'failed' ? ending.message : ending.error);
    }
  }
}
