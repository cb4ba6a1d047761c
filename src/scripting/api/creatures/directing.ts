/** Finding and steering other creatures. */
import { mindOf } from '../../../game/creatures/minds.js';
import { areEnemies, setTarget, targetOf } from '../../../game/creatures/sides.js';
import { orderWalk } from '../../../game/creatures/walking.js';
import { closeColour } from '../../../text/colour.js';
import type { Character } from '../../../world/character.js';
import type { Mob } from '../../../world/mob.js';
import { Refusal } from '../../../world/refusal.js';
import { Room } from '../../../world/room.js';
import type { Call } from '../../call.js';
import { Script } from '../../script.js';
import type { Result } from '../../values.js';
import { type Family, type LuaFunction, luaFunction } from '../declare.js';
import { current } from '../instances/current.js';
import { either, mobTemplate, number, optional, room, shortText, text, toggle } from '../params.js';
import { isInRectangle } from '../places.js';
import { creature, idOf, livingOf, npcId, passedOn, roomsOfStage } from './params.js';

export const isBusy = (ch: Character): boolean => !!ch.activity || ch.readyAt > ch.world.clock.now();

/** A creature that is gone gives 0. */
function asking(name: string, returns: string, help: string, answer: (ch: Character) => Result): LuaFunction {
  return luaFunction({
    name,
    params: [optional(creature())],
    returns,
    help: `${help} Without \`cid\` it asks of the actor.`,
    run(call, given) {
      const ch = call.services.lua.c._lua_gettop(call.L) ? given : call.self;
      return ch ? answer(ch) : 0;
    },
  });
}

function finding(name: string, help: string, accepts?: (mob: Mob, call: Call) => boolean): LuaFunction {
  return luaFunction({
    name,
    params: [mobTemplate()],
    returns: 'integer',
    help,
    run: (call, { key }) => idOf(livingOf(call, key).find((mob) => accepts?.(mob, call) ?? true)),
  });
}

function targeting(name: string, help: string): LuaFunction {
  return luaFunction({
    name,
    params: [npcId(), optional(creature('target'))],
    acts: true,
    help,
    run: (_, mob, target) => mob && setTarget(mob, target),
  });
}

function requireFunction(script: unknown, name: string, whose: string): Script {
  if (script instanceof Script && script.defines(name)) return script;
  throw new Refusal(script ? `the prog of ${whose} has no function "${name}"` : `${whose} has no prog to call`);
}

function enterMind(call: Call, mob: Mob | undefined, name: string, args: Result[], abandons = false): boolean {
  const mind = mob && mindOf(mob);
  if (!mob?.ingame) return false;
  const script = requireFunction(mind, name, mob.label);
  if (abandons) for (const run of [...script.runs]) if (run !== call.run) call.services.runs.kill(run);
  script.call(name, args, mob, { ch: call.frame.ch, other: call.frame.self });
  return true;
}

export function tellStage(call: Call, message: string): void {
  const players = roomsOfStage(call).flatMap((each) => each.players);
  call.run.spend(players.length * 10);
  for (const player of players) player.send(message);
}

export const DIRECTING: Family = {
  title: 'Directing creatures',
  functions: [
    luaFunction({
      name: 'countalive',
      params: [mobTemplate()],
      returns: 'integer',
      help: 'How many mobs of that kind are alive in the current instance, or outside one in the zone.',
      run: (call, { key }) => livingOf(call, key).length,
    }),
    finding('get_npc_id', 'The `gid` of the oldest of those, or 0.'),
    finding('find_cdef', 'The same as `get_npc_id`.'),
    finding(
      'get_idle_mob',
      "Likewise, of those that are awake, have no target, and are on the actor's side and of its faction.",
      (mob, { actor }) =>
        mob !== actor &&
        !targetOf(mob) &&
        mob.position !== 'sleeping' &&
        !(actor && areEnemies(actor, mob)) &&
        (actor?.kind !== 'mob' || (actor as Mob).def.faction === mob.def.faction),
    ),
    asking('get_cdef', 'string|integer', "The creature's key, or 0 if it is gone.", (ch) => ch.key),
    asking('get_health_percent', 'integer', 'Its health from 0 to 100.', (ch) => ch.hp.percent),
    asking('get_target', 'integer', 'The `gid` of its target, or else of its opponent, or 0.', (ch) =>
      idOf(targetOf(ch)),
    ),
    asking('get_speed', 'integer', 'Its speed, in percent.', (ch) => (ch.kind === 'mob' ? (ch as Mob).speed : 100)),
    asking('cid_is_busy', '0|1', '1 while it uses an ability or recovers from one.', (ch) => Number(isBusy(ch))),
    targeting(
      'set_target',
      'Gives a mob a target, friend or foe, or with 0 none. It starts no fight, but a mob that is in one turns on a new enemy.',
    ),
    targeting('set_other_target', 'The same as `set_target`.'),
    luaFunction({
      name: 'order_walk',
      params: [npcId(), either(number('x'), room()), optional(number('z'))],
      returns: 'boolean',
      acts: true,
      help: 'Has a mob walk the shortest way to the room with those `coords`, or to a room given in their place. It opens doors, waits out fights, and fires its `entry` trigger at each step. False if there is no way.',
      run(call, mob, x, z) {
        if (!(x instanceof Room) && z === undefined) throw new Refusal('give a room, or both x and z');
        const to = x instanceof Room ? x : roomsOfStage(call).find((each) => isInRectangle(each, x, z ?? 0, x, z ?? 0));
        if (!to) throw new Refusal(`there is no room at [${x}, ${z}]`);
        return !!mob && orderWalk(mob, to);
      },
    }),
    luaFunction({
      name: 'ai_script_jump',
      params: [npcId(), text('name'), optional(toggle('abandon'))],
      returns: 'boolean',
      acts: true,
      help: "Starts a global function of a mob's `ai` prog as a run of its own. With `abandon`, the runs that it has are ended first, its main loop too. False if the mob is gone.",
      run: (call, mob, name, abandons) => enterMind(call, mob, name, [], abandons),
    }),
    luaFunction({
      name: 'aiscript_call',
      params: [npcId(), text('name')],
      variadic: true,
      returns: 'boolean',
      acts: true,
      help: 'As `ai_script_jump`, with arguments: handles, and copies of plain values.',
      run: (call, mob, name) => enterMind(call, mob, name, passedOn(call, 3)),
    }),
    luaFunction({
      name: 'instance_call',
      params: [text('name')],
      variadic: true,
      acts: true,
      help: "Starts a global function of the current instance's prog, with arguments as for `aiscript_call`. The caller's actor is `ARGO` there.",
      run(call, name) {
        const { script, label, isLive } = current(call);
        const { ch, self } = call.frame;
        if (isLive) requireFunction(script, name, label).call(name, passedOn(call, 2), undefined, { ch, other: self });
      },
    }),
    luaFunction({
      name: 'chat',
      params: [shortText('name'), shortText('channel'), shortText('message')],
      acts: true,
      help: 'Shows everyone in the current instance, or outside one in the zone, a line of chat from no creature.',
      run: (call, name, channel, message) =>
        tellStage(call, `@c[${channel}]@n ${closeColour(name)}: ${closeColour(message)}`),
    }),
  ],
};
