// Creating a 20-room instance in the big world, against one of a single zone; and what ended instances leave behind.
import { options, sized } from '../support/options.mjs';
import { atMost, withinTimes } from '../support/rows.mjs';
import { reportErrors, simulate } from '../support/simulate.mjs';
import { inTurns, median, millisecondsOf } from '../support/statistics.mjs';
import { generatedWorld } from '../world/folders.mjs';
import { ZONE_ROOMS } from '../world/generate.mjs';

const COPY_ROOMS = 20;
const CYCLES = sized(10_000, 100);

const DUNGEON = `
function beginInstance()
  startInstanceFutureTimer("wave", 30, 30)
  setInstanceVariable("kills", 0)
  wait(500)
end
function mobDeath() instance.TAG.kills = instance.TAG.kills + 1 end
`;

/** A corridor with a rat in each room, and dens with one for each room of the world, since the resets count them. */
function cryptFiles(worldRooms) {
  const corridor = Array.from({ length: COPY_ROOMS }, (_, n) => [
    `crypt-${n}`,
    {
      name: `Room ${n}`,
      exits: { ...(n > 0 && { west: `crypt-${n - 1}` }), ...(n < COPY_ROOMS - 1 && { east: `crypt-${n + 1}` }) },
      mobs: [{ mob: 'crypt-rat', max: COPY_ROOMS }],
      objects: ['crypt-bone'],
    },
  ]);
  const dens = Array.from({ length: worldRooms / ZONE_ROOMS }, (_, n) => [
    `crypt-den-${n}`,
    { name: 'A Den', mobs: [{ mob: 'crypt-rat', count: ZONE_ROOMS }] },
  ]);
  const area = {
    zone: 'crypt',
    rooms: Object.fromEntries([...corridor, ...dens]),
    mobs: { 'crypt-rat': { name: 'a rat', flags: ['wander'] } },
    objects: { 'crypt-bone': { name: 'a bone' } },
    instances: { 'crypt-run': { rooms: corridor.map(([key]) => key), exit: 'z0-0', time: 600, prog: 'dungeon' } },
  };
  return { 'areas/crypt.yaml': area, 'progs/dungeon.lua': DUNGEON };
}

function lua(sim, code) {
  const { world, scripting } = sim.engine;
  world.turn++;
  const { outcome, text } = scripting.evaluate({ file: 'bench', line: 1 }, code, world.players.get('ann'));
  if (outcome !== 'done') throw new Error(text);
}

/** Returns how long creating the copy took. */
function cycle(sim) {
  const took = millisecondsOf(() => lua(sim, 'assert(createInstance("crypt-run"))'));
  lua(sim, 'setInstance("crypt-run") addInstancePlayer(ch) moveAllPlayers("crypt-0")');
  lua(sim, 'damage(getmob("crypt-rat"), 999) markForDelete()');
  sim.read('Ann');
  return took;
}

function census({ engine: { world, scripting } }) {
  return {
    entities: world.entities.size,
    timers: world.scheduler.size,
    runs: scripting.waiting.size,
    'Lua references': scripting.references,
  };
}

export async function measure() {
  const start = (rooms) => simulate(generatedWorld({ rooms, files: cryptFiles(rooms) }));
  const [big, small] = [await start(options.rooms), await start(ZONE_ROOMS)];
  const times = await inTurns([big, small], { warmUp: sized(200, 20), rounds: sized(2000, 50) }, cycle);
  const before = census(small);
  for (let count = 0; count < CYCLES; count++) cycle(small);
  reportErrors(big, small);
  return [
    withinTimes(
      `a ${COPY_ROOMS}-room copy, against ${ZONE_ROOMS} rooms`,
      median(times[0]),
      'ms',
      median(times[1]),
      1.5,
    ),
    ...Object.entries(census(small)).map(([name, count]) =>
      atMost(`${name} left by ${CYCLES} cycles`, count - before[name], '', 0),
    ),
  ];
}
