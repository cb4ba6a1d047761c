// Preloaded into a subcommand, to report its peak memory on descriptor 3.
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { peakMegabytes } from './processes.mjs';

if (isMainThread) process.on('exit', () => writeSync(3, String(peakMegabytes(process.pid))));
