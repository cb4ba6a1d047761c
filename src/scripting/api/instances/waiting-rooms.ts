import { relocate } from '../../../game/actions/movement.js';
import { MOST_QUEUED, Queue, queueAt } from '../../../game/battlegrounds/queue.js';
import { checkQueue, takeFromQueue } from '../../../game/battlegrounds/waiting-rooms.js';
import { stripColour } from '../../../text/colour.js';
import { MOST_GOLD } from '../../../world/character.js';
import type { Entity } from '../../../world/entity.js';
import { Mob } from '../../../world/mob.js';
import type { Player } from '../../../world/player.js';
import { Refusal } from '../../../world/refusal.js';
import type { Call } from '../../call.js';
import type { Result } from '../../values.js';
import { type Family, type LuaFunction, luaFunction } from '../declare.js';
import { integer, optional, shortText } from '../params.js';
import { npc } from '../places.js';
import { forEachTarget } from '../search.js';
import { handler, SPOT_HELP, shifted, spot } from './spots.js';

const LONGEST_TITLE = 60;

export const keeper = optional(npc());

function keeperOf(call: Call, given: Entity = call.self): Mob {
  if (!(given instanceof Mob)) throw new Refusal(`only a mob can keep a queue, not ${given.label}`);
  return given;
}

export function requireQueue(call: Call, given: Entity | undefined): Queue {
  const mob = keeperOf(call, given);
  const queue = queueAt(mob);
  if (!queue) throw new Refusal(`${mob.label} has no queue; open one with waitingroom`);
  return queue;
}

/** Leaves their `gid`s and their number where eAthena's scripts look for them. */
export function noteTaken({ world }: Call, name: string, players: Player[]): void {
  world.tempVars.set(name, { table: players.map(({ gid }, index) => [index + 1, gid]) });
  world.tempVars.set(`${name}num`, players.length);
}

function onQueue(name: string, help: string, act: (queue: Queue) => unknown): LuaFunction {
  return luaFunction({
    name,
    params: [keeper],
    returns: 'boolean',
    acts: true,
    help,
    run(call, given) {
      const queue = queueAt(keeperOf(call, given));
      if (queue) act(queue);
      return !!queue;
    },
  });
}

const STATES = new Map<number, [meaning: string, read: (queue: Queue) => Result]>([
  [0, ['how many are waiting', ({ players }) => players.length]],
  [1, ['the limit', ({ terms }) => terms.limit]],
  [2, ['the trigger count', ({ terms }) => terms.trigger]],
  [3, ['whether the event is disabled', ({ disabled }) => Number(disabled)]],
  [4, ['the title', ({ terms }) => terms.title]],
  [16, ['the event', ({ terms }) => terms.event?.label ?? '']],
  [32, ['whether it is full', ({ players, capacity }) => Number(players.length >= capacity)]],
  [33, ['whether the trigger count is reached', ({ players, terms }) => Number(players.length >= terms.trigger)]],
  [34, ['the lowest level', ({ terms }) => terms.minLevel]],
  [35, ['the highest, or 0', ({ terms }) => (Number.isFinite(terms.maxLevel) ? terms.maxLevel : 0)]],
  [36, ['the fee', ({ terms }) => terms.fee]],
]);

export const WAITING_ROOMS: Family = {
  title: 'Waiting rooms',
  functions: [
    luaFunction({
      name: 'waitingroom',
      params: [
        shortText('title'),
        integer('limit', 1, MOST_QUEUED + 1),
        handler('event'),
        optional(integer('trigger', 0, MOST_QUEUED)),
        optional(integer('fee', 0, MOST_GOLD)),
        optional(integer('minLevel', 0)),
        optional(integer('maxLevel', 0)),
      ],
      returns: 'boolean',
      actor: true,
      acts: true,
      help: 'Opens a queue at the actor, unless it has one. `limit` counts the actor. When a player joins and `trigger` are waiting, or else when it is full, `event` runs with that player as `ch`: a prog, or `"key::name"` as for `doevent`. The fee is taken when a player is called.',
      run(call, title, limit, event, wanted, fee = 0, minLevel = 1, highest) {
        const mob = keeperOf(call);
        if (stripColour(title).length > LONGEST_TITLE)
          throw new Refusal(`title is past the limit of ${LONGEST_TITLE} characters`);
        if (wanted && wanted > limit) throw new Refusal(`trigger must be at most the limit of ${limit}, not ${wanted}`);
        const [trigger, maxLevel] = [wanted || Math.max(1, limit - 1), highest || Number.POSITIVE_INFINITY];
        return !queueAt(mob) && !!new Queue(mob, { title, limit, trigger, event, fee, minLevel, maxLevel });
      },
    }),
    onQueue(
      'delwaitingroom',
      'Closes the queue of the actor, or of `npc`. These four return whether there was one.',
      (queue) => queue.end(),
    ),
    onQueue('kickwaitingroomall', 'Empties the queue, and leaves it open.', (queue) => queue.clear()),
    onQueue('disablewaitingroomevent', 'Keeps its event from running. Players can still join.', (queue) => {
      queue.disabled = true;
    }),
    onQueue('enablewaitingroomevent', 'Lets its event run again, and runs it now if enough are waiting.', (queue) => {
      queue.disabled = false;
      checkQueue(queue);
    }),
    luaFunction({
      name: 'getwaitingroomstate',
      params: [integer('type'), keeper],
      returns: 'integer|string',
      help: `By \`type\`: ${[...STATES].map(([type, [meaning]]) => `${type} ${meaning}`).join('; ')}. Yes and no are 1 and 0. With no queue it is -1.`,
      run(call, type, given) {
        const [, read] = STATES.get(type) ?? [];
        if (!read) throw new Refusal(`type must be one of ${[...STATES.keys()].join(', ')}, not ${type}`);
        const queue = queueAt(keeperOf(call, given));
        return queue ? read(queue) : -1;
      },
    }),
    luaFunction({
      name: 'warpwaitingpc',
      params: [spot, shifted(optional(integer('count', 0)))],
      variadic: true,
      returns: 'CH[]',
      actor: true,
      acts: true,
      help: `Moves those who have waited longest in the actor's queue, as many as its trigger count unless told, and returns them. Their \`gid\`s go in \`TEMPVAR.warpwaitingpc\`, and their number in \`TEMPVAR.warpwaitingpcnum\`. ${SPOT_HELP}`,
      run(call, to, count) {
        const queue = requireQueue(call, undefined);
        const players = takeFromQueue(queue, count ?? queue.terms.trigger);
        forEachTarget(call, players, (player) => relocate(player, to));
        noteTaken(call, 'warpwaitingpc', players);
        return players.filter(({ ingame }) => ingame);
      },
    }),
  ],
};
