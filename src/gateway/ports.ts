import type { Server } from 'node:net';
import type { Duplex } from 'node:stream';
import type { Log } from './log.js';
import { StartError } from './sockets.js';
import { addressOf, openTelnetPort } from './telnet-port.js';
import { Certificate, type Credentials } from './tls.js';

export interface PortOptions {
  host: string;
  port: number;
  tls?: Credentials & { port: number };
}

const portOf = (address: string): string => address.slice(address.lastIndexOf(':') + 1);

/** Where players connect. Addresses are `HOST:PORT`. */
export interface Ports {
  address: string;
  tlsAddress: string | undefined;
  /** The same, as MSSP's variables. */
  status: Record<string, string>;
  /** Stops accepting, and resolves once every connection has closed. */
  close(): Promise<unknown>;
}

/** Throws `StartError`. */
export async function openPorts(
  { host, port, tls }: PortOptions,
  accept: (socket: Duplex, address: string) => void,
  log: Log,
): Promise<Ports> {
  const certificate = tls && new Certificate(tls, log);
  const servers: Server[] = [];
  const closings: Promise<unknown>[] = [];
  const open = async (wanted: number, through?: Certificate): Promise<string> => {
    const { server, address } = await openTelnetPort(host, wanted);
    server.on('connection', (socket) => accept(through?.secure(socket) ?? socket, addressOf(socket)));
    server.on('error', (error) => log('error', `cannot accept a connection: ${error.message}`));
    servers.push(server);
    closings.push(new Promise((resolve) => server.once('close', resolve)));
    return address;
  };
  const close = (): Promise<unknown> => {
    for (const server of servers) server.close();
    return Promise.all(closings);
  };
  const address = await open(port);
  const tlsAddress =
    tls &&
    (await open(tls.port, certificate).catch((error: Error) => {
      void close();
      throw new StartError(error.message.replace('with --port', 'for `tls` in mudlark.yaml'));
    }));
  const status = { PORT: portOf(address), ...(tlsAddress && { SSL: portOf(tlsAddress) }) };
  return { address, tlsAddress, status, close };
}
