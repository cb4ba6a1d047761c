import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { Bot } from './bot.mjs';

const LOGINS_AT_ONCE = 40;
const SCATTERING_MOVES = 10;

/** Bots on one server. One that is cut off, or waits 20 seconds for an answer, is dropped for good. */
export class Crowd {
  bots = new Set();
  dropped = 0;

  /** Each logs in as a new character and wanders off a little. */
  static async gather(port, count) {
    const [crowd, limit] = [new Crowd(), pLimit(LOGINS_AT_ONCE)];
    for (let index = 0; index < count; index++) crowd.bots.add(new Bot(port, index));
    await crowd.each(async (bot) => {
      await limit(() => bot.logIn());
      // Its reply is like no other, so whatever the login still had to show is behind it.
      await bot.command('say');
      await bot.command('look');
      for (let moves = 0; moves < SCATTERING_MOVES; moves++) await bot.command('move');
    });
    return crowd;
  }

  each(action) {
    return Promise.all([...this.bots].map((bot, index) => action(bot, index).catch((error) => this.#drop(bot, error))));
  }

  #drop(bot, error) {
    if (++this.dropped <= 3)
      console.error(`${bot.name}: ${error.message}, after ${JSON.stringify(bot.text.slice(-300))}`);
    this.bots.delete(bot);
    bot.hangUp();
  }

  /** Each bot acts `rate` times a second, at a random moment of each slot so as not to fall in step with the server. */
  play({ rate, seconds = Number.POSITIVE_INFINITY, signal }, act) {
    const start = performance.now();
    const end = start + seconds * 1000;
    return this.each(async (bot) => {
      for (let slot = 0; !signal?.aborted; slot++) {
        const [due, now] = [start + ((slot + bot.random.fraction()) * 1000) / rate, performance.now()];
        if (Math.max(due, now) >= end) return;
        if (due > now) await sleep(due - now);
        await act(bot);
      }
    });
  }

  leave() {
    for (const bot of this.bots) bot.hangUp();
  }
}
