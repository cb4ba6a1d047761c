import type { ControlOutput, FromWorld, Output, ToWorld } from '../protocol/messages.js';
import { STOP_TIMEOUT_MS } from './limits.js';
import type { Log } from './log.js';
import type { StartWorld, WorldPort } from './world-port.js';

export type Ending =
  | { type: 'stopped'; saved: boolean }
  /** The world did not load. */
  | { type: 'failed'; message: string }
  | { type: 'died' };

export interface SupervisorListener {
  ready(): void;
  output(output: Output): void;
  close(id: number): void;
  status(id: number, status: Record<string, string>): void;
  control(output: ControlOutput): void;
  /** The world asks to be stopped. */
  shutdown(): void;
  /** Called once. */
  ended(ending: Ending): void;
}

/** Runs one world from its start to its end. The world is sent nothing before `ready` and nothing after `stop`. */
export class Supervisor {
  readonly #port: WorldPort;
  #batch: ToWorld[] = [];
  #ready = false;
  #ended = false;
  #stopDeadline: NodeJS.Timeout | undefined;

  constructor(
    startWorld: StartWorld,
    private readonly listener: SupervisorListener,
    private readonly log: Log,
  ) {
    this.#port = startWorld({
      receive: (batch) => {
        for (const message of batch) this.#receive(message);
      },
      exited: (reason) => this.#end({ type: 'died' }, `the world thread died: ${reason}`),
    });
  }

  /** All that the sockets deliver in one turn of the event loop crosses to the world together. */
  tell(message: ToWorld): void {
    if (this.#ended || this.#stopDeadline) return;
    if (this.#batch.push(message) === 1) setImmediate(() => this.#flush());
  }

  stop(): void {
    if (this.#ended || this.#stopDeadline) return;
    this.tell({ type: 'stop' });
    const overdue = `the world did not stop within ${STOP_TIMEOUT_MS / 1000} seconds`;
    this.#stopDeadline = setTimeout(() => this.#end({ type: 'stopped', saved: false }, overdue), STOP_TIMEOUT_MS);
  }

  #flush(): void {
    if (!this.#ready || this.#ended || this.#batch.length === 0) return;
    const batch = this.#batch;
    this.#batch = [];
    this.#port.post(batch);
  }

  #receive(message: FromWorld): void {
    switch (message.type) {
      case 'output':
        this.listener.output(message);
        break;
      case 'close':
        this.listener.close(message.id);
        break;
      case 'status':
        this.listener.status(message.id, message.status);
        break;
      case 'control-reply':
      case 'control-event':
        this.listener.control(message);
        break;
      case 'log':
        this.log(message.level, message.message);
        break;
      case 'shutdown':
        this.listener.shutdown();
        break;
      case 'ready':
        this.#ready = true;
        if (!this.#stopDeadline) this.listener.ready();
        this.#flush();
        break;
      default:
        this.#end(message);
    }
  }

  #end(ending: Ending, error?: string): void {
    if (this.#ended) return;
    this.#ended = true;
    clearTimeout(this.#stopDeadline);
    if (error) this.log('error', error);
    void this.#port.terminate().then(() => this.listener.ended(ending));
  }
}
