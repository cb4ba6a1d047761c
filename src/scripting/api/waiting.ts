import { Mob } from '../../world/mob.js';
import { Refusal } from '../../world/refusal.js';
import { fire } from '../../world/triggers.js';
import type { Call } from '../call.js';
import { LIMITS } from '../sandbox/limits.js';
import { type Family, luaFunction } from './declare.js';
import { LP } from './options.js';
import { number, who } from './params.js';
import { findPeople } from './search.js';

/** A run rests one millisecond for this many instructions, so a busy loop around a short wait cannot hog the game. */
const INSTRUCTIONS_PER_REST_MS = 2500;

function duration(call: Call, milliseconds: number): number {
  if (milliseconds < 0) throw new Refusal('a time cannot be negative');
  return Math.max(milliseconds, LIMITS.shortestWaitMs, Math.floor(call.run.instructions / INSTRUCTIONS_PER_REST_MS));
}

function pause(call: Call, milliseconds: number): void {
  call.run.pause = { reason: 'wait', milliseconds: duration(call, milliseconds) };
}

function ownMob({ self }: Call): Mob {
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
      help: 'Pauses this run alone. Its trigger gives the default result.',
      run: (call, seconds) => pause(call, seconds * 1000),
    }),
    luaFunction({ name: 'sleep', params: [number('milliseconds')], help: 'As `wait`, in milliseconds.', run: pause }),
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
