import { Duplex, PassThrough } from 'node:stream';
import { onTestFinished } from 'vitest';
import { ControlClients } from '../../src/gateway/control-clients.js';
import { answerText } from '../../src/protocol/answer-text.js';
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
    /** The rows of a listing. */
    rows: async (line) => (await shell.request('run', { line })).rows,
    /** A detail as the shell prints it, with its columns closed up. */
    show: async (words) => answerText(await shell.request('run', { line: `show ${words}` })).replace(/ +/g, ' '),
    /** Closes the shell's connection, and waits until the world knows. */
    async leave() {
      sockets[0].on('error', () => {}).destroy();
      await new Promise(setImmediate);
    },
    /** Gives the answer's text, or the failure as `kind: message`. */
    run: (line) =>
      shell.request('run', { line }).then(
        (answer) => answer.text,
        (error) => `${error.kind}: ${error.message}`,
      ),
  };
}

/** A game, with a shell on it. */
export async function steered(starting) {
  const game = await starting;
  return { ...game, ...controlOf(game) };
}
