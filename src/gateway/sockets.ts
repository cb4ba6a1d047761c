import { once } from 'node:events';
import type { ListenOptions, Server } from 'node:net';
import type { Duplex } from 'node:stream';
import { CLOSE_TIMEOUT_MS } from './limits.js';

/** Why the server cannot start, in words for the person who started it. */
export class StartError extends Error {}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** Rejects with the system's error. */
export async function listen(server: Server, options: ListenOptions): Promise<void> {
  await once(server.listen(options), 'listening');
}

/** Reads on until the client closes too: closing with input unread resets the connection, which can lose `last`. */
export function closeGently(socket: Duplex, last: string): void {
  if (socket.destroyed) return;
  const timer = setTimeout(() => socket.destroy(), CLOSE_TIMEOUT_MS);
  socket.once('close', () => clearTimeout(timer));
  socket.end(last).resume();
}
