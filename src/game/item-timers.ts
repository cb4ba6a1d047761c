import type { Item } from '../world/item.js';
import { fire } from '../world/triggers.js';
import { actTo, actToRoom } from './messages.js';

const LABEL = 'expire';

/** Removes an object. What players have held, and what is precious, is left where it was. */
export function dissolve(item: Item): void {
  const { holder } = item;
  const rescue = (container: Item): void => {
    for (const inner of [...container.items]) {
      if (inner.worthSaving || inner.is('precious')) inner.moveTo(holder);
      else rescue(inner);
    }
  };
  rescue(item);
  item.extract();
}

function expire(item: Item): void {
  item.alter({ expires: 0 });
  const outcome = fire(item, 'expire', { ch: item.carrier, obj: item });
  if (outcome === 'stop' || !item.ingame || item.def.expires) return;
  const { holder, carrier } = item;
  const message = item.def.type === 'corpse' ? '$t rots away.' : '$t crumbles to nothing.';
  dissolve(item);
  if (item.is('unseen')) return;
  if (carrier) actTo([carrier], message, { text: item.name });
  else if (holder.kind === 'room') actToRoom(holder, message, { text: item.name });
}

/** Seconds until it vanishes; 0 if it never will. */
export function secondsLeft(item: Item): number {
  const { expires } = item.def;
  return expires ? Math.max(1, Math.ceil((expires - item.world.clock.now()) / 1000)) : 0;
}

/** 0 stops the timer. The moment is saved, so time passes for it while its owner is away. */
export function setItemTimer(item: Item, seconds: number): void {
  item.alter({ expires: seconds ? item.world.clock.now() + seconds * 1000 : 0 });
  watchExpiry(item);
}

/** Makes the scheduler agree with the object. */
export function watchExpiry(item: Item): void {
  const { timer, expires } = item.def;
  const running = item.pulses?.get(LABEL);
  if (expires === undefined) {
    if (timer) setItemTimer(item, timer);
  } else if (!expires) running?.end();
  else if (!running?.pending || Math.abs(running.due - expires) > 1) {
    running?.end();
    item.pulses ??= new Map();
    item.pulses.set(
      LABEL,
      item.world.scheduler.after(Math.max(0, expires - item.world.clock.now()), item, LABEL, () => expire(item)),
    );
  }
}
