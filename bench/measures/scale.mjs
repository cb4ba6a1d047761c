// A first boot, `check` and a ROM import of the big world, each as a whole process. The floor is a tenth of that world.
import { options, sized } from '../support/options.mjs';
import { peakMegabytes } from '../support/processes.mjs';
import { withinTimes } from '../support/rows.mjs';
import { runCommand, startServer } from '../support/servers.mjs';
import { inTurns, median } from '../support/statistics.mjs';
import { generatedWorld, newFolder } from '../world/folders.mjs';
import { writeRomAreas } from '../world/rom-areas.mjs';

const JOBS = {
  async boot(rooms, label) {
    const server = await startServer(generatedWorld({ rooms }), { label });
    const megabytes = peakMegabytes(server.pid);
    await server.stop();
    return { ms: server.bootMs, megabytes };
  },
  check: (rooms, label) => runCommand(['check', '--world', generatedWorld({ rooms })], label),
  import: (rooms, label) =>
    runCommand(['import', 'rom', writeRomAreas(newFolder(), rooms), '--world', newFolder()], label),
};

export async function measure() {
  const [sizes, rows] = [[options.rooms, options.rooms / 10], []];
  for (const [name, job] of Object.entries(JOBS)) {
    const runs = await inTurns(sizes, { rounds: sized(3, 1) }, (rooms) => job(rooms, `${name}-${rooms}`));
    const row = (what, key, unit) => {
      const [big, tenth] = runs.map((samples) => median(samples.map((sample) => sample[key])));
      return withinTimes(`${name}: ${what}, against ${sizes[1]} rooms`, big, unit, tenth, 12);
    };
    rows.push(row('time', 'ms', 'ms'), row('peak memory', 'megabytes', 'MB'));
  }
  return rows;
}
