/** eAthena's names for what Vana's functions do. Its instance ids are `gid`s. */
import { relocate } from '../../../game/actions/movement.js';
import { audienceOf, TIME_LIMIT } from '../../../game/instances/countdown.js';
import { setIdleTimeout } from '../../../game/instances/idle.js';
import { isConnected } from '../../../game/instances/members.js';
import { startTimeLimit } from '../../../game/instances/timers.js';
import type { Instance, InstanceOwner } from '../../../world/instance.js';
import { Party } from '../../../world/party.js';
import { Player } from '../../../world/player.js';
import type { Call } from '../../call.js';
import { TYPE } from '../../lua/native.js';
import { Many, type Result } from '../../values.js';
import { announceTo, STYLE } from '../athena/announcing.js';
import { type Family, luaFunction } from '../declare.js';
import { integer, mobTemplate, optional, type Param, readParam, text } from '../params.js';
import { forEachTarget } from '../search.js';
import {
  create,
  liveInstance,
  partyOrPlayer,
  playerOf,
  seconds,
  sourceOf,
  type Template,
  template,
} from './current.js';
import { attachTo, destroy, keyOfRoom, roomOrKey } from './life.js';
import { afterSpot, SPOT_HELP, spot } from './spots.js';

const OWNER_TYPE = { none: 0, character: 1, party: 2 } as const;
const FAILURE = { badType: -1, noOwner: -2, refused: -3, exists: -4 } as const;

const isLeftOut = ({ services, L }: Call, index: number): boolean => services.lua.c._lua_type(L, index) <= TYPE.nil;

/** The current one unless given. */
const id: Param<Instance | undefined> = {
  ...liveInstance('id'),
  optional: true,
  read: (call, index) => (isLeftOut(call, index) ? call.instance : liveInstance('id').read(call, index)),
};

function instanceCreate(call: Call, wanted: Template, given: Party | Player | undefined, type?: number): Result {
  const { instances } = call.world;
  const who = given ?? (isLeftOut(call, 2) ? playerOf(call) : undefined);
  if (type !== undefined && !Object.values<number>(OWNER_TYPE).includes(type))
    return new Many([FAILURE.badType, 'The owner must be nobody (0), a player (1) or a party (2).']);
  const isForNobody = type === OWNER_TYPE.none || (!who && isLeftOut(call, 2));
  if (!who && !isForNobody) return new Many([FAILURE.noOwner, 'That owner is not in the game.']);
  const holder = who instanceof Party ? who.leader : who;
  const owner: InstanceOwner | undefined = isForNobody
    ? undefined
    : ((type === OWNER_TYPE.character ? undefined : holder?.party) ?? holder?.key);
  const made = create(call, wanted, owner);
  if (typeof made !== 'string') return made.gid;
  const exists = wanted.def.shared
    ? instances.ownedBy(undefined, wanted.key)
    : holder && instances.heldBy(holder, wanted.key);
  return new Many([exists ? FAILURE.exists : FAILURE.refused, made]);
}

/** The room's key is read as it is meant in the instance that is given after it. */
function warpAll(call: Call): number {
  const { run } = call;
  const [instance, own] = [readParam(id, call, afterSpot(call, 1)), run.instance];
  if (!instance) return 0;
  run.instance = instance;
  try {
    const [to, players] = [readParam(spot, call, 1), audienceOf(instance)];
    forEachTarget(call, players, (player) => relocate(player, to));
    return players.length;
  } finally {
    run.instance = own;
  }
}

/** Declared for help and `check`, and read by the function itself. */
const unread = <T>(param: Param<T>): Param<undefined> => ({ ...param, read: () => undefined });

