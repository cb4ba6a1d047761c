import type { FromWorld, Survivors, ToWorld } from '../protocol/messages.js';
import { STOP_TIMEOUT_MS } from './limits.js';
import type { StartWorld, WorldPort } from './world-port.js';

const PING_MS = 1000;

export type Ending =
  | { type: 'stopped'; saved: boolean; error?: string }
  /** The world did not load. */
  | { type: 'failed'; message: string }
  | { type: 'died'; error: string };

/** What a world says between its start and its end. */
export type Traffic = Exclude<FromWorld, { type: 'stopped' | 'failed' | 'pong' }>;

export interface LifeListener {
  receive(message: Traffic): void;
  /** Nothing more will be heard from it. Called once. */
  ending(ending: Ending): void;
  /** Its thread is gone too, so the saves are free. */
  ended(ending: Ending): void;
}

/** One world thread, from its start to its end. It is sent nothing before `ready` and nothing after `stop`. */
export class WorldLife {
  readonly #port: WorldPort;
  #batch: ToWorld[] = [];
  #ready = false;
  #stopping = false;
  #ended = false;
  #deadline: NodeJS.Timeout | undefined;
  #watchdog: NodeJS.Timeout | undefined;
  /** Counted, not timed, so that a machine which has been asleep does not take the world for hung. */
  #unansweredPings = 0;

  constructor(
    startWorld: StartWorld,
    survivors: Survivors,
    private readonly patience: { hangSeconds: number; loadMs?: number },
    private readonly listener: LifeListener,
  ) {
    const receive = (batch: FromWorld[]): void => {
      this.#unansweredPings = 0;
      for (const message of batch) if (!this.#ended) this.#receive(message);
    };
    const exited = (reason: string): void => this.#end({ type: 'died', error: `the world thread died: ${reason}` });
    this.#port = startWorld({ receive, exited }, survivors);
    const { loadMs } = patience;
    if (loadMs) this.#allow(loadMs, { type: 'failed', message: `it took over ${loadMs / 1000} seconds` });
  }

  /** All that the sockets deliver in one turn of the event loop crosses to the world together. */
  tell(message: ToWorld): void {
    if (this.#ended || this.#stopping) return;
    if (this.#batch.push(message) === 1) setImmediate(() => this.#flush());
  }

  stop({ reboot = false } = {}): void {
    if (this.#ended || this.#stopping) return;
    this.tell({ type: 'stop', reboot });
    this.#stopping = true;
    const error = `the world did not stop within ${STOP_TIMEOUT_MS / 1000} seconds`;
    this.#allow(STOP_TIMEOUT_MS, { type: 'stopped', saved: false, error });
  }

  #allow(milliseconds: number, otherwise: Ending): void {
    clearTimeout(this.#deadline);
    this.#deadline = setTimeout(() => this.#end(otherwise), milliseconds);
  }

  #flush(): void {
    if (!this.#ready || this.#ended || this.#batch.length === 0) return;
    const batch = this.#batch;
    this.#batch = [];
    this.#port.post(batch);
  }

  #receive(message: FromWorld): void {
    if (message.type === 'ready') this.#begin();
    if (message.type === 'stopped' || message.type === 'failed') this.#end(message);
    else if (message.type !== 'pong') this.listener.receive(message);
  }

  #begin(): void {
    this.#ready = true;
    if (!this.#stopping) clearTimeout(this.#deadline);
    this.#flush();
    const { hangSeconds } = this.patience;
    const hung: Ending = { type: 'died', error: `the world hung: it did not answer for ${hangSeconds} seconds` };
    this.#watchdog = setInterval(() => {
      if (this.#stopping) return;
      if (this.#unansweredPings++ >= hangSeconds) this.#end(hung);
      else this.tell({ type: 'ping' });
    }, PING_MS);
  }

  #end(ending: Ending): void {
    if (this.#ended) return;
    this.#ended = true;
    clearTimeout(this.#deadline);
    clearInterval(this.#watchdog);
    this.listener.ending(ending);
    void this.#port.terminate().then(() => this.listener.ended(ending));
  }
}
