import { relocate } from '../../game/actions/movement.js';
import type { Character } from '../../world/character.js';
import type { Room } from '../../world/room.js';
import type { Call } from '../call.js';
import { type Family, type LuaFunction, luaFunction } from './declare.js';
import { LP } from './options.js';
import { options, room, who } from './params.js';
import { findPeople, forEachTarget, requirePeople, scopeOf } from './search.js';

const FILTERS = 'LP_PLRONLY, LP_MOBONLY, LP_ACTIVEONLY, LP_GROUP and LP_NOERR';

function moveAll(call: Call, targets: Character[], to: Room): void {
  forEachTarget(call, targets, (ch) => relocate(ch, to));
}

function goTo(name: string, kind: string, only: number): LuaFunction {
  return luaFunction({
    name,
    params: [who()],
    returns: 'boolean',
    actor: true,
    acts: true,
    help: `The actor goes to a ${kind} anywhere, if there is one.`,
    run(call, target) {
      const [found] = findPeople(call, target, {
        scope: 'world',
        options: only | LP.SEEALL,
        accepts: (ch) => ch !== call.self,
      });
      return !!found && relocate(call.self, found.room);
    },
  });
}

export const MOVING: Family = {
  title: 'Moving',
  functions: [
    luaFunction({
      name: 'transfer',
      params: [who(), room(), options],
      actor: true,
      acts: true,
      help: `Sends a character, or those named in the actor's room, elsewhere. Takes LP_SEEALL, ${FILTERS}.`,
      run: (call, target, to, flags) =>
        moveAll(call, requirePeople(call, target, { scope: 'room', options: flags }), to),
    }),
    luaFunction({
      name: 'movechar',
      params: [who(), room(), options],
      acts: true,
      help: `As \`transfer\`, with no actor and no check of sight. Takes ${FILTERS}.`,
      run: (call, target, to, flags) =>
        moveAll(
          call,
          requirePeople(call, target, { scope: 'room', here: call.frame.room, options: flags | LP.SEEALL }),
          to,
        ),
    }),
    luaFunction({
      name: 'summon',
      params: [who(), options],
      actor: true,
      acts: true,
      help: `Brings characters from anywhere to the actor. Takes LP_ZONEONLY, LP_ALLMOBS, LP_SEEALL, ${FILTERS}.`,
      run(call, target, flags) {
        const { here } = call;
        const search = { scope: scopeOf(flags, 'world'), options: flags };
        const isAway = (ch: Character): boolean => ch.room !== here;
        const away = findPeople(call, target, { ...search, accepts: isAway });
        // Those who are here already are no error.
        moveAll(call, (away.length ? away : requirePeople(call, target, search)).filter(isAway), here);
      },
    }),
    luaFunction({
      name: 'rgoto',
      params: [room()],
      actor: true,
      acts: true,
      help: 'The actor goes to the room, with no message.',
      run: (call, to) => void relocate(call.self, to),
    }),
    goTo('mgoto', 'mob', LP.MOBONLY),
    goTo('pgoto', 'player', LP.PLRONLY),
  ],
};
