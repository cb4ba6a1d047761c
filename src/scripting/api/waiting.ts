import type { Entity } from '../../world/entity.js';
import { Mob } from '../../world/mob.js';
import { Refusal } from '../../world/refusal.js';
import { fire } from '../../world/triggers.js';
import type { Call } from '../call.js';
import type { Run } from '../run.js';
import { LIMITS } from '../sandbox/limits.js';
import { type Family, luaFunction } from './declare.js';
import { LP } from './options.js';
import { number, optional, who } from './params.js';
import { npc } from './places.js';
import { findPeople } from './search.js';
import { attach } from './world-events-attach.js';

/** A run rests one millisecond for this many instructions, so a busy loop around a short wait cannot hog the game. */
const INSTRUCTIONS_PER_REST_MS = 2500;

export function duration(call: Call, milliseconds: number): number {
  if (milliseconds < 0) throw new Refusal('a time cannot be negative');
  return Math.max(milliseconds, LIMITS.shortestWaitMs, Math.floor(call.run.instructions / INSTRUCTIONS_PER_REST_MS));
}

const SLEEPING = 'wait';

function pause(call: Call, milliseconds: number, onTime?: () => void): void {
  call.run.pause = { reason: SLEEPING, milliseconds: duration(call, milliseconds), onTime };
}

function awake(call: Call, owner: Entity): number {
  const asleep = (run: Run): boolean => run.waitingFor?.reason === SLEEPING;
  const runs = call.services.runs.waitingOf(owner).filter(asleep);
  for (const run of runs) {
    call.run.checkTime();
    if (call.run.stopped || !asleep(run)) continue;
    const { onTime = () => call.services.runs.wake(run) } = run.waitingFor ?? {};
    onTime();
  }
  return runs.length;
}

export function ownMob({ self }: Call): Mob {
  if (!(self instanceof Mob)) throw new Refusal('the actor must be a mob');
  return self;
}

export const remembered = (mob: Mob): Mob['target'] => (mob.target?.ingame ? mob.target : undefined);

export const WAITING: Family = {
  title: 'Waiting and delays',
  functions: [
    luaFunction({
      name: 'wait',
      params: [number('seconds')],
      help: 'Pauses this run alone. Its trigger gives the default result. `ch` is kept, and may have left by then.',
      run: (call, seconds) => pause(call, seconds * 1000),
    }),
    luaFunction({
      name: 'sleep',
      params: [number('milliseconds')],
      help: 'As `wait`, in milliseconds, but lets go of the player: any dialog closes, and `ch` is `nil` afterwards.',
      run(call, milliseconds) {
        pause(call, milliseconds);
        if (call.frame.ch?.kind === 'player') attach(call, undefined);
      },
    }),
    luaFunction({
      name: 'sleep2',
      params: [number('milliseconds')],
      help: 'As `wait`, in milliseconds, but the run ends there if `ch` has left the game.',
      run(call, milliseconds) {
        const { run, frame, services } = call;
        pause(call, milliseconds, () =>
          frame.ch?.ingame === false ? services.runs.kill(run) : services.runs.wake(run),
        );
      },
    }),
    luaFunction({
      name: 'awake',
      params: [optional(npc())],
      returns: 'integer',
      acts: true,
      help: 'Resumes now every run of `npc`, or of the default object, that is in `wait`, `sleep` or `sleep2`. Returns how many.',
      run: (call, owner = call.frame.subject) => awake(call, owner),
    }),
    luaFunction({
      name: 'adddelay',
      params: [number('seconds')],
      actor: true,
      acts: true,
      help: "Fires the actor's `delay` trigger later. It replaces any delay that was pending.",
      run(call, seconds) {
        const mob = ownMob(call);
        const delay = duration(call, seconds * 1000);
        mob.delay?.end();
        mob.delay = call.world.scheduler.after(delay, mob, 'delay', () => fire(mob, 'delay', { ch: remembered(mob) }));
        const { prog } = mob.triggers.get('delay')?.[0] ?? { prog: '' };
        mob.delay.source = { prog, ...call.services.runs.lineOf(call.run) };
      },
    }),
    luaFunction({
      name: 'cancel',
      params: [],
      actor: true,
      help: "Cancels the actor's delay.",
      run: (call) => ownMob(call).delay?.end(),
    }),
    luaFunction({
      name: 'hasdelay',
      params: [],
      returns: 'boolean',
      actor: true,
      help: 'Whether the actor has a delay pending.',
      run: (call) => !!ownMob(call).delay?.pending,
    }),
    luaFunction({
      name: 'remember',
      params: [who()],
      actor: true,
      help: 'Makes someone `self.target`.',
      run(call, target) {
        ownMob(call).target = findPeople(call, target, { scope: 'world', options: LP.SEEALL })[0];
      },
    }),
    luaFunction({
      name: 'forget',
      params: [],
      actor: true,
      help: 'Clears `self.target`.',
      run(call) {
        ownMob(call).target = undefined;
      },
    }),
  ],
};
