import { Instance, type InstanceDef, type InstanceOwner, type Terms } from '../../world/instance.js';
import type { Item } from '../../world/item.js';
import type { Mob } from '../../world/mob.js';
import type { Player } from '../../world/player.js';
import type { Room } from '../../world/room.js';
import type { World } from '../../world/world.js';
import { relocate } from '../actions/movement.js';
import { interrupt } from '../activity.js';
import { disengage } from '../combat/fight.js';
import { animate } from '../pulses.js';
import { resetRoom } from '../resets.js';
import { noteAdmission, playersOf } from './admission.js';
import { titleOf } from './countdown.js';
import { watchIdle } from './idle.js';
import { startTimeLimit } from './timers.js';

/** How long a marked instance waits for a run that has paused. */
const MARKED_MS = 10;

/** Sets a copy's new rooms going. */
export function furnish(instance: Instance, rooms: Room[]): void {
  if (instance.def.shared) return;
  for (const entity of [...instance.zones.values(), ...rooms]) animate(entity);
  for (const room of rooms) if (room.ingame) resetRoom(room);
}

/** A template that repeats and has no time of its own first comes round after one period. */
export const termsOf = ({ time, repeat, countdown }: InstanceDef): Terms => ({
  time: time || repeat,
  repeat,
  countdown,
});

/** Makes an instance, stocks a copy's rooms, and runs its prog and `beginInstance`. It checks no condition. */
export function openInstance(
  world: World,
  key: string,
  def: InstanceDef,
  owner: InstanceOwner | undefined,
  founder?: Player,
  terms = termsOf(def),
): Instance {
  const instance = new Instance(world, key, def, def.shared ? undefined : owner);
  instance.terms = terms;
  instance.repeat = terms.repeat;
  instance.showsTime = terms.countdown;
  for (const player of playersOf(world, owner)) noteAdmission(instance, player);
  if (terms.time) startTimeLimit(instance, terms.time * 1000);
  watchIdle(instance);
  furnish(instance, [...instance.rooms.values()]);
  instance.script = def.prog && instance.ingame ? world.progs.openScript(def.prog, instance) : undefined;
  instance.script?.start('instance', undefined, { ch: founder });
  if (instance.isLive) instance.script?.call('beginInstance', [], undefined, { ch: founder });
  return instance;
}

const heldByPlayers = (item: Item): Item[] => (item.touched ? [item] : item.items.flatMap(heldByPlayers));

function dismiss(mob: Mob): void {
  for (const item of mob.items.flatMap(heldByPlayers)) item.moveTo(mob.room);
  mob.extract();
}

function emptyCopy(room: Room, exit: Room): void {
  // A mob that a prog brought in goes home, and one that it took out was made for the copy and goes with it.
  for (const mob of [...room.mobs]) {
    if (!mob.home?.ingame || mob.home.copy === room.copy) continue;
    disengage(mob);
    mob.placeIn(mob.home);
  }
  for (const item of room.belongings) item.moveTo(exit);
  for (const mob of room.residents.filter((each) => each.room.copy !== room.copy)) dismiss(mob);
}

/** Clears away what appeared during the claim and is nobody's. */
function tidyClaim(room: Room, { gid }: Instance): void {
  for (const mob of [...room.mobs]) if (mob.gid > gid && !mob.home && !mob.master && !mob.worthSaving) mob.extract();
  for (const item of [...room.items]) if (item.gid > gid && !item.worthSaving) item.extract();
  resetRoom(room);
}

/**
 * Ends an instance, and tells those inside why. From a copy, players, their pets and all that players have held go to
 * its exit. From a shared one that names an exit, players, pets and players' corpses do.
 */
export function closeInstance(instance: Instance, reason = `${titleOf(instance)} has ended.`): void {
  if (instance.closing) return;
  instance.closing = true;
  instance.script?.end();
  const { exit, world, def } = instance;
  const rooms = [...instance.rooms.values()].filter((room) => room.ingame);
  const vacated = def.shared && !def.exit ? [] : rooms.filter((room) => room !== exit);
  const players = vacated.flatMap((room) => room.players);
  // Everyone is out before any prog runs, so that none can keep them in or put them back.
  for (const ch of [...players, ...vacated.flatMap((room) => room.mobs.filter((mob) => mob.master))]) {
    disengage(ch);
    ch.placeIn(exit);
  }
  for (const room of vacated) {
    if (!def.shared) emptyCopy(room, exit);
    else for (const corpse of room.items.filter((item) => item.def.owner)) corpse.moveTo(exit);
  }
  instance.extract();
  world.events.emit('instanceClosed', instance);
  if (def.shared && instance.resetsAfter) for (const room of rooms) if (!room.claimedBy) tidyClaim(room, instance);
  for (const player of players) {
    const from = player.lastRoom as Room;
    player.send(reason);
    interrupt(player);
    if (player.ingame && player.room === exit) relocate(player, exit, { arriving: '$n appears.' });
    if (player.ingame && player.room === exit) world.events.emit('moved', player, from);
  }
}

/** The instance is over, but stays whole until `closeMarked`, so that the prog which said so can finish its work. */
export function markForDelete(instance: Instance): void {
  if (!instance.isLive) return;
  instance.world.instances.marked.add(instance);
  instance.world.scheduler.after(MARKED_MS, instance, 'closing', () => closeInstance(instance));
}

const holding = new WeakSet<World>();

/** Keeps marked instances open during something that their closing would upset. */
export function holdingMarked(world: World, action: () => void): void {
  const wasHolding = holding.has(world);
  holding.add(world);
  try {
    action();
  } finally {
    if (!wasHolding) holding.delete(world);
  }
}

/** What the progs at an exit mark in their turn is left to its timer, or they could go round for ever. */
export function closeMarked(world: World): void {
  if (!world.instances.marked.size || holding.has(world)) return;
  holdingMarked(world, () => {
    for (const instance of [...world.instances.marked]) closeInstance(instance);
  });
}
