// Reloading one edited file of a zone that is added to the big world. The floor is the same zone in the starter world.
// What is timed is all that the world thread does once it is told of the change, and not the watcher's delay.
import { sized } from '../support/options.mjs';
import { withinTimes } from '../support/rows.mjs';
import { runCommand } from '../support/servers.mjs';
import { reportErrors, simulate } from '../support/simulate.mjs';
import { inTurns, median, millisecondsOf } from '../support/statistics.mjs';
import { generatedWorld, newFolder } from '../world/folders.mjs';
import { generateZone, greetProg, writeFiles, writeZone } from '../world/generate.mjs';

const ANNEX = generateZone('annex', 0);

function withRoomRenamed(round) {
  const room = { ...ANNEX.rooms['annex-0'], name: `Room ${round}` };
  return { ...ANNEX, rooms: { ...ANNEX.rooms, 'annex-0': room } };
}

const EDITS = [
  ['one prog', 'progs/annex/annex-greet.lua', (round) => `${greetProg('annex-0')}ch.TAG.edition = ${round}\n`],
  ['one area', 'areas/annex.yaml', withRoomRenamed],
];

function timeReload({ engine: { reloader } }, file, content) {
  writeFiles(reloader.files.worldDir, { [file]: content });
  return millisecondsOf(() => {
    if (!reloader.reload([file]).reloaded.includes(file)) throw new Error(`${file} was not reloaded`);
  });
}

export async function measure() {
  const [starter, sims, rows] = [newFolder(), [], []];
  await runCommand(['init', starter]);
  for (const dir of [generatedWorld(), starter]) {
    writeZone(dir, ANNEX);
    sims.push(await simulate(dir));
  }
  const turns = { warmUp: sized(10, 1), rounds: sized(50, 3) };
  for (const [name, file, edited] of EDITS) {
    const [big, small] = await inTurns(sims, turns, (sim, round) => timeReload(sim, file, edited(round)));
    rows.push(withinTimes(`${name}, against the starter world`, median(big), 'ms', median(small), 2));
  }
  reportErrors(...sims);
  return rows;
}
