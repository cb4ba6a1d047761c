import type { Instance } from '../../world/instance.js';
import { TIME_LIMIT } from './countdown.js';
import { closeInstance } from './life-cycle.js';

const IDLE = 'idle';
/** Seconds, for a copy that nothing else would end. */
const USUAL_IDLE = 600;

function idleSeconds({ idle, def, timers, repeat }: Instance): number {
  return idle ?? (def.shared || (timers.has(TIME_LIMIT) && !repeat) ? 0 : USUAL_IDLE);
}

/** Starts or stops the idle timeout. Call it when players come or go, and when the limits change. */
export function watchIdle(instance: Instance): void {
  const seconds = idleSeconds(instance);
  const running = instance.pulses?.get(IDLE);
  if (!seconds || !instance.isEmpty) running?.end();
  else if (!running?.pending) {
    const timer = instance.world.scheduler.after(seconds * 1000, instance, IDLE, () => {
      if (instance.isEmpty) closeInstance(instance);
    });
    instance.pulses ??= new Map();
    instance.pulses.set(IDLE, timer);
  }
}

export function setIdleTimeout(instance: Instance, seconds: number): void {
  instance.idle = seconds;
  instance.pulses?.get(IDLE)?.end();
  watchIdle(instance);
}
