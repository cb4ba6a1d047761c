import { Stopwatch, stopwatchesOf, type Winding } from '../../game/timers/stopwatch.js';
import type { Entity } from '../../world/entity.js';
import { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import { type Call, present } from '../call.js';
import { type Family, type LuaFunction, luaFunction } from './declare.js';
import { either, integer, optional, type Param, player, toggle, WRONG } from './params.js';
import { npc } from './places.js';
import { duration } from './waiting.js';

/** The default object, unless that has no `timer` trigger and there is an actor. */
function ownNpc(call: Call): Entity {
  const { subject } = call.frame;
  return present(subject.triggers.has('timer') ? subject : (call.actor ?? subject));
}

function attachedPlayer({ frame: { ch } }: Call): Player {
  if (!(ch instanceof Player)) throw new Refusal('there is no player to attach: `ch` must be one');
  return present(ch);
}

/** That of `ch`, if they are attached; else the NPC's own. */
function stopwatchFor({ frame: { ch } }: Call, owner: Entity): Stopwatch {
  return (ch instanceof Player && Stopwatch.find(owner, ch)) || Stopwatch.of(owner, undefined);
}

const winding = (call: Call): Winding => ({ ...call.services.runs.lineOf(call.run), rest: duration(call, 0) });

const flagAlone: Param<boolean> = {
  name: 'npc',
  type: 'boolean|0|1',
  read: (call, index) => (call.services.values.handleAt(call.L, index) ? WRONG : toggle().read(call, index)),
};

/** Hercules lets either of the NPC and the flag be left out. */
function withFlag(
  name: string,
  flag: string,
  help: string,
  act: (call: Call, owner: Entity, flag: boolean) => void,
): LuaFunction {
  return luaFunction({
    name,
    params: [optional(either(flagAlone, npc())), optional(toggle(flag))],
    acts: true,
    help,
    run: (call, first, second = false) =>
      typeof first === 'boolean' ? act(call, ownNpc(call), first) : act(call, first ?? ownNpc(call), second),
  });
}

const toStart = (call: Call, owner: Entity, attach: boolean): Stopwatch =>
  attach ? Stopwatch.of(owner, attachedPlayer(call)) : stopwatchFor(call, owner);

export const STOPWATCHES: Family = {
  title: 'Stopwatches',
  functions: [
    withFlag(
      'initnpctimer',
      'attach',
      "Starts the stopwatch of `npc`, or of the default object, from 0. It fires each `timer` trigger as it passes that trigger's phrase, and is not saved. `initnpctimer(true)` attaches `ch` first.",
      (call, owner, attach) => {
        const watch = toStart(call, owner, attach);
        watch.stop();
        watch.set(0, winding(call));
        watch.start(winding(call));
      },
    ),
    withFlag('startnpctimer', 'attach', 'Resumes the stopwatch. `true` attaches `ch` first.', (call, owner, attach) =>
      toStart(call, owner, attach).start(winding(call)),
    ),
    withFlag('stopnpctimer', 'detach', 'Pauses the stopwatch. `true` also detaches `ch`.', (call, owner, detach) => {
      const watch = stopwatchFor(call, owner);
      if (detach && watch.player) watch.end();
      else watch.stop();
    }),
    luaFunction({
      name: 'setnpctimer',
      params: [integer('milliseconds', 0), optional(npc())],
      acts: true,
      help: 'Sets the stopwatch, running or not. Only the triggers after that time will fire.',
      run: (call, reading, owner = ownNpc(call)) => stopwatchFor(call, owner).set(reading, winding(call)),
    }),
    luaFunction({
      name: 'getnpctimer',
      params: [optional(integer('what', 0, 2)), optional(npc())],
      returns: 'integer',
      help: "0 gives the stopwatch's milliseconds, 1 gives 1 if a trigger is still to fire and else 0, and 2 gives the number of `timer` triggers.",
      run(call, what = 0, owner = ownNpc(call)) {
        const watch = stopwatchFor(call, owner);
        return [watch.elapsed, Number(watch.hasTriggerPending), owner.triggers.get('timer')?.length ?? 0][what];
      },
    }),
    luaFunction({
      name: 'attachnpctimer',
      params: [optional(player())],
      acts: true,
      help: 'Gives the player a stopwatch of their own on the default object, stopped at 0. Runs with them as `ch` then use that one, and its triggers have them as `ch`.',
      run: (call, ch = attachedPlayer(call)) => void Stopwatch.of(ownNpc(call), ch),
    }),
    luaFunction({
      name: 'detachnpctimer',
      params: [optional(npc())],
      acts: true,
      help: "Ends the stopwatch that `ch` is attached to, or with no player as `ch`, every player's.",
      run(call, owner = ownNpc(call)) {
        const { ch } = call.frame;
        for (const watch of stopwatchesOf(owner))
          if (watch.npc === owner && watch.player && (watch.player === ch || !(ch instanceof Player))) watch.end();
      },
    }),
  ],
};
