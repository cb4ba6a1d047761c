import { whyNoSpace, whyNotJoin } from '../../../game/instances/admission.js';
import { watchIdle } from '../../../game/instances/idle.js';
import { furnish, markForDelete, termsOf } from '../../../game/instances/life-cycle.js';
import { resetRoom, restock } from '../../../game/resets.js';
import { hint } from '../../../text/suggest.js';
import type { Instance } from '../../../world/instance.js';
import { Refusal } from '../../../world/refusal.js';
import type { Room } from '../../../world/room.js';
import { describeValue, numberOf, type TagValue } from '../../../world/tags.js';
import type { Call } from '../../call.js';
import { Many, type Result } from '../../values.js';
import { type Family, type LuaFunction, luaFunction } from '../declare.js';
import { either, integer, key, optional, room, roomHandle, storable, text, toggle } from '../params.js';
import {
  closeMarkedAfter,
  create,
  current,
  liveInstance,
  makeCurrent,
  playerOf,
  seconds,
  template,
} from './current.js';

export const roomOrKey = either(roomHandle(), key('room', 'room'));
export const keyOfRoom = (given: Room | string): string => (typeof given === 'string' ? given : given.key);

export function attachTo(call: Call, instance: Instance | undefined): Result {
  const player = playerOf(call);
  const isNewcomer = instance && player && instance.isHeldBy(player) && player.room.instance !== instance;
  const refusal = isNewcomer ? whyNotJoin(instance, player) : undefined;
  if (refusal) return new Many([false, refusal]);
  if (instance) makeCurrent(call, instance);
  return !!instance;
}

export function destroy(call: Call, instance: Instance): void {
  markForDelete(instance);
  closeMarkedAfter(call);
}

function addMap(call: Call, wanted: string): Room {
  const [instance, { world }] = [current(call), call];
  const [present, original] = [instance.rooms.get(wanted), world.rooms.get(wanted)];
  if (present) return present;
  if (!original) throw new Refusal(`there is no room "${wanted}"${hint(wanted, world.rooms.keys())}`);
  if (instance.def.shared && original.isTemplate) throw new Refusal(`room "${wanted}" exists only in private copies`);
  const rival = instance.def.shared ? original.claimedBy : undefined;
  if (rival?.isLive) throw new Refusal(`room "${wanted}" is claimed by ${rival.label}`);
  const crowded = instance.def.shared ? undefined : whyNoSpace(world, 1);
  if (crowded) throw new Refusal(crowded);
  rival?.rooms.delete(wanted);
  const added = instance.add(original);
  furnish(instance, [added]);
  watchIdle(instance);
  return added;
}

function respawning(name: string, help: string, respawn: (room: Room) => void): LuaFunction {
  return luaFunction({
    name,
    params: [optional(room())],
    acts: true,
    help,
    run(call, only) {
      const instance = current(call);
      if (only && only.instance !== instance) throw new Refusal(`${only.label} is not part of ${instance.label}`);
      for (const each of only ? [only] : [...instance.rooms.values()]) {
        call.run.checkTime();
        if (each.ingame && !call.run.stopped) respawn(each);
      }
    },
  });
}

const asNumber = (value: TagValue | undefined): number | undefined => {
  const number = typeof value === 'string' && value.trim() ? Number(value) : numberOf(value);
  return Number.isFinite(number) ? number : undefined;
};

/** In the order of their constants' values. */
const READINGS: [constant: string, help: string, read: (value: TagValue | undefined) => Result][] = [
  ['type_bool', 'as a boolean, false if missing', (value) => value === true || value === 'true' || !!asNumber(value)],
  ['type_int', 'as an integer, `nil` if missing', (value) => asNumber(value) && Math.trunc(asNumber(value) as number)],
  ['type_num', 'as a number, `nil` if missing', asNumber],
  [
    'type_str',
    'as text, empty if missing',
    (value = '') => (typeof value === 'object' && 'table' in value ? value : describeValue(value)),
  ],
];

