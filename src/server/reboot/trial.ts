/** Before a reboot, a thread of its own loads the code and the world now on disk, and is thrown away. */
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { loadContent, readWorldFiles } from '../../content/load.js';
import { formatProblem } from '../../content/problem.js';
import { PROTOCOL_VERSION, type WorldThreadData } from '../../protocol/messages.js';
import { disk } from '../../storage/disk.js';
import { MemoryStore } from '../../storage/store.js';
import { steadyClock } from '../../world/clock.js';
import type { Engine } from '../engine.js';

const WORLD_THREAD = new URL('../world-thread.js', import.meta.url);
const TRIAL_MS = 120_000;

export interface Verdict {
  protocol: number;
  failure?: string;
  /** The progs that do not compile, by id. */
  mistakes?: [id: string, text: string][];
}

/** Reads the real saves, and writes only to memory. */
class TrialStore extends MemoryStore {
  constructor(private readonly folder: string) {
    super();
  }

  override read(path: string): Promise<string | undefined> {
    return disk.read(join(this.folder, path));
  }

  override async list(folder: string): Promise<string[]> {
    const names = await disk.list(join(this.folder, folder));
    return names.filter((name) => name.endsWith('.json')).map((name) => `${folder}/${name}`);
  }
}

/** In the trial's thread. `start` is passed in because the engine's commands import this file. */
export async function standTrial(worldDir: string, start: typeof Engine.start): Promise<Verdict> {
  const protocol = PROTOCOL_VERSION;
  const { content, problems } = loadContent(worldDir, readWorldFiles(worldDir, { cached: true }));
  if (!content) return { protocol, failure: problems.map(formatProblem).join('\n') };
  const store = new TrialStore(join(worldDir, 'saves'));
  const { scripting } = await start({ content, store, clock: steadyClock, seed: 1, log: () => {} });
  const mistakes = [...scripting.progs.all].flatMap(({ source, mistake }): [string, string][] =>
    mistake ? [[source.id, `${mistake.file}:${mistake.line}: ${mistake.message}`]] : [],
  );
  return { protocol, mistakes };
}

/** In the running world. Gives what stands in the way of a reboot, if anything does. */
export async function tryLoading({ scripting }: Engine, worldDir: string): Promise<string | undefined> {
  const worker = new Worker(WORLD_THREAD, { workerData: { worldDir, trial: true } satisfies WorldThreadData });
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(`loading took over ${TRIAL_MS / 1000} seconds`), TRIAL_MS);
  worker.on('error', () => {}).on('exit', (code) => giveUp.abort(`the world thread exited with code ${code}`));
  try {
    const [{ protocol, failure, mistakes = [] }] = (await once(worker, 'message', giveUp)) as [Verdict];
    if (protocol !== PROTOCOL_VERSION)
      return 'the code on disk needs a newer gateway; stop the server and start it again';
    // A prog that is broken already would be no worse off.
    const lost = mistakes.filter(([id]) => scripting.progs.find(id) && !scripting.progs.find(id)?.mistake);
    return failure ?? (lost.map(([, text]) => text).join('\n') || undefined);
  } catch (error) {
    return giveUp.signal.reason ?? String(error);
  } finally {
    clearTimeout(timer);
    void worker.terminate();
  }
}
