import { Duplex, PassThrough } from 'node:stream';
import { onTestFinished } from 'vitest';
import { ControlClients } from '../../src/gateway/control-clients.js';
import { ControlClient } from '../../src/protocol/control-client.js';
import { Control } from '../../src/server/control/control.js';

/** Two ends of a connection, which close together. */
export function socketPair() {
  const [up, down] = [new PassThrough(), new PassThrough()];
  return [Duplex.from({ readable: down, writable: up }), Duplex.from({ readable: up, writable: down })];
}

/** The gateway's and the world's halves of the control socket, around a simulated game. */
export function controlOf(game) {
  const control = new Control(game.sim.engine, game.sim.sessions, (output) => tools.send(output));
  const tools = new ControlClients((message) =>
    message.type === 'control-request' ? void control.receive(message.id, message.json) : control.close(message.id),
  );
  const sockets = [];
  const socket = () => {
    const [near, far] = socketPair();
    tools.accept(far);
    sockets.push(far);
    onTestFinished(() => void near.on('error', () => {}).destroy());
    return near;
  };
  const connect = () => new ControlClient(socket());
  const shell = connect();
  return {
    socket,
    connect,
    shell,
    dropAll() {
      for (const each of sockets) each.destroy();
    },
    /** Gives the answer's text, or the failure as `kind: message`. */
    run: (line) =>
      shell.request('run', { line }).then(
        (answer) => answer.text,
        (error) => `${error.kind}: ${error.message}`,
      ),
  };
}
