import { ControlError, type Result } from '../../protocol/control.js';
import type { ControlClient } from '../../protocol/control-client.js';
import type { ViewEvents } from '../../protocol/views.js';

export interface ConnectionOptions {
  /** Gives nothing while no server is running. */
  connect(): Promise<ControlClient | undefined>;
  readonly: boolean;
}

interface Listener {
  opened(): void;
  closed(): void;
  paused(event: ViewEvents['paused']): void;
}

/** The way to the server, which may come and go. */
export class Connection {
  /** Absent while there is no server. */
  client: ControlClient | undefined;
  /** From the latest server, even one that has gone. */
  hello: Result<'hello'> | undefined;
  /** Why there is no connection, unless that is just that no server runs. */
  trouble: string | undefined;
  hasTried = false;
  #latest: ControlClient | undefined;
  #isEnded = false;

  constructor(
    private readonly options: ConnectionOptions,
    private readonly listener: Listener,
  ) {}

  async open(): Promise<void> {
    try {
      this.#latest = await this.options.connect();
      this.trouble = undefined;
      if (this.#isEnded) this.end();
      else if (this.#latest) await this.#greet(this.#latest);
    } catch (error) {
      if (!(error instanceof ControlError || 'syscall' in (error as Error))) throw error;
      this.#latest?.close();
      this.trouble = (error as Error).message;
    } finally {
      this.hasTried = true;
    }
  }

  end(): void {
    this.#isEnded = true;
    this.#latest?.close();
  }

  async #greet(client: ControlClient): Promise<void> {
    this.hello = await client.request('hello', { readonly: this.options.readonly, tool: 'dashboard' });
    this.client = client;
    client.events.on('paused', (event) => this.listener.paused(event));
    client.events.once('close', () => {
      this.client = undefined;
      this.listener.closed();
    });
    this.listener.opened();
  }
}
