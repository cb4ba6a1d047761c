/** An instance's named timers. The one called `instance` is its time limit. */
import type { Instance } from '../../world/instance.js';
import { Refusal } from '../../world/refusal.js';
import type { Timer, TimerSource } from '../../world/scheduler.js';
import { notify } from './callbacks.js';
import { countDown, TIME_LIMIT, titleOf } from './countdown.js';
import { watchIdle } from './idle.js';
import { closeInstance, markForDelete } from './life-cycle.js';

export const MOST_NAMED_TIMERS = 1000;

/** Keeps the instance in step with a timer, whoever has set it again or ended it. */
function follow(instance: Instance, timer: Timer): void {
  if (instance.closing) return;
  if (timer.pending) instance.timers.set(timer.label, timer);
  else instance.timers.delete(timer.label);
  if (timer.label !== TIME_LIMIT) return;
  countDown(instance);
  watchIdle(instance);
}

function setTimer(instance: Instance, name: string, delay: number, action: (timer: Timer) => void): Timer {
  const timer = instance.world.scheduler.after(delay, instance, name, action);
  timer.onChange = () => follow(instance, timer);
  follow(instance, timer);
  return timer;
}

/** A period counts from when the timer was due, so that a ferry keeps to the clock. Times lost in a stall are skipped. */
function goRound(instance: Instance, timer: Timer, period: number): void {
  const late = Math.max(0, instance.world.clock.now() - timer.due);
  if (period) timer.start(period - (late % period));
  else follow(instance, timer);
}

function expire(instance: Instance, timer: Timer): void {
  const repeated = instance.repeat > 0;
  goRound(instance, timer, instance.repeat * 1000);
  const { order } = timer;
  notify(instance, 'timerEnd', [TIME_LIMIT, true]);
  const next = instance.timers.get(TIME_LIMIT);
  // The prog may have set a new limit, or made the instance repeat or stop repeating.
  if (!instance.isLive || (next && next.order !== order)) return;
  if (!instance.repeat) closeInstance(instance, `${titleOf(instance)} has ended: its time is up.`);
  else if (!repeated) goRound(instance, timer, instance.repeat * 1000);
}

/** Sets the limit, or sets it again. */
export function startTimeLimit(instance: Instance, delay: number, source?: TimerSource): void {
  const timer =
    instance.timers.get(TIME_LIMIT)?.start(delay) ??
    setTimer(instance, TIME_LIMIT, delay, (fired) => expire(instance, fired));
  timer.source = source;
}

export function setRepeat(instance: Instance, seconds: number): void {
  instance.repeat = seconds;
  watchIdle(instance);
}

/** False if the name is taken. Times are in milliseconds, and a period of 0 fires once. */
export function startTimer(
  instance: Instance,
  name: string,
  delay: number,
  period: number | undefined,
  source: TimerSource,
): boolean {
  if (name === TIME_LIMIT) {
    if (period !== undefined) setRepeat(instance, period / 1000);
    startTimeLimit(instance, delay, source);
    return true;
  }
  if (instance.timers.has(name)) return false;
  if (instance.timers.size >= MOST_NAMED_TIMERS)
    throw new Refusal(`an instance can have ${MOST_NAMED_TIMERS} timers at most`);
  setTimer(instance, name, delay, (timer) => {
    goRound(instance, timer, period ?? 0);
    notify(instance, 'timerEnd', [name, true]);
  }).source = source;
  return true;
}

/** Stopping the time limit calls no `timerEnd`, and ends an instance that does not repeat. */
export function stopTimer(instance: Instance, name: string): boolean {
  const timer = instance.timers.get(name);
  if (!timer) return false;
  timer.end();
  if (name !== TIME_LIMIT) notify(instance, 'timerEnd', [name, false]);
  else if (!instance.repeat) markForDelete(instance);
  return true;
}
