import { relocate } from '../../../game/actions/movement.js';
import { withoutChangeMap } from '../../../game/instances/callbacks.js';
import { isConnected, register, unregister, unregisterAll } from '../../../game/instances/members.js';
import { Instance } from '../../../world/instance.js';
import { Player } from '../../../world/player.js';
import type { Call } from '../../call.js';
import { Many } from '../../values.js';
import { type Family, luaFunction } from '../declare.js';
import { optional, room, text } from '../params.js';
import { forEachTarget } from '../search.js';
import { anyPlayer, current, partyOrPlayer } from './current.js';

const portal = optional(text('portal'));

/** In Vana, an instance's prog that creates the next instance stays in its own, and passes its own players on. */
function passengers(call: Call): Player[] {
  const { owner } = call.run;
  const { members } = current(call);
  return [...(!members.size && owner instanceof Instance ? owner.members : members)];
}

export const PLAYERS: Family = {
  title: "An instance's players",
  functions: [
    luaFunction({
      name: 'addInstancePlayer',
      params: [anyPlayer],
      returns: 'boolean, string?',
      acts: true,
      help: 'Registers a player with the current instance; entering its rooms does not. It returns false and the reason if they are not in the game or do not meet its conditions.',
      run(call, player) {
        const instance = current(call);
        const refusal = player ? register(instance, player) : 'That player is not in the game.';
        return refusal ? new Many([false, refusal]) : true;
      },
    }),
    luaFunction({
      name: 'removeInstancePlayer',
      params: [anyPlayer],
      returns: 'boolean',
      help: 'Unregisters a player, and returns whether they were registered. It does not move them.',
      run: (call, player) => !!player && unregister(current(call), player),
    }),
    luaFunction({
      name: 'removeAllInstancePlayers',
      params: [],
      help: 'Unregisters everyone.',
      run: (call) => unregisterAll(current(call)),
    }),
    luaFunction({
      name: 'getInstancePlayerCount',
      params: [],
      returns: 'integer',
      help: 'How many players are registered.',
      run: (call) => current(call).members.size,
    }),
    luaFunction({
      name: 'getAllInstancePlayerIds',
      params: [],
      returns: 'integer[]',
      help: 'Their `gid`s, in the order added. `instance.members` gives their handles.',
      run: (call) => [...current(call).members].map(({ gid }) => gid),
    }),
    luaFunction({
      name: 'getInstancePlayerId',
      params: [anyPlayer],
      returns: 'integer?',
      help: "A player's `gid`, if they are in the game.",
      run: (_, player) => player?.gid,
    }),
    luaFunction({
      name: 'addInstanceParty',
      params: [optional(partyOrPlayer('party'))],
      returns: 'boolean',
      acts: true,
      help: "Has `partyRemoveMember` and `partyDisband` called for a party, or for a player's. It registers nobody, and returns false if there is no party.",
      run(call, given) {
        const { parties } = current(call);
        const party = given instanceof Player ? given.party : given;
        if (party) parties.add(party);
        return !!party;
      },
    }),
    luaFunction({
      name: 'moveAllPlayers',
      params: [room(), portal],
      acts: true,
      help: 'Moves the registered players, without calling `changeMap`. `portal` is ignored.',
      run: (call, to) =>
        forEachTarget(call, [...current(call).members], (player) =>
          withoutChangeMap(player, () => relocate(player, to)),
        ),
    }),
    luaFunction({
      name: 'passPlayersBetweenInstances',
      params: [room(), portal],
      acts: true,
      help: "As `moveAllPlayers`, with `changeMap`. In an instance's prog that has just created another, it moves the players of its own.",
      run: (call, to) => forEachTarget(call, passengers(call), (player) => relocate(player, to)),
    }),
    luaFunction({
      name: 'getNumPlayers',
      params: [room()],
      returns: 'integer',
      help: 'How many players are in the room, leaving out any who are linkdead or logging out.',
      run: (_, place) => place.players.filter(isConnected).length,
    }),
  ],
};