export const LIFE: Family = {
  title: 'Instances',
  constants: Object.fromEntries(
    READINGS.map(([name, help], value) => [name, { value, help: `\`getInstanceVariable\` reads it ${help}.` }]),
  ),
  functions: [
    luaFunction({
      name: 'createInstance',
      params: [
        template,
        optional(seconds()),
        optional(toggle('showTimer')),
        optional(either(seconds('repeat'), toggle())),
      ],
      returns: 'INSTANCE?, string?',
      acts: true,
      help: "Opens an instance for `ch`'s party, or `ch` alone, calls its `beginInstance`, and makes it current. It moves and registers nobody. What is left out comes from the template; 0 seconds is no limit, and `repeat` is in seconds. If a condition or a limit forbids it, it returns `nil` and a sentence for the player.",
      run(call, wanted, limit, showTimer, period) {
        const usual = termsOf(wanted.def);
        const time = limit ?? usual.time;
        const repeat = period === true ? time : Number(period ?? usual.repeat);
        const player = playerOf(call);
        const owner = player ? (player.party ?? player.key) : call.instance?.owner;
        const made = create(call, wanted, owner, { time, repeat, countdown: showTimer ?? usual.countdown });
        return typeof made === 'string' ? new Many([undefined, made]) : made;
      },
    }),
    luaFunction({
      name: 'isInstance',
      params: [liveInstance('key')],
      returns: 'boolean',
      help: "Whether it is live: the copy that the run is in, else `ch`'s, or the shared one.",
      run: (_, instance) => !!instance,
    }),
    luaFunction({
      name: 'setInstance',
      params: [liveInstance('key')],
      returns: 'boolean, string?',
      help: 'Makes the instance that `isInstance` finds current, if there is one. If `ch` joined its party late and does not meet its conditions, it returns false and the reason.',
      run: attachTo,
    }),
    luaFunction({
      name: 'revertInstance',
      params: [],
      help: 'Makes the instance that was current before this one current again, or none if there was none.',
      run({ run }) {
        run.instance = run.previousInstance;
      },
    }),
    luaFunction({
      name: 'markForDelete',
      params: [],
      acts: true,
      help: 'Ends the current instance. It calls nothing more, and its rooms last until this run ends or waits.',
      run: (call) => destroy(call, current(call)),
    }),
    luaFunction({
      name: 'setInstanceReset',
      params: [toggle('resets')],
      help: "Whether a shared instance's rooms are tidied and reset when it ends, as they are unless told.",
      run(call, resets) {
        current(call).resetsAfter = resets;
      },
    }),
    luaFunction({
      name: 'addInstanceMap',
      params: [roomOrKey],
      returns: 'ROOM',
      acts: true,
      help: 'Adds a room to the current instance: a shared one claims it, and a private one gets a copy.',
      run: (call, given) => addMap(call, keyOfRoom(given)),
    }),
    luaFunction({
      name: 'isInstanceMap',
      params: [roomOrKey],
      returns: 'boolean',
      help: "Whether the room is one of the current instance's.",
      run: (call, given) =>
        typeof given === 'string' ? current(call).rooms.has(given) : given.instance === current(call),
    }),
    respawning(
      'respawnInstanceMobs',
      'Brings back the mobs that are missing from one of its rooms, or from all.',
      (each) => restock(each, each.def.mobs, []),
    ),
    respawning('respawnInstanceReactors', 'Likewise for objects, and puts doors and containers as they were.', (each) =>
      resetRoom(each, []),
    ),
    luaFunction({
      name: 'setInstanceVariable',
      params: [text('name'), storable()],
      help: 'The same as `instance.TAG[name] = value`.',
      run: (call, name, value) => current(call).tags.set(name, value),
    }),
    luaFunction({
      name: 'getInstanceVariable',
      params: [text('name'), optional(integer('type', 0, READINGS.length - 1))],
      returns: 'any',
      help: 'Reads `instance.TAG[name]` as text, or as `type_int`, `type_num` or `type_bool` says. A table stays a table.',
      run: (call, name, type = -1) => READINGS.at(type)?.[2](current(call).tag(name)),
    }),
    luaFunction({
      name: 'deleteInstanceVariable',
      params: [text('name')],
      help: 'The same as `instance.TAG[name] = nil`.',
      run: (call, name) => current(call).tags.set(name, undefined),
    }),
  ],
};
