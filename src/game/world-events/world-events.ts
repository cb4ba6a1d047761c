import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import type { TriggerType } from '../../world/trigger-types.js';
import { fireEach, type TriggerEvent } from '../../world/triggers.js';
import type { World } from '../../world/world.js';
import { principalOf } from '../groups.js';
import { stopwatchesOf } from '../timers/stopwatch.js';
import { setClocks } from './clocks.js';
import { type Listener, listenersTo } from './listeners.js';

/** A mob in a private copy hears only what happens there, and a zone's copy hears that in place of the real zone. */
function broadcast(type: TriggerType, ch: Player, event: TriggerEvent = {}): void {
  const { copy } = ch.room;
  for (const listener of listenersTo(ch.world, type)) {
    const own = listener.location?.copy;
    const standIn = listener.kind === 'zone' ? copy?.zones.get(listener.key) : undefined;
    if (!own || own === copy) fireEach(standIn ?? listener, type, { ...event, ch });
  }
}

function onDeath(victim: Character, killer: Character | undefined): void {
  const principal = killer && principalOf(killer);
  if (victim instanceof Player) broadcast('playerdeath', victim, { other: killer });
  if (!(principal instanceof Player) || principal === victim) return;
  if (victim instanceof Player) broadcast('playerkill', principal, { other: victim });
  else broadcast('mobkill', principal, { other: victim, text: victim.key });
}

export function startWorldEvents({ events }: World): void {
  events.on('login', (player) => player.link?.resumed || broadcast('login', player));
  events.on('logout', (player) => broadcast('logout', player));
  events.on('levelup', (player) => broadcast('levelup', player, { numbers: [player.level] }));
  events.on('death', onDeath);
  events.on('moved', (ch, from) => {
    if (!(ch instanceof Player) || ch.room.zone === from.zone) return;
    // A copy that has closed is gone by the time that its players arrive at the exit.
    const other = from.zone.ingame ? from.zone : ch.world.zones.get(from.zone.key);
    broadcast('enterzone', ch, { text: ch.room.zone.key, other });
  });
}

/** Call when the world has booted or its areas have changed. `initialised` had an `init` trigger before the change. */
export function followDefinitions(world: World, initialised: ReadonlySet<Listener> = new Set()): void {
  setClocks(world);
  for (const watch of stopwatchesOf(world)) watch.followTriggers();
  for (const listener of listenersTo(world, 'init')) if (!initialised.has(listener)) fireEach(listener, 'init', {});
}
