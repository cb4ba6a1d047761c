import type { Item } from '../../world/item.js';
import { Slice } from '../../world/slice.js';
import { describeSpan } from '../instances/countdown.js';
import { setItemTimer } from '../item-timers.js';
import { actTo } from '../messages.js';

const RENTAL = new Slice('rental', () => ({ rented: false }));
const LABEL = 'rental warning';
/** How long before the end the renter is told, earliest first. */
const WARNINGS_MS = [3_600_000, 600_000, 60_000];

/** Binds an object to whoever has it, until it vanishes. */
export function rent(item: Item, renter: string, seconds: number): void {
  RENTAL.edit(item).rented = true;
  item.alter({ owner: renter, flags: [...new Set([...item.def.flags, 'nodrop', 'nouncurse'] as const)] });
  setItemTimer(item, seconds);
  watchRental(item);
}

/** Sets the next warning, if it is rented. */
export function watchRental(item: Item): void {
  if (!RENTAL.of(item).rented) return;
  const { clock, scheduler } = item.world;
  const { expires = 0 } = item.def;
  item.pulses?.get(LABEL)?.end();
  const ahead = WARNINGS_MS.find((each) => expires - each > clock.now());
  if (!ahead) return;
  const warn = (): void => {
    const { carrier, def } = item;
    // A prog may have changed its timer since.
    if (carrier && def.expires === expires)
      actTo([carrier], 'Your rental of $p ends in $t.', { actor: carrier, item, text: describeSpan(ahead) });
    if (item.ingame) watchRental(item);
  };
  item.pulses ??= new Map();
  item.pulses.set(LABEL, scheduler.at(expires - ahead, item, LABEL, warn));
}
