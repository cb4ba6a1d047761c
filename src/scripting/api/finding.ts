import { type Family, luaFunction } from './declare.js';
import { LP } from './options.js';
import { character, either, item, key, keyOrName, optional, options, room } from './params.js';
import { findPeople, firstInReach, qualifies } from './search.js';

export const FINDING: Family = {
  title: 'Finding',
  functions: [
    luaFunction({
      name: 'getroom',
      params: [key('room')],
      returns: 'ROOM?',
      help: 'The room with the key.',
      run: (call, wanted) => call.roomWithKey(wanted),
    }),
    luaFunction({
      name: 'getchars',
      params: [room()],
      returns: 'CH[]',
      help: 'Everyone in the room.',
      run: (_, place) => place.people,
    }),
    luaFunction({
      name: 'getmob',
      params: [keyOrName(['mob'], 'who'), optional(room()), options],
      returns: 'CH?',
      help: 'A mob or player by key or name, seen or not, in the room or else anywhere. Takes LP_PLRONLY, LP_MOBONLY, LP_ACTIVEONLY and LP_EXACT.',
      run: (call, who, here, flags) =>
        findPeople(call, who, { scope: here ? 'room' : 'world', here, options: flags | LP.SEEALL })[0],
    }),
    luaFunction({
      name: 'getobj',
      params: [key('object'), optional(either(either(character('holder'), item()), room())), options],
      returns: 'OBJ?',
      help: 'An object with the key in a room, on a character or in a container, or else anywhere. Takes LP_CARRIEDONLY and LP_WORNONLY.',
      run(call, wanted, holder, flags) {
        if (!holder) return firstInReach(call, call.world.itemTemplates.get(wanted)?.live);
        return holder.items.find(
          (each) => each.key === wanted && !(flags & (each.worn ? LP.CARRIEDONLY : LP.WORNONLY)),
        );
      },
    }),
    luaFunction({
      name: 'randchar',
      params: [options, optional(room())],
      returns: 'CH?',
      help: 'Someone in the room other than the actor, at random. Takes LP_SEEALL, LP_PLRONLY and LP_MOBONLY.',
      run(call, flags, place) {
        const allowed = place ? flags | LP.SEEALL : flags;
        return call.world.random.pick(
          (place ?? call.here).people.filter((ch) => ch !== call.frame.self && qualifies(call, ch, allowed)),
        );
      },
    }),
  ],
};
