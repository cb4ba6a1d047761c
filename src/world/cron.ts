import { Cron } from 'croner';

const LONGEST_PHRASE = 200;
const CRON_PHRASE = 'minute, hour, day, month and weekday as cron has them, such as "30 18 * * sat"';

/** Given no function to call, croner sets no timer of its own. */
const parse = (phrase: string, timezone: string): Cron => new Cron(phrase, { timezone, mode: '5-or-6-parts' });

/** Gives the first time after `time` that matches the phrase, if any does. */
export function cronTimes(phrase: string, timezone: string): (time: number) => number | undefined {
  const cron = parse(phrase, timezone);
  return (time) => cron.nextRun(new Date(time))?.getTime();
}

/** What the phrase should have been, if it is not one of cron's. */
export function cronMistake(phrase: string): string | undefined {
  // Croner would take text with a colon for a date.
  if (phrase.length > LONGEST_PHRASE || phrase.includes(':')) return CRON_PHRASE;
  try {
    return cronTimes(phrase, 'UTC')(0) === undefined ? 'a time that comes; no month has that day' : undefined;
  } catch {
    return CRON_PHRASE;
  }
}

export function isTimezone(timeZone: string): boolean {
  try {
    return !!new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return false;
  }
}
