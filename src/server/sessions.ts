import type { ClientTraits, FromWorld, Survivors } from '../protocol/messages.js';
import { Player } from '../world/player.js';
import type { Timer } from '../world/scheduler.js';
import type { Engine } from './engine.js';
import { logIn } from './login.js';
import { resume } from './reboot/resume.js';
import { type Outbox, Session } from './session.js';

/** Recovery prints nothing, so gauges are brought up to date this often. */
const GAUGES_MS = 1000;

/** How long a reboot waits for saves and password checks that are under way. */
const SETTLE_MS = 5000;

/**
 * A connection that has gone no longer counts at the gateway, though its login may still be waiting for a hash or a
 * delay. Past this many of them, what they typed is given up.
 */
const MOST_LINGERING = { fromAddress: 32, inAll: 1000 };

export interface Postbox {
  post(message: FromWorld): void;
  /** Asks for `flush` to be called soon. */
  requestFlush(): void;
}

/** The open connections of one engine. */
export class Sessions {
  readonly byId = new Map<number, Session>();
  readonly #touched = new Set<Session>();
  readonly #withGmcp = new Set<Session>();
  readonly #lingering = new Set<Session>();
  #gauges: Timer | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly postbox: Postbox,
  ) {
    // A mapper needs every room, even when one reply crosses several.
    engine.world.events.on('moved', (ch) => {
      if (ch instanceof Player && ch.link instanceof Session) ch.link.feed?.update(ch);
    });
  }

  /** `begin` is the conversation that gets the connection a player. With `deliver`, its output skips the postbox. */
  open(
    id: number,
    address: string,
    begin: (session: Session) => Promise<void> = logIn,
    deliver = (message: FromWorld): void => this.postbox.post(message),
  ): Session {
    const outbox: Outbox = {
      post: (message) => {
        if (message.type === 'close') {
          this.byId.delete(id);
          this.#lingering.delete(session);
        }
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

  hangUp(id: number): void {
    const session = this.byId.get(id);
    session?.hangUp();
    if (!session || session.closed || session.player) return;
    const alike = [...this.#lingering].filter(({ address }) => address === session.address);
    if (alike.length < MOST_LINGERING.fromAddress && this.#lingering.size < MOST_LINGERING.inAll)
      this.#lingering.add(session);
    else session.close();
  }

  learn(id: number, traits: ClientTraits): void {
    const session = this.byId.get(id);
    session?.learn(traits);
    if (!session?.feed) return;
    this.#withGmcp.add(session);
    this.#gauges ??= this.engine.world.scheduler.after(GAUGES_MS, undefined, 'GMCP gauges', (timer) => {
      for (const each of this.#withGmcp) {
        if (each.closed || !each.feed) this.#withGmcp.delete(each);
        else this.#touched.add(each);
      }
      this.postbox.requestFlush();
      if (this.#withGmcp.size) timer.start(GAUGES_MS);
      else this.#gauges = undefined;
    });
  }

  /** Sends what has gathered to `most` connections, those that have waited longest first. Returns how many. */
  flush(most = Number.POSITIVE_INFINITY): number {
    let sent = 0;
    for (const session of this.#touched) {
      if (sent >= most) break;
      this.#touched.delete(session);
      if (session.flush()) sent++;
    }
    return sent;
  }

  /** Resolves once everyone is back where they were. */
  async resume(survivors: Survivors['sessions']): Promise<void> {
    for (const { id, address, memo = '{}' } of survivors)
      this.open(id, address, (session) => resume(session, JSON.parse(memo)));
    await this.#settled();
  }

  async #settled(): Promise<void> {
    for (const session of [...this.byId.values()]) await session.settled();
  }

  /** Readies every connection for the next world. Nothing may reach them or their players afterwards. */
  async handOver(): Promise<void> {
    await Promise.race([this.#settled(), new Promise((resolve) => setTimeout(resolve, SETTLE_MS).unref())]);
    for (const session of this.byId.values()) session.handOver();
    // Health and the like creep up without marking a player as changed.
    for (const player of this.engine.world.players.values()) player.changed();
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
