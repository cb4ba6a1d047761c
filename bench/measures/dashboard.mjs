// What an open dashboard costs a server with 200 players, 1,000 commands a second and 100,000 timers.
// The floor is the same server with no dashboard.
import { setTimeout as sleep } from 'node:timers/promises';
import { Dashboard, TICK_MS } from '../../dist/admin/dashboard/dashboard.js';
import { ControlClient } from '../../dist/protocol/control-client.js';
import { Crowd } from '../load/crowd.mjs';
import { sized } from '../support/options.mjs';
import { cpuPercent } from '../support/processes.mjs';
import { atMost, withinTimes } from '../support/rows.mjs';
import { startServer } from '../support/servers.mjs';
import { inTurns, mean } from '../support/statistics.mjs';
import { generatedWorld } from '../world/folders.mjs';
import { useCharm, vaultFiles } from '../world/vault.mjs';

const VIEWS = ['overview', 'progs', 'timers', 'players', 'world'];
const [BOTS, RATE, TIMERS] = [sized(200, 20), 5, sized(100_000, 1000)];
const BOTS_TO_AN_INSTANCE = 10;
/** A whole number of ticks, so that each window holds as many refreshes. */
const WINDOW_MS = sized(4000, TICK_MS);

/** The dashboard asks for all that it would at 200x50, and draws nothing. */
async function useWith(view, dir, pid) {
  const dashboard = new Dashboard({ connect: () => ControlClient.connect(dir), readonly: false });
  let ticker;
  if (view) {
    dashboard.resize({ width: 200, height: 50 });
    await dashboard.connection.open();
    dashboard.openView(dashboard.views.find(({ name }) => name === view));
    ticker = setInterval(() => dashboard.tick(), TICK_MS);
  }
  await sleep(TICK_MS / 2);
  const used = await cpuPercent(pid, WINDOW_MS / 1000);
  if (view && dashboard.screen?.isBehind !== false) throw new Error(`the dashboard did not show ${view}`);
  clearInterval(ticker);
  dashboard.connection.end();
  return used;
}

export async function measure() {
  const dir = generatedWorld({ files: vaultFiles({ timers: TIMERS, instanceSeconds: 3600 }) });
  const server = await startServer(dir);
  const crowd = await Crowd.gather(server.port, BOTS);
  await crowd.each(async (bot, index) => index % BOTS_TO_AN_INSTANCE || useCharm(bot, 'delve'));
  const ending = new AbortController();
  const playing = crowd.play({ rate: RATE, signal: ending.signal }, (bot) =>
    bot.random.chance(20) ? useCharm(bot, 'haggle') : bot.command(),
  );
  const sample = (view) => useWith(view, dir, server.pid);
  await sample('overview');
  const [without, ...uses] = (await inTurns([undefined, ...VIEWS], { rounds: sized(4, 1) }, sample)).map(mean);
  ending.abort();
  await playing;
  await server.stop();
  return [
    atMost(`dropped, of ${BOTS} bots`, crowd.dropped, '', 0),
    ...VIEWS.map((view, index) => withinTimes(`use of a core with \`${view}\` open`, uses[index], '%', without, 1.05)),
  ];
}
