import { cronTimes } from '../../world/cron.js';
import type { TriggerDef } from '../../world/definitions.js';
import type { Timer } from '../../world/scheduler.js';
import { fireEach } from '../../world/triggers.js';
import type { World } from '../../world/world.js';
import { listenersOf, type Subscriber, subscribersTo } from './listeners.js';

/** One for each `clock` trigger, however many mobs have it. */
interface Alarm {
  trigger: TriggerDef;
  timer: Timer;
}

const clocks = new WeakMap<World, Map<string, Alarm>>();

function setAlarm(world: World, subscriber: Subscriber, trigger: TriggerDef): Alarm {
  const timeAfter = cronTimes(trigger.phrase ?? '', world.settings.timezone);
  // Counting on from the present means that times missed in a stall are not made up.
  const nextTime = (): number => timeAfter(world.clock.now()) ?? Number.POSITIVE_INFINITY;
  const timer = world.scheduler.at(nextTime(), subscriber.zone, 'clock', () => {
    timer.startAt(nextTime());
    for (const listener of listenersOf(subscriber))
      fireEach(listener, 'clock', { text: trigger.phrase }, [alarm.trigger]);
  });
  const alarm = { trigger, timer };
  return alarm;
}

/** Makes the scheduler agree with the definitions and the time zone. A trigger whose phrase is unchanged keeps its timer. */
export function setClocks(world: World): void {
  const { timezone } = world.settings;
  const old = clocks.get(world) ?? new Map<string, Alarm>();
  const alarms = new Map<string, Alarm>();
  for (const subscriber of subscribersTo(world, 'clock')) {
    const { source, zone } = subscriber;
    for (const trigger of source.triggers.get('clock') ?? []) {
      let key = [zone.gid, source === zone ? '' : source.key, timezone, trigger.phrase].join('\n');
      while (alarms.has(key)) key += '\n';
      const kept = old.get(key);
      const alarm = kept?.timer.pending ? kept : setAlarm(world, subscriber, trigger);
      const { file = '', line = 0 } = world.progs.sourceOf(trigger.prog) ?? {};
      alarm.trigger = trigger;
      alarm.timer.source = { prog: trigger.prog, file, line };
      alarms.set(key, alarm);
      old.delete(key);
    }
  }
  for (const { timer } of old.values()) timer.end();
  clocks.set(world, alarms);
}
