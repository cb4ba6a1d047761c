import { ControlClients } from './control-clients.js';
import type { Limits } from './limits.js';
import type { Log } from './log.js';
import { openPorts, type PortOptions } from './ports.js';
import type { SavesLock } from './saves-lock.js';
import { type Ending, Supervisor } from './supervisor.js';
import { Switchboard } from './switchboard.js';
import type { StartWorld } from './world-port.js';

export interface GatewayOptions extends PortOptions {
  limits: Limits;
  startWorld: StartWorld;
  log: Log;
  /** Where local tools connect. */
  controlSocket?: Pick<SavesLock, 'onConnection'>;
  /** Asks the world to save and stop. */
  stop: AbortSignal;
  /** Players can log in at `address`, which is `HOST:PORT`. */
  listening(address: string, tlsAddress?: string): void;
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
  const switchboard = new Switchboard(options.limits, (message) => supervisor.tell(message), log);
  const ports = await openPorts(options, (socket, address) => switchboard.accept(socket, address), log);
  const tools = new ControlClients((message) => supervisor.tell(message));
  options.controlSocket?.onConnection((socket) => tools.accept(socket));

  let supervisor: Supervisor;
  const ending = await new Promise<Ending>((ended) => {
    supervisor = new Supervisor(
      options.startWorld,
      {
        ready: () => options.listening(ports.address, ports.tlsAddress),
        output: (output) => switchboard.get(output.id)?.send(output),
        close: (id) => switchboard.get(id)?.close(),
        status: (id, status) => switchboard.get(id)?.sendStatus({ ...ports.status, ...status }),
        control: (output) => tools.send(output),
        shutdown: () => beginStopping(),
        ended,
      },
      options.log,
    );
    const beginStopping = (): void => {
      void ports.close();
      supervisor.stop();
    };
    if (stop.aborted) beginStopping();
    else stop.addEventListener('abort', beginStopping);
  });

  const portsClosed = ports.close();
  switchboard.closeAll(FAREWELLS[ending.type]);
  options.controlSocket?.onConnection((socket) => socket.destroy());
  tools.closeAll();
  await portsClosed;
  return ending;
}
