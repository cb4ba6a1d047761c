// What an open dashboard costs the server: `npm run build && node bench/dashboard.mjs [ROUNDS] [SECONDS]`, on Linux.
// It exits with 1 if any view misses the target.
import { readdirSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { Dashboard, TICK_MS } from '../dist/admin/dashboard/dashboard.js';
import { ControlClient } from '../dist/protocol/control-client.js';
import { startBusyWorld } from './busy-world.mjs';

const [rounds = 6, seconds = 10] = process.argv.slice(2).map(Number);
const LOAD = { players: 200, commandsPerSecond: 1000, timers: 100_000 };
const VIEWS = ['overview', 'progs', 'timers', 'players', 'world'];
const MOST_ADDED = 5;

/** Of all its threads, in milliseconds. */
function cpuTime(pid) {
  const threads = readdirSync(`/proc/${pid}/task`);
  const times = threads.map((id) => Number.parseInt(readFileSync(`/proc/${pid}/task/${id}/schedstat`, 'utf8'), 10));
  return times.reduce((sum, time) => sum + time) / 1e6;
}

/** The server's use of one core, in percent. The dashboard asks for all that it would at 200x50, and draws nothing. */
async function measure({ dir, pid }, view) {
  const dashboard = new Dashboard({ connect: () => ControlClient.connect(dir), readonly: false });
  let ticker;
  if (view) {
    dashboard.resize({ width: 200, height: 50 });
    await dashboard.connection.open();
    dashboard.openView(dashboard.views.find(({ name }) => name === view));
    ticker = setInterval(() => dashboard.tick(), TICK_MS);
  }
  await sleep(TICK_MS / 2);
  const [before, began] = [cpuTime(pid), performance.now()];
  await sleep(seconds * 1000);
  const used = (100 * (cpuTime(pid) - before)) / (performance.now() - began);
  if (view && dashboard.screen?.isBehind !== false) throw new Error(`the dashboard did not show ${view}`);
  clearInterval(ticker);
  dashboard.connection.end();
  return used;
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
console.log(`${LOAD.players} players, ${LOAD.commandsPerSecond} commands a second, ${LOAD.timers} timers`);
const server = await startBusyWorld(LOAD);
await measure(server, 'overview');
// The cases take turns, so that all meet the same load from elsewhere.
const cases = [undefined, ...VIEWS].map((view) => ({ view, uses: [] }));
for (let round = 0; round < rounds; round++)
  for (const { view, uses } of round % 2 ? cases.toReversed() : cases) uses.push(await measure(server, view));
const rows = cases.map(({ view = 'no dashboard', uses }) => ({
  view,
  'CPU %': +mean(uses).toFixed(2),
  lowest: +Math.min(...uses).toFixed(2),
  highest: +Math.max(...uses).toFixed(2),
  'added %': +(100 * (mean(uses) / mean(cases[0].uses) - 1)).toFixed(1),
}));
console.table(rows);
console.log(`means of ${rounds} rounds of ${seconds} s; the target is under ${MOST_ADDED}% added`);
process.exit(rows.every((row) => row['added %'] < MOST_ADDED) ? 0 : 1);
