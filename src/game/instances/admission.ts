/** Who may open an instance or join one. Each reason is a sentence that a prog can pass on to the player. */
import { z } from 'zod';
import type { Instance, InstanceDef, InstanceOwner } from '../../world/instance.js';
import type { Player } from '../../world/player.js';
import { Slice } from '../../world/slice.js';
import type { World } from '../../world/world.js';
import { describeSpan, titleOf } from './countdown.js';

const COOLDOWNS = new Slice('instanceCooldowns', () => ({ since: [] as [key: string, time: number][] }), {
  since: z.tuple([z.string(), z.number()]),
});

/** Those of them who are in the game. */
export function playersOf(world: World, owner: InstanceOwner | undefined): Player[] {
  if (typeof owner === 'object') return [...owner.members];
  const player = world.players.get(owner ?? '');
  return player ? [player] : [];
}

/** The milliseconds left of each of a player's cooldowns, by the template's key. */
export function cooldownsOf(player: Player): Map<string, number> {
  const { clock, library } = player.world;
  const left = COOLDOWNS.of(player).since.map(([key, time]): [string, number] => [
    key,
    (library.get('instances', key)?.cooldown ?? 0) * 1000 - Math.max(0, clock.now() - time),
  ]);
  return new Map(left.filter(([, milliseconds]) => milliseconds > 0));
}

export function noteAdmission({ key, def, admitted, world }: Instance, player: Player): void {
  if (admitted.has(player.key)) return;
  admitted.add(player.key);
  if (!def.cooldown) return;
  const running = cooldownsOf(player);
  const state = COOLDOWNS.edit(player);
  state.since = [...state.since.filter(([each]) => each !== key && running.has(each)), [key, world.clock.now()]];
}

function whyUnfit(player: Player, key: string, { name = key, minLevel, maxLevel }: InstanceDef): string | undefined {
  const wait = cooldownsOf(player).get(key);
  if (minLevel && player.level < minLevel) return `${player.name} must be level ${minLevel} or more for ${name}.`;
  if (maxLevel && player.level > maxLevel) return `${player.name} must be level ${maxLevel} or less for ${name}.`;
  return wait ? `${player.name} cannot enter ${name} again for ${describeSpan(wait)}.` : undefined;
}

/** Why there is no space for this many more copied rooms, if there is not. */
export function whyNoSpace({ instances, settings }: World, rooms: number): string | undefined {
  const most = settings.limits.instanceRooms;
  return instances.copiedRooms + rooms > most ? `The limit of ${most} rooms in all copies is reached.` : undefined;
}

function whyNotClaim(world: World, key: string, def: InstanceDef): string | undefined {
  if (world.instances.ownedBy(undefined, key)) return `${titleOf({ key, def })} is under way already.`;
  const rival = def.rooms.map((room) => world.rooms.get(room)?.claimedBy).find(Boolean);
  return rival && `${titleOf({ key, def })} needs a room that ${rival.name} is using.`;
}

function whyNotCopy(world: World, key: string, def: InstanceDef, players: Player[]): string | undefined {
  const { instances, settings } = world;
  const holder = players.find((player) => instances.heldBy(player, key));
  if (holder) return `${holder.name} has a copy of ${def.name ?? key} already.`;
  if (instances.withKey(key).size >= def.copies)
    return `${titleOf({ key, def })} is full: its limit is ${def.copies} at once. Try again later.`;
  if (instances.all.size >= settings.limits.instances)
    return `The limit of ${settings.limits.instances} instances in all is reached. Try again later.`;
  return whyNoSpace(world, def.rooms.length);
}

/** With no owner, only the limits apply. */
export function whyNotOpen(
  world: World,
  key: string,
  def: InstanceDef,
  owner: InstanceOwner | undefined,
): string | undefined {
  const players = playersOf(world, owner);
  const obstacle = def.shared ? whyNotClaim(world, key, def) : whyNotCopy(world, key, def, players);
  if (obstacle || !players.length) return obstacle;
  const title = titleOf({ key, def });
  if (players.length < def.minPlayers) return `${title} needs a group of ${def.minPlayers} or more.`;
  if (def.maxPlayers && players.length > def.maxPlayers) return `${title} admits ${def.maxPlayers} at most.`;
  return players.map((player) => whyUnfit(player, key, def)).find(Boolean);
}

/** For one who was not there when it opened. */
export function whyNotJoin(instance: Instance, player: Player): string | undefined {
  const { key, def, admitted } = instance;
  if (admitted.has(player.key)) return undefined;
  if (def.maxPlayers && admitted.size >= def.maxPlayers)
    return `${titleOf(instance)} admits ${def.maxPlayers} at most.`;
  return whyUnfit(player, key, def);
}
