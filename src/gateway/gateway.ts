import { ControlClients } from './control-clients.js';
import type { Limits } from './limits.js';
import type { Log } from './log.js';
import { openPorts, type PortOptions } from './ports.js';
import type { SavesLock } from './saves-lock.js';
import { Supervisor, type SupervisorListener } from './supervisor.js';
import { Switchboard } from './switchboard.js';
import type { Ending } from './world-life.js';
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

/** For whoever is left. A world that stops has said its own goodbyes to those it knew. */
const FAREWELLS: Record<Ending['type'], string> = {
  stopped: 'The server is shutting down. Goodbye.',
  failed: 'The server could not start.',
  died: 'The server has crashed and must close. Please come back later.',
};

const NOTICES = {
  reboot: 'The world is rebooting. Please wait; what you type is kept.',
  crash: 'The world has crashed, and is restarting from its last save. Please wait; your last moments may be undone.',
};

/**
 * Serves a world until it is stopped and every socket is closed. The port is taken first, so that a mistake in it
 * throws `StartError` without waiting for the world to load.
 */
export async function runGateway(options: GatewayOptions): Promise<Ending> {
  const { stop } = options;
  const log: Log = (level, message) => supervisor.log(level, message);
  const switchboard = new Switchboard(options.limits, (message) => supervisor.tell(message), log);
  const ports = await openPorts(options, (socket, address) => switchboard.accept(socket, address), log);
  const tools = new ControlClients((message) => supervisor.tell(message));
  tools.suspend();
  options.controlSocket?.onConnection((socket) => tools.accept(socket));

  const beginStopping = (): void => {
    void ports.close();
    supervisor.stop();
  };
  const listener: Omit<SupervisorListener, 'ended'> = {
    receive(message) {
      if (message.type === 'output') switchboard.get(message.id)?.send(message);
      else if (message.type === 'close') switchboard.get(message.id)?.close();
      else if (message.type === 'memo') switchboard.keepMemo(message.id, message.json);
      else if (message.type === 'status')
        switchboard.get(message.id)?.sendStatus({ ...ports.status, ...message.status });
      else if (message.type === 'log') options.log(message.level, message.message, 'world');
      else if (message.type === 'shutdown') beginStopping();
      else tools.send(message);
    },
    up(isFirst) {
      if (isFirst) options.listening(ports.address, ports.tlsAddress);
      switchboard.resume();
      tools.resume();
    },
    away(cause) {
      switchboard.suspend(NOTICES[cause]);
      tools.suspend();
    },
    down: (reason) => tools.fail(`the world is down, and will be started again: ${reason}`),
    survivors: () => ({ sessions: switchboard.survivors(), tools: tools.survivors() }),
  };

  let supervisor: Supervisor;
  const ending = await new Promise<Ending>((ended) => {
    supervisor = new Supervisor(options.startWorld, options.limits.hangSeconds, { ...listener, ended }, options.log);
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
