// CPU time of one greet prog, from `fire` on a mob until its line is queued for the player, against bare Lua.
import { fire } from '../../dist/world/triggers.js';
import { bareProg } from '../floors/bare-lua.mjs';
import { sized } from '../support/options.mjs';
import { withinTimes } from '../support/rows.mjs';
import { reportErrors, simulate } from '../support/simulate.mjs';
import { inTurns, mean } from '../support/statistics.mjs';
import { newFolder } from '../world/folders.mjs';
import { greetProg } from '../world/generate.mjs';

const PROG = greetProg('harbor-12');
const GREETING = 'Hi Ann! Welcome to The Quay';
const BATCH = 5000;
const HARBOR = {
  zone: 'harbor',
  rooms: { 'harbor-0': { name: 'The Quay', mobs: ['harbor-0'] } },
  mobs: { 'harbor-0': { name: 'a ferryman', triggers: [{ type: 'greet', lua: PROG }] } },
  objects: { 'harbor-12': { name: 'a ticket' } },
};

function microsecondsEach(prog) {
  const before = process.cpuUsage();
  for (let count = 0; count < BATCH; count++) prog.fire();
  const { user, system } = process.cpuUsage(before);
  if (!prog.read().includes(GREETING)) throw new Error('the prog did not greet Ann');
  return (user + system) / BATCH;
}

export async function measure() {
  const sim = await simulate(newFolder({ 'mudlark.yaml': { start: 'harbor-0' }, 'areas/harbor.yaml': HARBOR }));
  const ch = await sim.player('Ann');
  const [mob] = ch.room.mobs;
  const real = { fire: () => fire(mob, 'greet', { ch }), read: () => sim.read('Ann') };
  const bare = await bareProg(PROG, { name: 'Ann', level: ch.level }, { name: 'The Quay' });
  const times = await inTurns([real, bare], { warmUp: sized(20, 2), rounds: sized(100, 4) }, microsecondsEach);
  reportErrors(sim);
  return [withinTimes('CPU a trigger', mean(times[0]), 'µs', mean(times[1]), 3)];
}
