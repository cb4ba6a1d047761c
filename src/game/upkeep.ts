import { SUNRISE, SUNSET } from '../world/calendar.js';
import type { Player } from '../world/player.js';
import type { World } from '../world/world.js';
import type { Zone } from '../world/zone.js';
import { act } from './messages.js';
import { animate } from './pulses.js';
import { resetZone } from './resets.js';
import { SYSTEMS } from './systems.js';
import { isOutdoors } from './visibility.js';

const SKY: Record<number, string> = { [SUNRISE]: 'The sun comes up.', [SUNSET]: 'The last of the daylight goes.' };

function burnLight(player: Player): void {
  const [item] = player.wearing('light');
  const hours = item?.def.hours;
  if (!item || !hours) return;
  item.alter({ hours: hours - 1 });
  if (hours === 2) act({ actor: player, item }, '$p gutters.');
  if (hours === 1) act({ actor: player, item }, '$p goes out.', "$n's light goes out.");
}

function passHour(world: World): void {
  const sky = SKY[world.calendar.hour];
  for (const player of [...world.players.values()]) {
    if (sky && isOutdoors(player.room)) player.send(sky);
    if (player.link) burnLight(player);
  }
}

/** Sets the zone's resets going at its own interval, in place of any that were. */
export function scheduleResets(zone: Zone): void {
  const { clock, scheduler } = zone.world;
  zone.resetTimer?.end();
  if (!zone.def.reset) return;
  const interval = zone.def.reset * 1000;
  zone.resetTimer = scheduler.after(interval, zone, 'reset', (timer) => {
    timer.start(interval);
    if (zone.awakeSince(clock.now() - interval)) resetZone(zone);
  });
}

/** Call once saved state is back in the world, so that resets add only what is missing. */
export function startUpkeep(world: World): void {
  for (const start of SYSTEMS) start(world);
  for (const zone of world.zones.values()) {
    for (const entity of [zone, ...zone.rooms]) animate(entity);
    resetZone(zone);
    scheduleResets(zone);
  }
  world.scheduler.after(world.calendar.untilNextHour, undefined, 'game hour', (timer) => {
    timer.start(world.calendar.untilNextHour);
    passHour(world);
  });
}
