// What instances cost: `npm run build && node bench/instances.mjs`. It exits with 1 if either figure misses its target.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { loadContent } from '../dist/content/load.js';
import { formatProblem } from '../dist/content/problem.js';
import { Simulation } from '../dist/server/simulation.js';

const COPY_ROOMS = 20;
const ZONE_ROOMS = 100;
const WORLD_ROOMS = [100, 35_000];
const SAMPLES = 2000;
const CYCLES = 10_000;
const MOST_RATIO = 1.5;

const DUNGEON = `
function beginInstance()
  startInstanceFutureTimer("wave", 30, 30)
  setInstanceVariable("kills", 0)
  wait(500)
end
function mobDeath() instance.TAG.kills = instance.TAG.kills + 1 end
`;

/** A corridor. The same rat is in every room of the world, and its reset in the dungeon has a limit to count up to. */
function zoneOf(zone, size, isDungeon) {
  const rooms = Array.from({ length: size }, (_, n) => [
    `${zone}-${n}`,
    {
      name: `Room ${n}`,
      exits: { ...(n > 0 && { west: `${zone}-${n - 1}` }), ...(n < size - 1 && { east: `${zone}-${n + 1}` }) },
      mobs: [isDungeon ? { mob: 'crypt-rat', max: COPY_ROOMS } : 'crypt-rat'],
      objects: ['crypt-bone'],
    },
  ]);
  return { zone, rooms: Object.fromEntries(rooms) };
}

async function startWorld(size) {
  const dir = mkdtempSync(join(tmpdir(), 'mudlark-bench-'));
  const dungeon = zoneOf('crypt', COPY_ROOMS, true);
  const zones = [
    {
      ...dungeon,
      mobs: { 'crypt-rat': { name: 'a rat', flags: ['wander'] } },
      objects: { 'crypt-bone': { name: 'a bone' } },
      instances: { 'crypt-run': { rooms: Object.keys(dungeon.rooms), exit: 'z0-0', time: 600, prog: 'dungeon' } },
    },
  ];
  for (let left = size - COPY_ROOMS; left > 0; left -= ZONE_ROOMS)
    zones.push(zoneOf(`z${zones.length - 1}`, Math.min(left, ZONE_ROOMS), false));
  try {
    for (const folder of ['areas', 'progs']) mkdirSync(join(dir, folder));
    writeFileSync(join(dir, 'mudlark.yaml'), 'start: z0-0\n');
    writeFileSync(join(dir, 'progs/dungeon.lua'), DUNGEON);
    for (const zone of zones) writeFileSync(join(dir, `areas/${zone.zone}.yaml`), stringify(zone));
    const { content, problems } = loadContent(dir);
    if (!content) throw new Error(problems.map(formatProblem).join('\n'));
    const sim = await Simulation.start({ content });
    await sim.player('Ann');
    return sim;
  } finally {
    rmSync(dir, { recursive: true });
  }
}

function lua(sim, code) {
  const { world, scripting } = sim.engine;
  world.turn++;
  const { outcome, text } = scripting.evaluate({ file: 'bench', line: 1 }, code, world.players.get('ann'));
  if (outcome !== 'done') throw new Error(text);
}

/** Returns how long creating the copy took, in microseconds. */
function cycle(sim) {
  const start = performance.now();
  lua(sim, 'assert(createInstance("crypt-run"))');
  const took = (performance.now() - start) * 1000;
  lua(sim, 'setInstance("crypt-run") addInstancePlayer(ch) moveAllPlayers("crypt-0")');
  lua(sim, 'damage(getmob("crypt-rat"), 999) markForDelete()');
  sim.read('Ann');
  return took;
}

function census({ engine: { world, scripting } }) {
  return {
    entities: world.entities.size,
    timers: world.scheduler.timers.length,
    runs: scripting.waiting.size,
    luaReferences: scripting.references,
  };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
const sims = [];
for (const size of WORLD_ROOMS) sims.push(await startWorld(size));
// The worlds take turns, so that both meet the same load from elsewhere.
const times = sims.map(() => []);
for (let round = -200; round < SAMPLES; round++)
  for (const [index, sim] of sims.entries()) {
    const took = cycle(sim);
    if (round >= 0) times[index].push(took);
  }
const medians = times.map(median);
for (const [index, sim] of sims.entries())
  console.log(
    `a ${COPY_ROOMS}-room copy in ${sim.engine.world.rooms.size} rooms: ${medians[index].toFixed(0)} µs (median of ${SAMPLES})`,
  );
const ratio = medians[1] / medians[0];
console.log(`ratio ${ratio.toFixed(2)}; the target is ${MOST_RATIO} at most`);

const [small] = sims;
const before = census(small);
for (let count = 0; count < CYCLES; count++) cycle(small);
const after = census(small);
console.table({ before, [`after ${CYCLES} cycles`]: after });
const errors = sims.flatMap(({ log }) => log.filter((line) => line.startsWith('error')));
for (const error of errors.slice(0, 5)) console.error(error);
const isLevel = JSON.stringify(before) === JSON.stringify(after);
process.exitCode = ratio <= MOST_RATIO && isLevel && !errors.length ? 0 : 1;
