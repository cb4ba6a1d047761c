// Twenty minutes of play with fights, instances and reconnects. The heaps are sampled after full collections, and one
// has levelled off if the line through the second half of its samples rises by 2% of it, or half a megabyte, at most.
import { setTimeout as sleep } from 'node:timers/promises';
import { ControlClient } from '../../dist/protocol/control-client.js';
import { Crowd } from '../load/crowd.mjs';
import { sized } from '../support/options.mjs';
import { atMost, fact } from '../support/rows.mjs';
import { startServer } from '../support/servers.mjs';
import { mean, slope } from '../support/statistics.mjs';
import { generatedWorld } from '../world/folders.mjs';
import { useCharm, vaultFiles } from '../world/vault.mjs';

const [BOTS, SECONDS, SAMPLES] = [sized(300, 30), sized(1200, 12), sized(80, 6)];
/** How many of a bot's commands, on average, hold one fight, one instance and one reconnect. */
const CYCLE = sized(100, 12);
const HEAPS = { world: "the world's JavaScript heap", gateway: "the gateway's heap", lua: 'the Lua heap' };

/** Half of the time it quits, and otherwise it loses its link. */
async function reconnect(bot) {
  if (bot.random.chance(50)) await bot.quit();
  bot.hangUp();
  await bot.logIn();
  await bot.command('say');
  await bot.command('look');
}

async function countsIn(dir) {
  const shell = await ControlClient.connect(dir);
  const read = async (name) => Number((await shell.request('run', { line: `eval VAR0.${name}` })).data.result);
  const counts = { 'fights won': await read('kills'), instances: await read('delves') };
  shell.close();
  return counts;
}

function growthRow(heap, samples) {
  const [times, sizes] = [samples.map(({ time }) => time), samples.map((sample) => sample[heap] / 2 ** 20)];
  const half = samples.length / 2;
  const [growth, level] = [(slope(times.slice(half), sizes.slice(half)) * SECONDS) / 2, mean(sizes.slice(half))];
  const name = `second-half growth of ${HEAPS[heap]} (${level.toFixed(1)} MB)`;
  return { ...atMost(name, growth, 'MB', Math.max(0.5, 0.02 * level)), samples: sizes };
}

export async function measure() {
  const dir = generatedWorld({ files: vaultFiles({ instanceSeconds: sized(30, 3) }) });
  const server = await startServer(dir, { probed: true });
  const crowd = await Crowd.gather(server.port, BOTS);
  let reconnects = 0;
  const playing = crowd.play({ rate: 1, seconds: SECONDS }, (bot) => {
    const roll = Math.floor(bot.random.fraction() * CYCLE);
    if (roll > 2) return bot.command();
    if (roll > 0) return useCharm(bot, roll === 1 ? 'hunt' : 'delve');
    reconnects++;
    return reconnect(bot);
  });
  const [began, samples] = [performance.now(), []];
  while (samples.length < SAMPLES) {
    await sleep(Math.max(0, began + (1000 * SECONDS * (samples.length + 1)) / SAMPLES - performance.now()));
    samples.push({ time: (performance.now() - began) / 1000, ...(await server.heaps()) });
  }
  await playing;
  const counts = Object.entries({ ...(await countsIn(dir)), reconnects });
  await server.stop();
  for (const [name, count] of counts) if (!count) throw new Error(`the soak had no ${name}`);
  return [
    atMost(`dropped, of ${BOTS} bots in ${SECONDS} s`, crowd.dropped, '', 0),
    ...Object.keys(HEAPS).map((heap) => growthRow(heap, samples)),
    ...counts.map(([name, count]) => fact(name, count, '')),
  ];
}
