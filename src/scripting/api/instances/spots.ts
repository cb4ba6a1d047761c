/** eAthena names a place as a map and two coordinates. Here a room alone will do, so what follows it may shift. */
import { EVENT_LABEL, type Handler } from '../../../game/battlegrounds/handler.js';
import { plain } from '../../../text/literal.js';
import { Room } from '../../../world/room.js';
import type { Call } from '../../call.js';
import { TYPE } from '../../lua/native.js';
import { number, optional, type Param, readParam, shortText, WRONG } from '../params.js';
import { roomsAt, zoneOrRoom } from '../world-events-monsters.js';

export const SPOT_HELP = 'In place of the room it takes a zone and two `coords`, where `0, 0` is any room.';

const hasCoordinates = ({ services, L }: Call, index: number): boolean =>
  [1, 2].every((offset) => services.lua.c._lua_type(L, index + offset) === TYPE.number);

/** The position of the argument that follows the spot at `index`. */
export const afterSpot = (call: Call, index: number): number => index + (hasCoordinates(call, index) ? 3 : 1);

export const spot: Param<Room> = {
  ...zoneOrRoom,
  name: 'room',
  read(call, index) {
    const place = zoneOrRoom.read(call, index);
    if (place === WRONG || place instanceof Room) return place;
    const [x = 0, z = 0] = hasCoordinates(call, index)
      ? ['x', 'z'].map((name, offset) => readParam(number(name), call, index + 1 + offset))
      : [];
    return call.world.random.pick(roomsAt(call, place, x, z)) as Room;
  },
};

/** A parameter that comes after the spot in position `spotIndex`. */
export const shifted = <T>(param: Param<T>, spotIndex = 1): Param<T> => ({
  ...param,
  read: (call, index) => param.read(call, index + afterSpot(call, spotIndex) - spotIndex - 1),
});

/** A prog's id, `"key::name"` as for `doevent`, or nothing. */
export const handler = (name: string): Param<Handler | undefined> =>
  optional({
    name,
    type: 'string',
    refers: ['prog'],
    orName: true,
    read(call, index) {
      const given = shortText(name).read(call, index);
      if (given === WRONG) return WRONG;
      if (!given) return undefined;
      const label = EVENT_LABEL.test(given) ? plain(given) : call.services.progs.require(given).source.id;
      return { label, maker: call.frame.subject, self: call.frame.self };
    },
  });
