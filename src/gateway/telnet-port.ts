import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { errorCode, listen, StartError } from './sockets.js';

/** Room for everyone to reconnect at once. */
const BACKLOG = 4096;

/** Finds clients that vanished without closing. */
const KEEP_ALIVE_MS = 60_000;

const UNKNOWN_HOST = 'no such host was found; check --host, or `host` in mudlark.yaml';
const EXPLANATIONS: Record<string, string> = {
  EADDRINUSE: 'the port is already in use; stop what is using it, or choose another with --port',
  EACCES: 'permission denied; ports below 1024 need privileges, so choose another with --port',
  EADDRNOTAVAIL: 'that is not an address of this machine; check --host, or `host` in mudlark.yaml',
  ENOTFOUND: UNKNOWN_HOST,
  EAI_AGAIN: UNKNOWN_HOST,
};

const hostAndPort = (host: string, port: number): string => `${host.includes(':') ? `[${host}]` : host}:${port}`;

export function explainListenError(error: Error, host: string, port: number): string {
  return `cannot listen on ${hostAndPort(host, port)}: ${EXPLANATIONS[errorCode(error) ?? ''] ?? error.message}`;
}

/** Gives the server and its `HOST:PORT`, with the real port in place of 0. Throws `StartError`. */
export async function openTelnetPort(host: string, port: number): Promise<{ server: Server; address: string }> {
  // Half-open, so that a client which pipes in commands and then stops sending still gets the replies.
  const server = createServer({
    noDelay: true,
    allowHalfOpen: true,
    keepAlive: true,
    keepAliveInitialDelay: KEEP_ALIVE_MS,
  });
  await listen(server, { host, port, backlog: BACKLOG }).catch((error: Error) => {
    throw new StartError(explainListenError(error, host, port));
  });
  return { server, address: hostAndPort(host, (server.address() as AddressInfo).port) };
}

/** An IPv4 client has the same address whether the server listens on IPv4 or IPv6. */
export function addressOf(socket: Socket): string {
  return socket.remoteAddress?.replace(/^::ffff:(?=\d+\.)/, '') ?? 'unknown';
}
