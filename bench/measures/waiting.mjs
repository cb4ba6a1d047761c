// The mean cost to set, cancel and fire one waiting run or timer among 100,000. The floor is the same among 1,000.
import { Random } from '../../dist/world/random.js';
import { fire } from '../../dist/world/triggers.js';
import { javaScriptBytes, luaBytes } from '../support/heaps.mjs';
import { sized } from '../support/options.mjs';
import { atMost, fact, withinTimes } from '../support/rows.mjs';
import { reportErrors, simulate } from '../support/simulate.mjs';
import { millisecondsOf, sum } from '../support/statistics.mjs';
import { newFolder } from '../world/folders.mjs';

const [FEW, MANY] = [1000, sized(100_000, 5000)];
const BATCH = 100;
const ROUNDS = sized(1000, 20);
const LONGEST_MS = 10_000;
const DORM = {
  zone: 'dorm',
  rooms: { 'dorm-0': { name: 'A Hall' }, 'dorm-1': { name: 'A Dormitory', mobs: [{ mob: 'dorm-0', count: 100 }] } },
  mobs: { 'dorm-0': { name: 'a sleeper', triggers: [{ type: 'delay', lua: 'local ms = ARGN1\nwait(ms / 1000)' }] } },
};

/** `set` gives the timer that stands for the thing; ending a run's timer ends the run. */
const KINDS = {
  run({ scripting }) {
    let latest;
    scripting.events.on('start', (run) => {
      latest = run;
    });
    return (owner, delay) => {
      fire(owner, 'delay', { numbers: [delay] });
      return latest.timer;
    };
  },
  timer:
    ({ world }) =>
    (owner, delay) =>
      world.scheduler.after(delay, owner, 'bench', () => {}),
};

async function costsAmong(kind, population) {
  const sim = await simulate(newFolder({ 'mudlark.yaml': { start: 'dorm-0' }, 'areas/dorm.yaml': DORM }));
  const { world } = sim.engine;
  const [set, random, owners] = [KINDS[kind](sim.engine), new Random(1), world.rooms.get('dorm-1').mobs];
  const pending = () => world.scheduler.size;
  const heaps = () => luaBytes(sim.engine) + javaScriptBytes();
  const [wanted, timers] = [pending() + population, []];
  const add = (count) => {
    for (let left = count; left > 0; left--) timers.push(set(random.pick(owners), 10 + random.fraction() * LONGEST_MS));
  };
  const takeAny = () => {
    for (;;) {
      const index = Math.floor(random.fraction() * timers.length);
      const timer = timers[index];
      timers[index] = timers.at(-1);
      timers.pop();
      if (timer.pending) return timer;
    }
  };
  const costs = { set: 0, cancel: 0, fire: 0 };
  /** Counts by the change in the heap, as several timers may be due together. */
  const time = (step, action) => {
    const before = pending();
    costs[step] += (1000 * millisecondsOf(action)) / Math.abs(pending() - before) / ROUNDS;
  };

  const empty = heaps();
  add(population);
  const bytes = (heaps() - empty) / population;
  for (let round = 0; round < ROUNDS; round++) {
    time('set', () => add(wanted + BATCH - pending()));
    const doomed = Array.from({ length: BATCH }, takeAny);
    time('cancel', () => {
      for (const timer of doomed) timer.end();
    });
    time('fire', () => {
      while (pending() > wanted - BATCH) {
        sim.clock.time = world.scheduler.nextDue;
        world.runTimers();
      }
    });
  }
  reportErrors(sim);
  return { costs, bytes };
}

export async function measure() {
  const rows = [];
  for (const kind of Object.keys(KINDS)) {
    // The first pass only warms the compiler up.
    await costsAmong(kind, FEW);
    const [few, many] = [await costsAmong(kind, FEW), await costsAmong(kind, MANY)];
    const [total, floor] = [many, few].map(({ costs }) => sum(Object.values(costs)));
    rows.push(withinTimes(`set, cancel and fire a ${kind} among ${MANY}, against ${FEW}`, total, 'µs', floor, 2));
    for (const [step, cost] of Object.entries(many.costs))
      rows.push(fact(`${step} alone`, cost, 'µs', few.costs[step]));
    if (kind === 'run') rows.push(atMost('a waiting run, in both heaps', many.bytes, 'B', 4096));
  }
  return rows;
}
