// The big world with nobody online, over a whole cycle of zone resets. It includes the collection of the boot's garbage.
import { setTimeout as sleep } from 'node:timers/promises';
import { sized } from '../support/options.mjs';
import { cpuPercent } from '../support/processes.mjs';
import { under } from '../support/rows.mjs';
import { startServer } from '../support/servers.mjs';
import { generatedWorld } from '../world/folders.mjs';

export async function measure() {
  const server = await startServer(generatedWorld());
  await sleep(sized(30_000, 1000));
  const used = await cpuPercent(server.pid, sized(300, 2));
  await server.stop();
  return [under('use of a core with nobody online', used, '%', 2)];
}