export const ATHENA_INSTANCES: Family = {
  title: "eAthena's instances",
  functions: [
    luaFunction({
      name: 'instance_create',
      params: [template, optional(partyOrPlayer('owner')), optional(integer('type'))],
      returns: 'integer, string?',
      acts: true,
      help: 'As `createInstance`, for a party or a player, and returns the `gid`. `type` is 0 for nobody, 1 for the player alone or 2 for their party. On failure it returns a number and the reason: -1 another type, -2 no such owner, -3 a condition or a limit, -4 the owner has one.',
      run: instanceCreate,
    }),
    luaFunction({
      name: 'instance_destroy',
      params: [id],
      returns: 'boolean',
      acts: true,
      help: 'As `markForDelete`, if it is live. Here and below, `id` is a `gid`, a handle or a key; 0, -1 or nothing is the current instance.',
      run(call, instance) {
        if (instance) destroy(call, instance);
        return !!instance;
      },
    }),
    luaFunction({
      name: 'instance_attach',
      params: [liveInstance('id')],
      returns: 'boolean, string?',
      help: 'The same as `setInstance`.',
      run: attachTo,
    }),
    luaFunction({
      name: 'instance_id',
      params: [optional(liveInstance('key'))],
      returns: 'integer',
      help: 'The `gid` of the current instance, or of the one that `isInstance` finds; -1 if there is none.',
      run(call, named) {
        const isNamed = call.services.lua.c._lua_type(call.L, 1) === TYPE.string;
        return (isNamed ? named : (call.instance ?? playerOf(call)?.room.instance))?.gid ?? -1;
      },
    }),
    luaFunction({
      name: 'instance_set_timeout',
      params: [seconds('alive'), seconds('idle'), id],
      returns: 'boolean',
      acts: true,
      help: 'Sets the time limit, and how long it may stand empty, in seconds from now. 0 removes either.',
      run(call, alive, idle, instance) {
        if (!instance) return false;
        if (alive) startTimeLimit(instance, alive * 1000, sourceOf(call));
        else instance.timers.get(TIME_LIMIT)?.end();
        setIdleTimeout(instance, idle);
        return true;
      },
    }),
    luaFunction({
      name: 'instance_announce',
      params: [{ ...id, optional: false }, text(), ...STYLE],
      variadic: true,
      acts: true,
      help: 'As `mapannounce`, to the players inside it.',
      run: (call, instance, ...message) => announceTo(call, instance?.playersInside ?? [], ...message),
    }),
    luaFunction({
      name: 'instance_npcname',
      params: [mobTemplate(), id],
      returns: 'CH?',
      help: "The instance's own mob with that key, as a handle for `donpcevent` and the like.",
      run(call, { live }, instance) {
        call.run.spend(live.size);
        return instance && [...live].find((mob) => mob.room.instance === instance);
      },
    }),
    luaFunction({
      name: 'instance_warpall',
      params: [unread(spot), unread(id)],
      variadic: true,
      returns: 'integer',
      acts: true,
      help: `Moves all who are inside it or registered, and returns how many. ${SPOT_HELP}`,
      run: warpAll,
    }),
    luaFunction({
      name: 'instance_check_party',
      params: [
        { ...optional(partyOrPlayer('party')), optional: false },
        optional(integer('amount', 0)),
        optional(integer('minLevel', 0)),
        optional(integer('maxLevel', 0)),
      ],
      returns: 'boolean',
      help: 'Whether a party has at least `amount` connected members, all within those levels. A player stands for their party, or for a party of one.',
      run(_, given, amount = 1, least = 1, most = Number.POSITIVE_INFINITY) {
        const members = given instanceof Player ? (given.party?.members ?? [given]) : (given?.members ?? []);
        const present = members.filter(isConnected);
        return !!given && present.length >= amount && present.every(({ level }) => level >= least && level <= most);
      },
    }),
    luaFunction({
      name: 'has_instance',
      params: [roomOrKey, id],
      returns: 'ROOM?',
      help: "The copy of that room in the instance, or with no `id` in the current one or `ch`'s, if there is one.",
      run(call, given, instance) {
        const key = keyOfRoom(given);
        const room = isLeftOut(call, 2) ? call.roomWithKey(key) : instance?.rooms.get(key);
        return room?.instance?.isLive ? room : undefined;
      },
    }),
  ],
};
