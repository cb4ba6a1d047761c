import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sum } from './statistics.mjs';

/** Node writes a file for each thread when it ends. Its name ends in the thread's id, 0 for the main one, and a count. */
export const profilerFlags = (dir, label) => (dir ? ['--cpu-prof', `--cpu-prof-dir=${join(dir, label)}`] : []);

/** It does not outlive this process. */
export function startNode(args, stdio) {
  const child = spawn(process.execPath, args, { stdio });
  const kill = () => child.kill('SIGKILL');
  process.on('exit', kill);
  return child.on('exit', () => process.off('exit', kill));
}

/** User and system time of all its threads. /proc/PID/stat has the same sum, but in steps of 10 ms. */
export function cpuMicroseconds(pid) {
  const timeOf = (thread) => Number.parseInt(readFileSync(`/proc/${pid}/task/${thread}/schedstat`, 'utf8'), 10);
  return sum(readdirSync(`/proc/${pid}/task`).map(timeOf)) / 1000;
}

/** Its use of one core over the coming seconds. */
export async function cpuPercent(pid, seconds) {
  const [before, began] = [cpuMicroseconds(pid), performance.now()];
  await sleep(seconds * 1000);
  return (cpuMicroseconds(pid) - before) / (performance.now() - began) / 10;
}

function megabytes(pid, field) {
  return new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024;
}

export const residentMegabytes = (pid) => megabytes(pid, 'VmRSS');
export const peakMegabytes = (pid) => megabytes(pid, 'VmHWM');
