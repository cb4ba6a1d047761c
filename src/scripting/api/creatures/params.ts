/** Earth Eternal names a creature by its id, and takes one that is gone calmly. Here the id is a `gid` or a handle. */
import { Character } from '../../../world/character.js';
import type { Instance } from '../../../world/instance.js';
import { Mob } from '../../../world/mob.js';
import { Refusal } from '../../../world/refusal.js';
import type { Room } from '../../../world/room.js';
import type { Zone } from '../../../world/zone.js';
import type { Call } from '../../call.js';
import { TYPE } from '../../lua/native.js';
import type { Result } from '../../values.js';
import { integer, type Param, readParam, WRONG } from '../params.js';

export const creature = (name = 'cid'): Param<Character | undefined> => ({
  name,
  type: 'CH|integer',
  read(call, index) {
    const handle = call.services.values.handleAt(call.L, index);
    const gid = handle ? (handle.kind ? WRONG : handle.gid) : integer(name).read(call, index);
    if (gid === WRONG) return WRONG;
    const found = call.world.entities.get(gid);
    if (handle && found && !(found instanceof Character)) return WRONG;
    return found instanceof Character && call.reaches(found) ? found : undefined;
  },
});

/** A player reads as absent, since these functions steer mobs alone. */
export const npcId = (name = 'cid'): Param<Mob | undefined> => ({
  ...creature(name),
  read(call, index) {
    const found = creature(name).read(call, index);
    return found === WRONG || found instanceof Mob ? found : undefined;
  },
});

export const idOf = (ch: Character | undefined): number => ch?.gid ?? 0;

/** Where these functions look: the current instance, or outside one the zone. */
export const stageOf = (call: Call): Instance | Zone => call.instance ?? call.here.zone;

export function roomsOfStage(call: Call): Room[] {
  const rooms = [...stageOf(call).rooms.values()];
  call.run.spend(rooms.length);
  return rooms.filter((room) => !room.isTemplate);
}

export const isInPlay = (mob: Mob): boolean => !mob.dying && !mob.disabled;

/** The living mobs of one kind on the stage, oldest first. */
export function livingOf(call: Call, key: string): Mob[] {
  return roomsOfStage(call)
    .flatMap((room) => room.mobs.filter((mob) => mob.key === key && isInPlay(mob)))
    .sort((a, b) => a.gid - b.gid);
}

const MOST_ARGUMENTS = 16;

/** The arguments from `from` on, as they can be handed to another script: handles, and copies of plain values. */
export function passedOn({ services: { lua, values }, L }: Call, from: number): Result[] {
  const count = Math.min(MOST_ARGUMENTS, lua.c._lua_gettop(L) - from + 1);
  return Array.from({ length: count }, (_, offset) =>
    lua.c._lua_type(L, from + offset) === TYPE.userdata
      ? values.entityAt(L, from + offset)
      : values.storableAt(L, from + offset),
  );
}

/** A sequence, each member read by `param`. */
export const listOf = <T>(param: Param<T>, most: number): Param<T[]> => ({
  ...param,
  type: 'table',
  read(call, index) {
    const { c } = call.services.lua;
    if (c._lua_type(call.L, index) !== TYPE.table) return WRONG;
    const members: T[] = [];
    const at = c._lua_gettop(call.L) + 1;
    while (c._lua_rawgeti(call.L, index, BigInt(members.length + 1)) !== TYPE.nil) {
      if (members.length === most) throw new Refusal(`${param.name} can list ${most} at most`);
      members.push(readParam(param, call, at));
      c._lua_settop(call.L, at - 1);
    }
    c._lua_settop(call.L, at - 1);
    return members;
  },
});
