import type { ShopDef } from '../../world/definitions.js';
import type { Mob } from '../../world/mob.js';
import type { Room } from '../../world/room.js';

/** A place to trade. A `petshop` room is one even with nobody behind the counter. */
export interface Shop {
  room: Room;
  keeper?: Mob;
  def: ShopDef;
  /** The room whose mobs it sells as pets. */
  kennel?: Room;
}

/** For a healer or a pet shop that has no `shop` of its own. */
const PLAIN: ShopDef = { buys: [], markup: 100, offer: 0, opens: 0, closes: 23 };

function nextRoom(room: Room): Room | undefined {
  const next = room.key.replace(/\d+$/, (number) => String(Number(number) + 1));
  return next === room.key ? undefined : room.resolve(next);
}

export const isKeeper = (mob: Mob): boolean => (!!mob.def.shop || mob.is('healer')) && !mob.master;

export function shopOf(keeper: Mob): Shop {
  const [{ room }, def] = [keeper, keeper.def.shop ?? PLAIN];
  return { room, keeper, def, kennel: room.resolve(def.petRoom) };
}

export function shopsIn(room: Room): Shop[] {
  const shops = room.mobs.filter((mob) => isKeeper(mob) && !mob.disabled).map(shopOf);
  if (!room.is('petshop') || shops.some(({ def }) => def.petRoom || def.pets)) return shops;
  const [first = { room, def: PLAIN }, ...others] = shops;
  return [{ ...first, kennel: nextRoom(room) }, ...others];
}

const clockTime = (hour: number): string => `${hour % 12 || 12} ${hour % 24 < 12 ? 'am' : 'pm'}`;

/** Why it is not trading, as an act message about its keeper, if it is not. */
export function whyShut({ room, keeper, def: { opens, closes } }: Shop): string | undefined {
  const { hour } = room.world.calendar;
  const isOpen = opens <= closes ? opens <= hour && hour <= closes : opens <= hour || hour <= closes;
  if (!isOpen) return `$N is closed for business until ${clockTime(opens)}.`;
  return keeper?.opponent ? '$N is too busy fighting.' : undefined;
}
