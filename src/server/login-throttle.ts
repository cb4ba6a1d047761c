import type { Timer } from '../world/scheduler.js';
import type { World } from '../world/world.js';
import type { Session } from './session.js';

const FIRST_DELAY_MS = 1000;
const LONGEST_DELAY_MS = 16_000;
const LONGEST_QUEUE_MS = 60_000;
const FORGOTTEN_AFTER_MS = 15 * 60_000;

interface Attempts {
  count: number;
  nextAllowed: number;
  expiry: Timer;
}

/**
 * Spaces out the guesses from one address at one character, however many connections they use.
 * Other addresses are not slowed, or anyone could lock a player out.
 */
export class LoginThrottle {
  readonly #attempts = new Map<string, Attempts>();

  constructor(private readonly world: World) {}

  async #hold(session: Session, until: number): Promise<void> {
    const delay = until - this.world.clock.now();
    if (delay <= 0) return;
    session.isDelayed = true;
    await new Promise<void>((resolve) => {
      this.world.scheduler.after(delay, undefined, 'login delay', () => {
        session.isDelayed = false;
        resolve();
      });
    });
  }

  /** Runs `check` when its turn comes, and holds back a wrong answer. */
  async attempt(
    session: Session,
    name: string,
    check: () => Promise<boolean>,
  ): Promise<'right' | 'wrong' | 'too many'> {
    const { clock, scheduler } = this.world;
    const key = `${session.address} ${name}`;
    const attempts = this.#attempts.get(key) ?? {
      count: 0,
      nextAllowed: 0,
      expiry: scheduler.after(FORGOTTEN_AFTER_MS, undefined, 'login attempts', () => this.#attempts.delete(key)),
    };
    this.#attempts.set(key, attempts);
    const turn = Math.max(clock.now(), attempts.nextAllowed);
    if (turn - clock.now() > LONGEST_QUEUE_MS) return 'too many';
    const over = turn + Math.min(FIRST_DELAY_MS * 2 ** attempts.count++, LONGEST_DELAY_MS);
    attempts.nextAllowed = over;
    attempts.expiry.start(FORGOTTEN_AFTER_MS);
    await this.#hold(session, turn);
    if (await check()) {
      attempts.expiry.end();
      this.#attempts.delete(key);
      return 'right';
    }
    await this.#hold(session, over);
    return 'wrong';
  }
}
