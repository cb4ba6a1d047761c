// Booting the big world again with its files unchanged, from starting the process to its `listening on`.
// The floor is `JSON.parse` of what the area files say, from one string in memory, with no defaults filled in.
import { options, sized } from '../support/options.mjs';
import { fact, withinTimes } from '../support/rows.mjs';
import { startServer } from '../support/servers.mjs';
import { inTurns, median, millisecondsOf } from '../support/statistics.mjs';
import { generatedWorld } from '../world/folders.mjs';
import { generateZones } from '../world/generate.mjs';

export async function measure() {
  const json = JSON.stringify([...generateZones(options.rooms)]);
  const dir = generatedWorld();
  async function boot(label = 'again') {
    const server = await startServer(dir, { label });
    await server.stop();
    return server.bootMs;
  }
  const parse = () => millisecondsOf(() => JSON.parse(json));
  const first = await boot('first');
  const [boots, parses] = await inTurns([boot, parse], { rounds: sized(5, 1) }, (timed) => {
    globalThis.gc();
    return timed();
  });
  const floor = `JSON.parse of ${(Buffer.byteLength(json) / 2 ** 20).toFixed(1)} MB`;
  return [
    withinTimes(`start to listening, against ${floor}`, median(boots), 'ms', median(parses), 15),
    fact('the first boot', first, 'ms'),
  ];
}
