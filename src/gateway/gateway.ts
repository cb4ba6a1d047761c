import { ControlClients } from './control-clients.js';
import type { Limits } from './limits.js';
import type { Log } from './log.js';
import type { SavesLock } from './saves-lock.js';
import { type Ending, Supervisor } from './supervisor.js';
import { Switchboard } from './switchboard.js';
import { addressOf, openTelnetPort } from './telnet-port.js';
import type { StartWorld } from './world-port.js';

export interface GatewayOptions {
  host: string;
  port: number;
  limits: Limits;
  startWorld: StartWorld;
  log: Log;
  /** Where local tools connect. */
  controlSocket?: Pick<SavesLock, 'onConnection'>;
  /** Asks the world to save and stop. */
  stop: AbortSignal;
  /** Players can log in at `address`, which is `HOST:PORT`. */
  listening(address: string): void;
}

/** A world that stops says its own goodbyes. */
const FAREWELLS: Record<Ending['type'], string | undefined> = {
  stopped: undefined,
  failed: 'The server could not start.',
  died: 'The server has crashed and must close. Please come back later.',
};

/**
 * Serves one world until it has ended and every socket is closed. The port is taken first, so that a mistake in it
 * throws `StartError` without waiting for the world to load.
 */
export async function runGateway(options: GatewayOptions): Promise<Ending> {
  const { stop } = options;
  // The world keeps the recent lines, for admins.
  const log: Log = (level, message) => {
    options.log(level, message);
    supervisor.tell({ type: 'log', level, message });
  };
  const { server, address } = await openTelnetPort(options.host, options.port);
  const portClosed = new Promise((resolve) => server.once('close', resolve));
  const switchboard = new Switchboard(options.limits, (message) => supervisor.tell(message), log);
  server.on('connection', (socket) => switchboard.accept(socket, addressOf(socket)));
  server.on('error', (error) => log('error', `cannot accept a connection: ${error.message}`));
  const tools = new ControlClients((message) => supervisor.tell(message));
  options.controlSocket?.onConnection((socket) => tools.accept(socket));

  let supervisor: Supervisor;
  const ending = await new Promise<Ending>((ended) => {
    supervisor = new Supervisor(
      options.startWorld,
      {
        ready: () => options.listening(address),
        output: (output) => switchboard.get(output.id)?.send(output),
        close: (id) => switchboard.get(id)?.close(),
        control: (output) => tools.send(output),
        shutdown: () => beginStopping(),
        ended,
      },
      options.log,
    );
    const beginStopping = (): void => {
      server.close();
      supervisor.stop();
    };
    if (stop.aborted) beginStopping();
    else stop.addEventListener('abort', beginStopping);
  });

  server.close();
  switchboard.closeAll(FAREWELLS[ending.type]);
  options.controlSocket?.onConnection((socket) => socket.destroy());
  tools.closeAll();
  await portClosed;
  return ending;
}
