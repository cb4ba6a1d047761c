import { Duplex } from 'node:stream';
import { Connection } from '../../src/gateway/connection.js';

/** Telnet's bytes as Latin-1 text, so that they can be joined to what a player types. */
export const IAC = '\xff';
export const [ECHO, NAWS, MCCP, GMCP] = ['\x01', '\x1f', '\x56', '\xc9'];
export const [SGA, TTYPE, EOR, CHARSET, MSSP] = ['\x03', '\x18', '\x19', '\x2a', '\x46'];
export const [GO_AHEAD, END_OF_RECORD] = [`${IAC}\xf9`, `${IAC}\xef`];
export const will = (option) => `${IAC}\xfb${option}`;
export const wont = (option) => `${IAC}\xfc${option}`;
export const doIt = (option) => `${IAC}\xfd${option}`;
export const dont = (option) => `${IAC}\xfe${option}`;
export const sub = (option, payload) => `${IAC}\xfa${option}${payload}${IAC}\xf0`;
export const utf8 = (text) => Buffer.from(text).toString('latin1');
export const turn = () => new Promise((resolve) => process.nextTick(resolve));

/** A connection on a socket that records each write. The opening negotiation has already left, as `opening`. */
export async function wire({ commandsPerSecond = 1_000_000 } = {}) {
  const lines = [];
  const events = [];
  const writes = [];
  const traits = [];
  let reading = true;
  const socket = new Duplex({
    read() {},
    write(chunk, _, done) {
      if (chunk.length > 0) writes.push(chunk.toString('latin1'));
      if (reading) done();
    },
  });
  const connection = new Connection(socket, commandsPerSecond, {
    line: (text) => lines.push(text),
    changed: () => traits.push(connection.traits),
    expelled: (reason) => events.push(`expelled: ${reason}`),
    finished: () => events.push('finished'),
    closed: () => events.push('closed'),
  });
  /** Each of these gives the writes that it caused. */
  const show = (text, prompt = '', secret = false, more = {}) => {
    connection.send({ type: 'output', id: 1, text, prompt, secret, ...more });
    return writes.splice(0);
  };
  const type = (...chunks) => {
    for (const chunk of chunks) socket.push(Buffer.from(chunk, 'latin1'));
    return writes.splice(0);
  };
  const stopReading = () => {
    reading = false;
  };
  await turn();
  return { connection, socket, lines, events, traits, writes, show, type, stopReading, opening: show('') };
}
