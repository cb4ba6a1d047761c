import { noteSpawn, spawnedIn } from '../../game/world-events/spawns.js';
import { plain } from '../../text/literal.js';
import { Mob } from '../../world/mob.js';
import { Refusal } from '../../world/refusal.js';
import { Room } from '../../world/room.js';
import type { Zone } from '../../world/zone.js';
import type { Call } from '../call.js';
import { TYPE } from '../lua/native.js';
import { LIMITS } from '../sandbox/limits.js';
import { rename } from './athena/npcs.js';
import { type LuaFunction, luaFunction } from './declare.js';
import { integer, mobTemplate, number, optional, type Param, prog, room, shortText, text, WRONG } from './params.js';
import { roomsIn, zone } from './places.js';
import { purge } from './purging.js';

/** Hercules' ways to ask for a mob's own name. */
const OWN_NAME = /^(--ja--|--en--|)$/;

export const zoneOrRoom: Param<Zone | Room> = {
  name: 'zone',
  type: 'ZONE|ROOM|string',
  refers: ['zone', 'room'],
  read(call, index) {
    const { lua, values } = call.services;
    const key = lua.c._lua_type(call.L, index) === TYPE.string ? plain(lua.string(call.L, index)).toLowerCase() : '';
    const isRoom =
      values.entityAt(call.L, index) instanceof Room || (call.world.rooms.has(key) && !call.world.zones.has(key));
    return isRoom ? room().read(call, index) : zone().read(call, index);
  },
};

/** A prog's id, `"all"`, or `""` for no prog. */
const spawnLabel: Param<(id: string | undefined) => boolean> = {
  name: 'prog',
  type: 'string',
  read(call, index) {
    const label = text().read(call, index);
    if (label === WRONG) return WRONG;
    if (label.toLowerCase() === 'all') return () => true;
    const wanted = label ? call.services.progs.require(label).source.id : undefined;
    return (id) => id === wanted;
  },
};

export function roomsAt(call: Call, place: Zone | Room, x: number, z: number): Room[] {
  if (place instanceof Room) return [place];
  const rooms =
    x || z
      ? roomsIn(call, [place, x, z, x, z])
      : [...place.rooms].filter((each) => !each.isTemplate && !each.is('nomob'));
  if (!rooms.length)
    throw new Refusal(`${place.label} has no room ${x || z ? `at [${x}, ${z}]` : 'that mobs may be in'}`);
  return rooms;
}

export const MONSTERS: LuaFunction[] = [
  luaFunction({
    name: 'monster',
    params: [
      zoneOrRoom,
      number('x'),
      number('z'),
      shortText('name'),
      mobTemplate(),
      optional(integer('count', 1, LIMITS.loads)),
      optional(prog()),
    ],
    returns: 'CH',
    acts: true,
    help: 'Loads mobs into the room with those `coords`; `0, 0` means random rooms, and a room may be given in place of the zone. An empty `name` keeps their own. When one is killed, `prog` runs as this run does, with the killer as `ch` and the mob as `ARGO`. Returns the last.',
    run(call, place, x, z, name, template, count = 1, onDeath) {
      const { world, frame } = call;
      const rooms = roomsAt(call, place, x, z);
      let mob: Mob | undefined;
      for (let made = 0; made < count; made++) {
        const into = world.random.pick(rooms) as Room;
        call.countLoad(template.live.size, into.mobs.length);
        mob = new Mob(template, into);
        if (!OWN_NAME.test(name)) rename(mob, name);
        noteSpawn(mob, { prog: onDeath?.source.id, maker: frame.subject, self: frame.self });
        world.events.emit('spawn', mob);
      }
      return mob;
    },
  }),
  luaFunction({
    name: 'mobcount',
    params: [zone(), optional(spawnLabel)],
    returns: 'integer',
    help: 'How many mobs that `monster` made in the zone with that prog are alive. `"all"`, or nothing, means with any prog, and `""` with none.',
    run: (_, within, accepts = () => true) => spawnedIn(within, accepts).length,
  }),
  luaFunction({
    name: 'killmonster',
    params: [zone(), optional(spawnLabel)],
    returns: 'integer',
    acts: true,
    help: 'Removes the mobs that `mobcount` counts, without running their prog, and returns how many.',
    run(_, within, accepts = () => true) {
      const mobs = spawnedIn(within, accepts);
      for (const mob of mobs) purge(mob);
      return mobs.length;
    },
  }),
];
