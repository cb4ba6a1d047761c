import { join, resolve } from 'node:path';
import { formatProblem } from '../content/problem.js';
import { loadSettings } from '../content/settings.js';
import { runGateway } from '../gateway/gateway.js';
import { type Log, logTo } from '../gateway/log.js';
import { LogFile } from '../gateway/log-file.js';
import { lockSaves, type SavesLock } from '../gateway/saves-lock.js';
import { StartError } from '../gateway/sockets.js';
import type { Ending } from '../gateway/world-life.js';
import { worldThread } from '../gateway/world-port.js';
import { EXIT, fail } from './exit.js';

export interface ServeOptions {
  world: string;
  port?: number;
  host?: string;
}

const WORLD_THREAD = new URL('../server/world-thread.js', import.meta.url);

/** How long output that nobody reads may keep a finished server alive. */
const EXIT_TIMEOUT_MS = 2000;

/** The handlers stay for good: npm repeats a terminal's signal, and the second must not cut the save short. */
function stopSignal(log: Log): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      if (!controller.signal.aborted) log('info', `${signal}: saving and stopping`);
      controller.abort();
    });
  }
  // `mudlark play` starts its private server with a channel, which closes however the console ends.
  process.on('disconnect', () => controller.abort());
  process.channel?.unref();
  return controller.signal;
}

function report(ending: Ending, log: Log): number {
  if (ending.type === 'failed') process.stderr.write(`${ending.message.trimEnd()}\n`);
  if (ending.type !== 'stopped') return EXIT.failed;
  if (ending.saved) log('info', 'saved and stopped');
  else log('error', 'stopped, but the latest changes were not saved');
  return ending.saved ? EXIT.done : EXIT.failed;
}

export async function serve(options: ServeOptions): Promise<number> {
  const worldDir = resolve(options.world);
  const { settings, problems } = loadSettings(worldDir);
  if (!settings) {
    for (const problem of problems) process.stderr.write(`${formatProblem(problem)}\n`);
    return EXIT.failed;
  }

  const { tls } = settings;
  const toTerminal = logTo(process.stderr);
  let file: LogFile | undefined;
  const log: Log = (...entry) => {
    toTerminal(...entry);
    file?.log(...entry);
  };
  const stop = stopSignal(log);
  let lock: SavesLock | undefined;
  try {
    lock = await lockSaves(worldDir);
    const rotation = { bytes: settings.logs.megabytes * 1_048_576, files: settings.logs.files };
    file = new LogFile(join(worldDir, 'saves', 'logs', 'server.log'), rotation, toTerminal);
    const ending = await runGateway({
      host: options.host ?? settings.host,
      port: options.port ?? settings.port,
      tls: tls && { port: tls.port, cert: resolve(worldDir, tls.cert), key: resolve(worldDir, tls.key) },
      limits: settings.limits,
      startWorld: worldThread(WORLD_THREAD, { worldDir }),
      controlSocket: lock,
      log,
      stop,
      listening: (address, tlsAddress) =>
        process.stdout.write(`listening on ${address}\n${tlsAddress ? `TLS on ${tlsAddress}\n` : ''}`),
    });
    return report(ending, log);
  } catch (error) {
    if (error instanceof StartError) return fail(error.message);
    throw error;
  } finally {
    await file?.flushed();
    lock?.release();
    setTimeout(() => process.exit(), EXIT_TIMEOUT_MS).unref();
  }
}
