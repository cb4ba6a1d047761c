import type { Clock } from './clock.js';

export const GAME_HOUR_MS = 60_000;
export const SUNRISE = 6;
export const SUNSET = 20;
export const SEASONS = ['spring', 'summer', 'autumn', 'winter'] as const;
const DAYS_IN_SEASON = 30;
const FIRST_HOUR = 8;

/** Game time: an hour a minute, counted from a moment that is saved, so it goes on while the server is down. */
export class Calendar {
  /** When the first day began. A new world opens in the morning. */
  epoch: number;

  constructor(private readonly clock: Clock) {
    this.epoch = Math.floor(clock.now()) - FIRST_HOUR * GAME_HOUR_MS;
  }

  get #elapsed(): number {
    return Math.max(0, this.clock.now() - this.epoch);
  }

  get #days(): number {
    return Math.floor(this.#elapsed / GAME_HOUR_MS / 24);
  }

  get untilNextHour(): number {
    return GAME_HOUR_MS - (this.#elapsed % GAME_HOUR_MS);
  }

  /** 0 to 23. */
  get hour(): number {
    return Math.floor(this.#elapsed / GAME_HOUR_MS) % 24;
  }

  /** Of the season, from 1. */
  get day(): number {
    return (this.#days % DAYS_IN_SEASON) + 1;
  }

  get season(): (typeof SEASONS)[number] {
    return SEASONS[Math.floor(this.#days / DAYS_IN_SEASON) % SEASONS.length] ?? 'spring';
  }

  get year(): number {
    return Math.floor(this.#days / DAYS_IN_SEASON / SEASONS.length) + 1;
  }

  get isNight(): boolean {
    const { hour } = this;
    return hour < SUNRISE || hour >= SUNSET;
  }

  /** Whether a moon that is up for the first half of every `period` hours is up now. */
  moonIsUp(period: number): boolean {
    return Math.floor(this.#elapsed / GAME_HOUR_MS) % period < period / 2;
  }
}
