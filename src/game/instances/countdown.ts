/** What players are told of an instance's time. */
import { capitalise, closeColour } from '../../text/colour.js';
import type { Instance } from '../../world/instance.js';
import type { Player } from '../../world/player.js';

/** The name and the label of the timer that is an instance's time limit. */
export const TIME_LIMIT = 'instance';
const COUNTDOWN = 'countdown';
/** The times left at which players are told, in milliseconds. */
const MOMENTS = [3600, 1800, 600, 300, 60, 30, 10].map((seconds) => seconds * 1000);
const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

export const titleOf = ({ key, def }: Pick<Instance, 'key' | 'def'>): string =>
  capitalise(closeColour(def.name ?? key));

/** In its two largest units: `9 minutes 30 seconds`. */
export function describeSpan(milliseconds: number): string {
  let rest = Math.max(1, Math.round(milliseconds / 1000));
  const largest = UNITS.findIndex(([, size]) => rest >= size);
  const parts = UNITS.slice(largest, largest + 2).flatMap(([unit, size]) => {
    const count = Math.floor(rest / size);
    rest -= count * size;
    return count ? `${count} ${unit}${count === 1 ? '' : 's'}` : [];
  });
  return parts.join(' ');
}

/** Those inside, and those registered wherever they are. */
export const audienceOf = (instance: Instance): Player[] => [
  ...new Set([...instance.members, ...instance.playersInside]),
];

export function millisecondsLeft({ timers, world }: Instance, name: string): number {
  return Math.max(0, (timers.get(name)?.due ?? 0) - world.clock.now());
}

/** Absent if it has no limit, or hides it. */
export function describeTimeLeft(instance: Instance): string | undefined {
  const left = millisecondsLeft(instance, TIME_LIMIT);
  return instance.showsTime && left ? `${describeSpan(left)} left` : undefined;
}

export function showTime(instance: Instance, players: Player[]): void {
  const left = describeTimeLeft(instance);
  if (left && instance.isLive) for (const player of players) player.send(`@Y[${titleOf(instance)}@Y: ${left}]@n`);
}

/** Tells the time now and at each moment to come. Call it whenever the limit changes, or whether it shows. */
export function countDown(instance: Instance): void {
  instance.pulses ??= new Map();
  instance.pulses.get(COUNTDOWN)?.end();
  if (!describeTimeLeft(instance)) return;
  showTime(instance, audienceOf(instance));
  const left = millisecondsLeft(instance, TIME_LIMIT);
  const moment = MOMENTS.find((each) => each < left - 1000);
  if (!moment) return;
  const timer = instance.world.scheduler.after(left - moment, instance, COUNTDOWN, () => countDown(instance));
  instance.pulses.set(COUNTDOWN, timer);
}
