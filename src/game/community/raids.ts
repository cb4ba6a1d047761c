/** A raid begins when an outsider attacks one of a clan's side in its hall, and ends when no raider is left there. */
import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import type { Timer } from '../../world/scheduler.js';
import type { World } from '../../world/world.js';
import { principalOf } from '../groups.js';
import { type Clan, findClan, isOnSideOf } from './clans.js';
import { sendNews } from './info.js';

const LONGEST_RAID_MS = 30 * 60_000;

interface Raid {
  clan: Clan;
  raiders: Set<Player>;
  timer: Timer;
}

/** By clan. Raids are not saved. */
const underWay = new WeakMap<World, Map<string, Raid>>();

export const isRaided = (world: World, clan: Clan): boolean => !!underWay.get(world)?.has(clan.key);

function raidOf(player: Player): Raid | undefined {
  for (const raid of underWay.get(player.world)?.values() ?? []) if (raid.raiders.has(player)) return raid;
  return undefined;
}

export const isRaider = (player: Player): boolean => !!raidOf(player);

function end(world: World, { clan, timer }: Raid): void {
  timer.end();
  underWay.get(world)?.delete(clan.key);
  sendNews(world, 'raiding', `The raid on ${clan.name} is over.`);
}

function begin(raider: Player, clan: Clan): void {
  const { world } = raider;
  const timer = world.scheduler.after(LONGEST_RAID_MS, undefined, `raid on ${clan.key}`, () => end(world, raid));
  const raid = { clan, raiders: new Set([raider]), timer };
  underWay.get(world)?.set(clan.key, raid);
  sendNews(world, 'raiding', `${raider.name} is raiding ${clan.name}!`);
}

function noteFight(ch: Character): void {
  const { world, opponent } = ch;
  const raider = principalOf(ch);
  if (!opponent || !(raider instanceof Player) || raider.room.zone !== ch.room.zone) return;
  for (const [key, { hall }] of world.library.all('clans')) {
    const clan = hall === ch.room.zone.key ? findClan(world, key) : undefined;
    if (!clan || isOnSideOf(raider, clan) || !isOnSideOf(opponent, clan)) continue;
    const raid = underWay.get(world)?.get(key);
    if (raid) raid.raiders.add(raider);
    // A visitor who only hits back starts nothing.
    else if (opponent.opponent !== ch) begin(raider, clan);
  }
}

export function withdrawFromRaid(player: Player): void {
  for (let raid = raidOf(player); raid; raid = raidOf(player)) {
    raid.raiders.delete(player);
    if (!raid.raiders.size) end(player.world, raid);
  }
}

export function watchRaids(world: World): void {
  underWay.set(world, new Map());
  world.events.on('fight', noteFight);
  world.events.on('logout', withdrawFromRaid);
  world.events.on('moved', (ch, from) => ch instanceof Player && ch.room.zone !== from.zone && withdrawFromRaid(ch));
}
