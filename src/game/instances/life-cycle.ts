import { Instance, type InstanceDef, type InstanceOwner } from '../../world/instance.js';
import type { Player } from '../../world/player.js';
import type { World } from '../../world/world.js';
import { relocate } from '../actions/movement.js';
import { disengage } from '../combat/fight.js';
import { animate } from '../pulses.js';
import { resetRoom } from '../resets.js';

/** Makes an instance, stocks a copy's rooms, and runs its prog's own text. It checks no condition. */
export function openInstance(
  world: World,
  key: string,
  def: InstanceDef,
  owner: InstanceOwner | undefined,
  founder?: Player,
): Instance {
  const instance = new Instance(world, key, def, owner);
  if (!def.shared) {
    for (const entity of [...instance.zones.values(), ...instance.rooms.values()]) animate(entity);
    for (const room of instance.rooms.values()) if (room.ingame) resetRoom(room);
  }
  instance.script = def.prog && instance.ingame ? world.progs.openScript(def.prog, instance) : undefined;
  instance.script?.start('instance', undefined, { ch: founder });
  return instance;
}

/** Ends an instance. From a copy, players, their pets and all that players have held go to its exit. */
export function closeInstance(instance: Instance, reason: string): void {
  if (instance.closing) return;
  instance.closing = true;
  instance.script?.end();
  const { exit, world } = instance;
  const rooms = instance.def.shared ? [] : [...instance.rooms.values()];
  const players = rooms.flatMap((room) => room.players);
  // Everyone is out before any prog runs, so that none can keep them in or put them back.
  for (const ch of [...players, ...rooms.flatMap((room) => room.mobs.filter((mob) => mob.master))]) {
    disengage(ch);
    ch.placeIn(exit);
  }
  for (const room of rooms) {
    for (const item of room.belongings) item.moveTo(exit);
    // Those that have walked out of it were made for it, and go with it.
    for (const mob of [...room.residents]) if (!mob.worthSaving) mob.extract();
  }
  instance.extract();
  world.events.emit('instanceClosed', instance);
  for (const player of players) {
    player.send(reason);
    if (player.ingame && player.room === exit) relocate(player, exit, { arriving: '$n appears.' });
  }
}

/** A player who logs out inside a copy is saved at its exit, and comes back inside if it is still there. */
export function rememberAbsentees(world: World): void {
  world.events.on('logout', ({ key, room }) => {
    if (!room.copy) return;
    room.copy.absent.set(key, room);
    world.instances.returning.set(key, room);
  });
  world.events.on('login', ({ key }) => {
    world.instances.returning.get(key)?.copy?.absent.delete(key);
    world.instances.returning.delete(key);
  });
}
