import type { FromWorld } from '../protocol/messages.js';
import type { Engine } from './engine.js';
import { logIn } from './login.js';
import { type Outbox, Session } from './session.js';

export interface Postbox {
  post(message: FromWorld): void;
  /** Asks for `flush` to be called soon. */
  requestFlush(): void;
}

/** The open connections of one engine. */
export class Sessions {
  readonly byId = new Map<number, Session>();
  readonly #touched = new Set<Session>();

  constructor(
    private readonly engine: Engine,
    private readonly postbox: Postbox,
  ) {}

  /** `begin` is the conversation that gets the connection a player. With `deliver`, its output skips the postbox. */
  open(
    id: number,
    address: string,
    begin: (session: Session) => Promise<void> = logIn,
    deliver = (message: FromWorld): void => this.postbox.post(message),
  ): Session {
    const outbox: Outbox = {
      post: (message) => {
        if (message.type === 'close') this.byId.delete(id);
        deliver(message);
      },
      touch: (session) => {
        this.#touched.add(session);
        this.postbox.requestFlush();
      },
    };
    const session = new Session(this.engine, outbox, id, address);
    this.byId.set(id, session);
    session.converse(() => begin(session));
    return session;
  }

  flush(): void {
    for (const session of this.#touched) session.flush();
    this.#touched.clear();
  }

  /** Saves everything and says goodbye. False if the save failed. */
  async stop(): Promise<boolean> {
    for (const session of [...this.byId.values()]) {
      // Nobody goes linkdead or leaves, since progs would hear of it and change what is being saved.
      if (session.player) session.player.link = undefined;
      session.player = undefined;
      session.close('The server is shutting down. Goodbye.');
    }
    return this.engine.saves.close();
  }
}
