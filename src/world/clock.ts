/** Milliseconds since 1970, never going back. */
export interface Clock {
  now(): number;
}

/** Reads the date once and counts from there, so that setting the system clock moves no timer. */
export const steadyClock: Clock = { now: () => performance.timeOrigin + performance.now() };

export class VirtualClock implements Clock {
  constructor(public time: number) {}

  now(): number {
    return this.time;
  }
}
