import { relocate } from '../../../game/actions/movement.js';
import { savePointOf, setSavePoint } from '../../../game/save-points.js';
import { Character } from '../../../world/character.js';
import { Party } from '../../../world/party.js';
import type { Player } from '../../../world/player.js';
import { Refusal } from '../../../world/refusal.js';
import { Room } from '../../../world/room.js';
import type { RoomFlag } from '../../../world/vocabulary.js';
import { isWalled } from '../../../world/walls.js';
import type { Zone } from '../../../world/zone.js';
import type { Call } from '../../call.js';
import { TYPE } from '../../lua/native.js';
import { type Family, luaFunction } from '../declare.js';
import { partyOrPlayer } from '../instances/current.js';
import { character, integer, number, optional, type Param, text, toggle, WRONG } from '../params.js';
import { roomsIn } from '../places.js';
import { forEachTarget } from '../search.js';
import { onlinePlayer } from '../world-events-attach.js';
import { zoneOrRoom } from '../world-events-monsters.js';

const COORDS = [optional(number('x')), optional(number('z'))] as const;
const NOT_AT_RANDOM: RoomFlag[] = ['private', 'solitary', 'staff'];

const destination = <const W extends string>(special: readonly W[]): Param<Zone | Room | W> => ({
  ...zoneOrRoom,
  special,
  read(call, index) {
    const given = text().read(call, index);
    return special.find((word) => given !== WRONG && word === given.toLowerCase()) ?? zoneOrRoom.read(call, index);
  },
});

function anyRoom(call: Call, zone: Zone): Room | undefined {
  call.run.spend(zone.rooms.size * (1 + zone.walls.size));
  const isOpen = (room: Room): boolean =>
    !room.isTemplate && !isWalled(room) && !NOT_AT_RANDOM.some((flag) => room.is(flag));
  return call.world.random.pick([...zone.rooms].filter(isOpen));
}

/** Of rooms above one another, the first that the area defines. */
function roomAt(call: Call, place: Zone | Room, x = 0, z = 0): Room {
  if (place instanceof Room) return place;
  const room = x || z ? roomsIn(call, [place, x, z, x, z])[0] : anyRoom(call, place);
  if (!room) throw new Refusal(`${place.label} has no room ${x || z ? `at [${x}, ${z}]` : 'that is open to players'}`);
  return room;
}

function warp(call: Call, players: Player[], roomFor: (player: Player) => Room | undefined): number {
  let moved = 0;
  forEachTarget(call, players, (player) => {
    const to = roomFor(player);
    if (to && to !== player.room && relocate(player, to)) moved++;
  });
  return moved;
}

/** Left out, it is the party of `ch`. Someone with no party is a party of one. */
export const partyMembers: Param<Player[]> = {
  ...partyOrPlayer('party'),
  optional: true,
  read(call, index) {
    const isLeftOut = call.services.lua.c._lua_type(call.L, index) <= TYPE.nil;
    const given = isLeftOut ? call.player : partyOrPlayer('party').read(call, index);
    if (given === WRONG) return WRONG;
    return given ? [...((given instanceof Party ? given : given.party)?.members ?? [given as Player])] : [];
  },
};

/** `warpparty(room, party)` has no coordinates between the two. */
const lacksCoords = ({ services, L }: Call): boolean => services.lua.c._lua_gettop(L) === 2;
const partyX: Param<number | undefined> = {
  ...COORDS[0],
  type: 'number|PARTY|CH',
  read: (call, index) => (lacksCoords(call) ? undefined : COORDS[0].read(call, index)),
};
const warpedParty: Param<Player[]> = {
  ...partyMembers,
  read: (call, index) => partyMembers.read(call, lacksCoords(call) ? 2 : index),
};

/** A handle, a `gid` or a player's name. */
const anyone: Param<Character | undefined> = {
  ...onlinePlayer,
  read(call, index) {
    const gid = number('who').read(call, index);
    const found = gid === WRONG ? character().read(call, index) : call.world.entities.get(gid);
    return found instanceof Character ? found : onlinePlayer.read(call, index);
  },
};

export const WARPING: Family = {
  title: 'Warping and save points',
  functions: [
    luaFunction({
      name: 'warp',
      params: [destination(['random', 'save', 'savepoint']), ...COORDS],
      acts: true,
      help: 'Sends `ch` to a room, or to `coords` in a zone, where `0, 0` is any open room. `"Random"` is any in their own zone, and `"SavePoint"` their save point. No flag or wall stops it.',
      run(call, to, x, z) {
        warp(call, [call.player], (player) => {
          if (typeof to !== 'string') return roomAt(call, to, x, z);
          return to === 'random' ? anyRoom(call, player.room.zone) : savePointOf(player);
        });
      },
    }),
    luaFunction({
      name: 'warpparty',
      params: [destination(['random', 'savepoint', 'savepointall', 'leader']), partyX, COORDS[1], warpedParty],
      returns: 'integer',
      acts: true,
      help: 'As `warp`, for a party or else that of `ch`, and returns how many moved. The coordinates may be left out. `"Random"` scatters them, `"SavePointAll"` sends each to their own save point, `"SavePoint"` all to that of `ch`, and `"Leader"` all to the leader.',
      run(call, to, x, z, members) {
        if (to === 'random') return warp(call, members, (player) => anyRoom(call, player.room.zone));
        if (to === 'savepointall') return warp(call, members, savePointOf);
        const room =
          to === 'leader' ? members[0]?.room : to === 'savepoint' ? savePointOf(call.player) : roomAt(call, to, x, z);
        return warp(call, members, () => room);
      },
    }),
    luaFunction({
      name: 'savepoint',
      params: [zoneOrRoom, ...COORDS],
      acts: true,
      help: "Sets where `ch` wakes after dying: a room, or `coords` in a zone. It is saved. For a room of an instance's copy, it is the exit.",
      run(call, place, x = 0, z = 0) {
        // Here `0, 0` is a place like any other, if the zone has a room there.
        const [exact] = place instanceof Room ? [] : roomsIn(call, [place, x, z, x, z]);
        setSavePoint(call.player, exact ?? roomAt(call, place, x, z));
      },
    }),
    luaFunction({
      name: 'getsavepoint',
      params: [optional(integer('type', 0, 2))],
      returns: 'any',
      help: "The room that is the save point of `ch`, or with `type` its zone's key (0), x (1) or z (2). Until one is set, it is where `recall` leads.",
      run(call, type) {
        const room = savePointOf(call.player);
        return type === undefined ? room : [room.zone.key, ...(room.def.coords ?? [0, 0])][type];
      },
    }),
    luaFunction({
      name: 'pcblockmove',
      params: [anyone, toggle()],
      returns: 'boolean',
      acts: true,
      help: 'Stops a player or a mob from walking, fleeing, recalling or travelling by portal or spell, until it is turned off or they die or log out. Progs can still move them. False if they are not in the game.',
      run(_, ch, on) {
        if (ch) ch.rooted = on;
        return !!ch;
      },
    }),
  ],
};
