import { type Errand, MOST_TIMERS, SavedTimers, type TimerHolder } from '../../game/timers/saved-timers.js';
import { Mob } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import type { Timer } from '../../world/scheduler.js';
import { Zone } from '../../world/zone.js';
import { type Call, present } from '../call.js';
import type { Prog } from '../progs.js';
import { type Family, type LuaFunction, luaFunction } from './declare.js';
import { number, optional, type Param, player, prog } from './params.js';
import { AREA, playersIn, zone } from './places.js';
import { duration } from './waiting.js';

const LONGEST_MS = 10 * 365 * 86_400_000;
const INSTRUCTIONS_PER_PLAYER = 40;
const milliseconds = number('milliseconds');

function holderFor(call: Call, given: Player | undefined): TimerHolder {
  const ch = given ?? call.frame.ch;
  return ch instanceof Player ? present(ch) : (call.instance ?? call.world);
}

const timersOf = (holder: TimerHolder, { source }: Prog): Timer[] => SavedTimers.of(holder).running(source.id);

function delayOf(call: Call, wanted: number): number {
  if (wanted > LONGEST_MS) throw new Refusal('a timer can be set ten years ahead at most');
  return duration(call, wanted);
}

/** Returns how many of them had room for it. */
function add(call: Call, holders: TimerHolder[], wanted: number, called: Prog): number {
  const { self, subject, room } = call.frame;
  const delay = delayOf(call, wanted);
  const setter = self instanceof Mob ? self : undefined;
  const errand: Errand = {
    prog: called.source.id,
    ...call.services.runs.lineOf(call.run),
    mob: setter?.key,
    zone: (subject instanceof Zone ? subject : room?.zone)?.key,
  };
  call.run.spend(holders.length * INSTRUCTIONS_PER_PLAYER);
  return holders.filter((holder) => SavedTimers.of(holder).add(delay, errand, setter)).length;
}

/** Returns how many of them had any. */
function remove(call: Call, players: Player[], called: Prog): number {
  call.run.spend(players.length * INSTRUCTIONS_PER_PLAYER);
  const found = players.map((each) => timersOf(each, called)).filter((timers) => timers.length);
  for (const timer of found.flat()) timer.end();
  return found.length;
}

/** The three functions for the players of an area or of a map. Their first parameters say which. */
function forPlayers<const P extends readonly Param<unknown>[]>(
  prefix: string,
  where: string,
  params: P,
  find: (call: Call, place: { [K in keyof P]: P[K] extends Param<infer T> ? T : never }) => Player[],
): LuaFunction[] {
  const declare = (
    name: string,
    more: Param<unknown>[],
    help: string,
    act: (call: Call, players: Player[], called: Prog, wanted: number) => number,
  ): LuaFunction => ({
    name: prefix + name,
    params: [...params, ...more, prog()],
    returns: 'integer',
    acts: true,
    help,
    run: (call, ...args) =>
      act(call, find(call, args as Parameters<typeof find>[1]), args.at(-1) as Prog, args.at(-2) as number),
  });
  return [
    declare(
      'timer',
      [milliseconds],
      `Sets a timer for each player in ${where}, and returns how many got one.`,
      (call, players, called, wanted) => add(call, players, wanted, called),
    ),
    declare(
      'timer2',
      [milliseconds],
      `As \`${prefix}timer\`, in place of any that they have for that prog.`,
      (call, players, called, wanted) => {
        // A bad time must be refused before anything is removed.
        delayOf(call, wanted);
        remove(call, players, called);
        return add(call, players, wanted, called);
      },
    ),
    declare(
      'deltimer',
      [],
      `Cancels all timers for that prog of each player in ${where}, and returns how many had any.`,
      remove,
    ),
  ];
}

export const TIMERS: Family = {
  title: 'Saved timers',
  functions: [
    luaFunction({
      name: 'addtimer',
      params: [milliseconds, prog(), optional(player())],
      returns: 'integer',
      acts: true,
      help: `Runs a prog later, once, with the player as \`ch\` and the default object, and the mob that set it as \`self\`. It survives a logout or a restart. With no player it is the world's, or the current instance's. Returns 1, or 0 if the player has ${MOST_TIMERS.player} already, or the world ${MOST_TIMERS.world}.`,
      run: (call, wanted, called, ch) => add(call, [holderFor(call, ch)], wanted, called),
    }),
    luaFunction({
      name: 'deltimer',
      params: [prog(), optional(player())],
      returns: 'boolean',
      acts: true,
      help: 'Cancels the first timer that was set for that prog, if there is one.',
      run(call, called, ch) {
        const [timer] = timersOf(holderFor(call, ch), called);
        timer?.end();
        return !!timer;
      },
    }),
    luaFunction({
      name: 'addtimercount',
      params: [prog(), milliseconds, optional(player())],
      returns: 'boolean',
      acts: true,
      help: 'Postpones the first timer that was set for that prog, if there is one. A negative time brings it forward.',
      run(call, called, more, ch) {
        const [timer] = timersOf(holderFor(call, ch), called);
        timer?.start(delayOf(call, Math.max(0, timer.due + more - call.world.clock.now())));
        return !!timer;
      },
    }),
    ...forPlayers('area', "a rectangle of the rooms' `coords`", AREA, playersIn),
    ...forPlayers('map', 'the zone', [zone()], (_, [within]) => [...within.players]),
    luaFunction({
      name: 'globaltimer',
      params: [milliseconds, prog()],
      returns: 'integer',
      acts: true,
      help: 'Sets a timer for each player in the game, and returns how many got one.',
      run: (call, wanted, called) => add(call, [...call.world.players.values()], wanted, called),
    }),
  ],
};
