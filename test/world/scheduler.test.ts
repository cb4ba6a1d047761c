import fc from 'fast-check';
import { expect, it } from 'vitest';
import { VirtualClock } from '../../src/world/clock.js';
import { Scheduler } from '../../src/world/scheduler.js';

it('gives timers by due time, then in the order set, whatever was cancelled or set again', () => {
  const step = fc.record({ delay: fc.nat(5), again: fc.option(fc.nat(30)), cancel: fc.option(fc.nat(30)) });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 200, size: 'max' }), (steps) => {
      const scheduler = new Scheduler(new VirtualClock(0));
      const timers = [];
      const model = new Map();
      for (const { delay, again, cancel } of steps) {
        const timer = timers[again]?.start(delay) ?? scheduler.after(delay, undefined, 'test', () => {});
        timers.push(timer);
        model.delete(timer);
        model.set(timer, delay);
        timers[cancel]?.end();
        model.delete(timers[cancel]);
      }
      const soonest = scheduler.soonest(20).map(({ id }) => id);
      const taken = [];
      for (let timer = scheduler.takeDue(9); timer; timer = scheduler.takeDue(9)) taken.push(timer.id);
      expect(taken).toEqual([...model].sort((a, b) => a[1] - b[1]).map(([timer]) => timer.id));
      expect(soonest).toEqual(taken.slice(0, 20));
    }),
    { seed: 1 },
  );
});
