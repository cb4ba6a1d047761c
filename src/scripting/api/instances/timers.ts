import { countDown, millisecondsLeft, TIME_LIMIT } from '../../../game/instances/countdown.js';
import { setRepeat, startTimer, stopTimer } from '../../../game/instances/timers.js';
import { cronTimes } from '../../../world/cron.js';
import type { Call } from '../../call.js';
import { type Family, luaFunction } from '../declare.js';
import { integer, optional, shortText, toggle } from '../params.js';
import { duration } from '../waiting.js';
import { closeMarkedAfter, current, seconds, sourceOf } from './current.js';

const name = shortText('name');
const repeat = optional(seconds('repeat'));

function start(call: Call, label: string, milliseconds: number, period: number | undefined): boolean {
  return startTimer(current(call), label, duration(call, milliseconds), period && period * 1000, sourceOf(call));
}

function untilSecondOfHour({ world }: Call, second: number): number {
  const now = world.clock.now();
  const next = cronTimes(`${second % 60} ${Math.floor(second / 60) % 60} * * * *`, world.settings.timezone)(now);
  return (next as number) - now;
}

export const INSTANCE_TIMERS: Family = {
  title: "An instance's timers",
  functions: [
    luaFunction({
      name: 'startInstanceFutureTimer',
      params: [name, seconds(), repeat],
      returns: 'boolean',
      acts: true,
      help: 'Has `timerEnd(name, true)` called later, and then every `repeat` seconds. It returns false if a timer of that name is pending. The name `"instance"` sets the time limit anew.',
      run: (call, label, delay, period) => start(call, label, delay * 1000, period),
    }),
    luaFunction({
      name: 'startInstanceSecondOfHourTimer',
      params: [name, integer('second', 0, 3600), repeat],
      returns: 'boolean',
      acts: true,
      help: "As `startInstanceFutureTimer`, for the next time that the clock of the world's `timezone` reaches that second of the hour.",
      run: (call, label, second, period) => start(call, label, untilSecondOfHour(call, second), period),
    }),
    luaFunction({
      name: 'checkInstanceTimer',
      params: [name],
      returns: 'integer',
      help: 'The seconds left on a timer, rounded up, or 0 if there is none.',
      run: (call, label) => Math.ceil(millisecondsLeft(current(call), label) / 1000),
    }),
    luaFunction({
      name: 'stopInstanceTimer',
      params: [name],
      returns: 'boolean',
      acts: true,
      help: 'Cancels a timer, if it is pending, and calls `timerEnd(name, false)`. Stopping `"instance"` calls nothing, and ends an instance that does not repeat.',
      run(call, label) {
        closeMarkedAfter(call);
        return stopTimer(current(call), label);
      },
    }),
    luaFunction({
      name: 'stopAllInstanceTimers',
      params: [],
      acts: true,
      help: 'Stops each timer, and the time limit last.',
      run(call) {
        const instance = current(call);
        closeMarkedAfter(call);
        for (const label of [...instance.timers.keys()]) {
          call.run.checkTime();
          if (label !== TIME_LIMIT && !call.run.stopped) stopTimer(instance, label);
        }
        stopTimer(instance, TIME_LIMIT);
      },
    }),
    luaFunction({
      name: 'setInstancePersistence',
      params: [seconds()],
      help: 'Makes the time limit come again after that many seconds, in place of ending the instance; 0 undoes it. Nothing is saved.',
      run: (call, period) => setRepeat(current(call), period),
    }),
    luaFunction({
      name: 'isInstancePersistent',
      params: [],
      returns: 'boolean',
      help: 'Whether the time limit repeats.',
      run: (call) => current(call).repeat > 0,
    }),
    luaFunction({
      name: 'showInstanceTime',
      params: [toggle('shown')],
      acts: true,
      help: 'Shows or hides the countdown.',
      run(call, shown) {
        const instance = current(call);
        instance.showsTime = shown;
        countDown(instance);
      },
    }),
  ],
};
