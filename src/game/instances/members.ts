/** An instance's registered players, and what happens when they come, go, disconnect and return. */
import type { Character } from '../../world/character.js';
import type { Instance } from '../../world/instance.js';
import { Player } from '../../world/player.js';
import type { Room } from '../../world/room.js';
import type { World } from '../../world/world.js';
import { noteAdmission, whyNotJoin } from './admission.js';
import { instancesWhere, isPartyLeader, notify } from './callbacks.js';
import { showTime } from './countdown.js';
import { watchIdle } from './idle.js';
import { closeMarked } from './life-cycle.js';

/** Those who are linkdead, or on their way out of the game. */
const disconnected = new WeakSet<Player>();

export const isConnected = (player: Player): boolean => !disconnected.has(player);

/** Gives the reason if the player does not meet its conditions. One who is linkdead is registered when they return. */
export function register(instance: Instance, player: Player): string | undefined {
  const refusal = whyNotJoin(instance, player);
  if (refusal) return refusal;
  noteAdmission(instance, player);
  if (isConnected(player)) instance.members.add(player);
  else instance.away.set(player.key, player.room.instance === instance);
  return undefined;
}

export function unregister(instance: Instance, player: Player): boolean {
  // A shared one may run for months, so each passenger's place is freed for the next.
  if (instance.def.shared) instance.admitted.delete(player.key);
  return instance.members.delete(player);
}

export function unregisterAll(instance: Instance): void {
  instance.members.clear();
  instance.away.clear();
  if (instance.def.shared) instance.admitted.clear();
}

/** Losing the link and then logging out is one disconnection. */
function disconnect(player: Player): void {
  if (!isConnected(player)) return;
  disconnected.add(player);
  const instances = instancesWhere(player.world, ({ members }) => members.has(player));
  for (const instance of instances) {
    instance.members.delete(player);
    instance.away.set(player.key, player.room.instance === instance);
  }
  for (const instance of instances) notify(instance, 'playerDisconnect', [player.gid, isPartyLeader(player)], player);
}

/** One who was inside, and has been put out since, is not registered again. */
function comeBack(player: Player): void {
  if (!player.link) return;
  disconnected.delete(player);
  for (const instance of instancesWhere(player.world, ({ away }) => away.has(player.key))) {
    if (!instance.away.get(player.key) || player.room.instance === instance) instance.members.add(player);
    else unregister(instance, player);
    instance.away.delete(player.key);
  }
  if (player.room.instance) showTime(player.room.instance, [player]);
}

/** A player who logs out inside a copy is saved at its exit, and comes back inside if it is still there. */
function noteAbsence({ key, room, world }: Player): void {
  if (room.instance) watchIdle(room.instance);
  if (!room.copy) return;
  room.copy.absent.set(key, room);
  world.instances.returning.set(key, room);
}

function noteLogin(player: Player): void {
  const { key, room, world } = player;
  world.instances.returning.get(key)?.copy?.absent.delete(key);
  world.instances.returning.delete(key);
  // At the very end, since any prog that hears of the logout may still move them.
  player.own({ end: () => noteAbsence(player) });
  if (room.instance) watchIdle(room.instance);
}

function noteMove(ch: Character, from: Room): void {
  if (!(ch instanceof Player)) return;
  const [left, entered] = [from.instance, ch.room.instance];
  if (left !== entered) {
    if (left) watchIdle(left);
    if (entered) watchIdle(entered);
    if (entered && !entered.def.shared) noteAdmission(entered, ch);
    if (entered) showTime(entered, [ch]);
  }
  if (left?.isLive === false || entered?.isLive === false) closeMarked(ch.world);
}

export function startMembers({ events }: World): void {
  // First, while the player still leads their party.
  events.prependListener('logout', disconnect);
  events.on('linkLost', disconnect);
  events.prependListener('login', comeBack);
  events.prependListener('login', noteLogin);
  events.on('reconnect', comeBack);
  events.on('moved', noteMove);
}
