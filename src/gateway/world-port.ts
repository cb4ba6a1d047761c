import { Worker } from 'node:worker_threads';
import type { FromWorld, Survivors, ToWorld, WorldThreadData } from '../protocol/messages.js';

export interface WorldPort {
  post(batch: ToWorld[]): void;
  terminate(): Promise<unknown>;
}

export interface WorldListener {
  receive(batch: FromWorld[]): void;
  /** The world is gone, for whatever reason, and all that it sent has been received. */
  exited(reason: string): void;
}

export type StartWorld = (listener: WorldListener, survivors: Survivors) => WorldPort;

/** Runs the module at `entry` as the world, in a worker thread. */
export function worldThread(entry: URL, workerData: WorldThreadData): StartWorld {
  return (listener, survivors) => {
    const worker = new Worker(entry, { workerData: { ...workerData, survivors } });
    let failure: string | undefined;
    worker.on('message', (batch: FromWorld[]) => listener.receive(batch));
    worker.on('error', (error: unknown) => {
      failure = (error instanceof Error && error.stack) || String(error);
    });
    worker.on('exit', (code) => listener.exited(failure ?? `it exited with code ${code}`));
    return { post: (batch) => worker.postMessage(batch), terminate: () => worker.terminate() };
  };
}
