// One load, put on the floor and then on Mudlark: a command a second from each bot, timed once all have logged in.
import { setTimeout as sleep } from 'node:timers/promises';
import { cpuMicroseconds, residentMegabytes } from '../support/processes.mjs';
import { atMost, fact, withinTimes } from '../support/rows.mjs';
import { startFloor, startServer } from '../support/servers.mjs';
import { percentile, sum } from '../support/statistics.mjs';
import { Crowd } from './crowd.mjs';

async function drive({ port, pid, stop }, { bots, seconds }) {
  const crowd = await Crowd.gather(port, bots);
  const refusals = () => sum([...crowd.bots].map((bot) => bot.refusals));
  const latencies = [];
  const before = { server: cpuMicroseconds(pid), driver: cpuMicroseconds(process.pid), refusals: refusals() };
  const playing = crowd.play({ rate: 1, seconds }, async (bot) => {
    const sent = performance.now();
    await bot.command();
    latencies.push(performance.now() - sent);
  });
  await sleep(seconds * 1000);
  const usage = {
    cpu: (cpuMicroseconds(pid) - before.server) / latencies.length,
    driver: (cpuMicroseconds(process.pid) - before.driver) / seconds / 1e4,
    rate: latencies.length / seconds,
    resident: residentMegabytes(pid),
  };
  // Answers that come after the end count for latency alone.
  await playing;
  const refused = (100 * (refusals() - before.refusals)) / latencies.length;
  await stop();
  crowd.leave();
  const [p50, p99, slowest] = [0.5, 0.99, 1].map((share) => percentile(latencies, share));
  return { ...usage, p50, p99, slowest, refused, dropped: crowd.dropped };
}

/** `most` has the targets: `p99` and `cpu` in times the floor's, and `resident` in MB. Only `p99` is required. */
export async function againstFloor(dir, load, most) {
  const floor = await drive(await startFloor(), load);
  if (floor.dropped) throw new Error(`the floor dropped ${floor.dropped} bots; is \`ulimit -n\` too low?`);
  const ours = await drive(await startServer(dir), load);
  const compare = (name, key, unit) =>
    most[key] ? withinTimes(name, ours[key], unit, floor[key], most[key]) : fact(name, ours[key], unit, floor[key]);
  return [
    atMost(`dropped, of ${load.bots} bots in ${load.seconds} s`, ours.dropped, '', 0),
    compare('CPU a command', 'cpu', 'µs'),
    compare('p99 latency', 'p99', 'ms'),
    most.resident
      ? atMost('resident memory', ours.resident, 'MB', most.resident)
      : compare('resident memory', 'resident', 'MB'),
    ...[
      compare('median latency', 'p50', 'ms'),
      compare('worst latency', 'slowest', 'ms'),
      // Under one a bot, the server is saturated and its latencies are a lower bound.
      compare('commands a second', 'rate', ''),
      compare('commands refused', 'refused', '%'),
      compare("the driver's use of a core", 'driver', '%'),
    ].map((row) => ({ ...row, minor: true })),
  ];
}
