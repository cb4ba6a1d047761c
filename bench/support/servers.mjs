// Mudlark and the floor as processes of their own. Servers listen on a free port of 127.0.0.1.
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { controlSocketPath } from '../../dist/protocol/control-path.js';
import { options } from './options.mjs';
import { profilerFlags, startNode } from './processes.mjs';

const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const BIN = pathTo('../../bin/mudlark.js');

/** What the worlds of this measure have logged as errors. A figure from a failing world is worth little. */
export const loggedErrors = [];

async function portOf(child) {
  for await (const line of createInterface({ input: child.stdout })) {
    const port = /^listening on \S+:(\d+)/.exec(line)?.[1];
    if (port) return Number(port);
  }
}

async function listen(args, channels = []) {
  const began = performance.now();
  const child = startNode(args, ['ignore', 'pipe', 'pipe', ...channels]);
  const closed = once(child, 'close');
  let lastLines = [];
  createInterface({ input: child.stderr }).on('line', (line) => {
    lastLines = [...lastLines.slice(-20), line];
    if (/^\S+Z error /.test(line)) loggedErrors.push(line);
  });
  const port = await portOf(child);
  const bootMs = performance.now() - began;
  child.stdout.resume();
  async function stop() {
    child.kill();
    const [code, signal] = await closed;
    if (code !== 0 || !port) throw new Error(`the server ended with ${signal ?? code}:\n${lastLines.join('\n')}`);
  }
  if (!port) await closed.then(stop);
  return { child, pid: child.pid, port, bootMs, stop };
}

export const startFloor = () => listen([pathTo('../floors/canned-server.mjs')]);

/** `bootMs` runs from starting the process to its `listening on`. With `probed`, `heaps()` may be called. */
export async function startServer(dir, { label = 'server', probed = false } = {}) {
  const probe = probed ? ['--expose-gc', '--import', new URL('heap-probe.mjs', import.meta.url).href] : [];
  const serve = [BIN, 'serve', '--world', dir, '--host', '127.0.0.1', '--port', '0'];
  const server = await listen([...probe, ...profilerFlags(options.profile, label), ...serve], probed ? ['ipc'] : []);
  // A server that is killed leaves its socket behind.
  const socketFile = controlSocketPath(dir);
  process.setMaxListeners(0).on('exit', () => rmSync(socketFile, { force: true }));
  async function heaps() {
    server.child.send('heaps');
    const [sizes] = await once(server.child, 'message', { signal: AbortSignal.timeout(60_000) });
    return sizes;
  }
  return { ...server, heaps };
}

/** Runs a subcommand to its end, and gives its time and its peak resident memory. */
export async function runCommand(args, label = args[0]) {
  const began = performance.now();
  const probe = ['--import', new URL('peak-probe.mjs', import.meta.url).href];
  const flags = [...probe, ...profilerFlags(options.profile, label)];
  const child = startNode([...flags, BIN, ...args], ['ignore', 'pipe', 'pipe', 'pipe']);
  const outputs = child.stdio.slice(1).map((stream) => text(stream));
  const [[code, signal], stdout, stderr, peak] = await Promise.all([once(child, 'close'), ...outputs]);
  if (code !== 0)
    throw new Error(`mudlark ${args[0]} ended with ${signal ?? code}:\n${(stdout + stderr).slice(-2000)}`);
  return { ms: performance.now() - began, megabytes: Number(peak) };
}
