import { expect, onTestFinished, test, vi } from 'vitest';
import { runGateway } from '../../src/gateway/gateway.js';
import { worldThread } from '../../src/gateway/world-port.js';
import { TelnetClient } from '../support/telnet-client.js';

const PARROT = new URL('./parrot-world.js', import.meta.url);

/** A gateway on a free port, with the parrot in a real worker thread. */
function start({ limits = {}, worldDir = 'sound', ...options } = {}) {
  const stopper = new AbortController();
  const logged = [];
  let ending: ReturnType<typeof runGateway>;
  const port = new Promise((resolve) => {
    ending = runGateway({
      host: '127.0.0.1',
      port: 0,
      limits: { connections: 100, commandsPerSecond: 100, hangSeconds: 60, ...limits },
      startWorld: worldThread(PARROT, { worldDir }),
      log: (level, message) => logged.push(`${level} ${message}`),
      stop: stopper.signal,
      listening: (address) => resolve(Number(address.split(':')[1])),
      ...options,
    });
  });
  const stop = () => {
    stopper.abort();
    return ending;
  };
  onTestFinished(() => stop().catch(() => {}));
  const connect = async () => TelnetClient.connect(await port);
  return { port, ending, logged, stop, connect };
}

test('lines reach the world, its replies come back, and it can close a connection', async () => {
  const client = await start().connect();
  await client.until('> ');
  client.sendRaw('héllo\nquit\n');
  expect(await client.closed()).toBe('héllo\n> \nBye.\n');
});

test('a client that sends its lines and closes its side is answered', async () => {
  const client = await start().connect();
  client.socket.end('one\ntwo\n');
  expect(await client.closed()).toMatch(/one\n.*two\n/s);
});

test.each([
  [{ connections: 1 }, 'The server is full: too many connections. Try again later.\n'],
  [{ connectionsPerAddress: 1 }, 'Too many connections from your address (the limit is 1).\n'],
])('past %j a newcomer alone is refused, until someone leaves', async (limits, refusal) => {
  const gateway = start({ limits });
  const first = await gateway.connect();
  await first.until('> ');
  for (const _ of [1, 2]) expect(await (await gateway.connect()).closed()).toBe(refusal);
  expect(gateway.logged).toEqual([`warn refused 127.0.0.1: ${refusal.trim()}`]);
  first.send('quit');
  expect(await first.closed()).toBe('Bye.\n');
  expect(await (await gateway.connect()).until('> ')).toBe('Hello, 127.0.0.1.\n> ');
});

test('stopping delivers the goodbyes and reports the save', async () => {
  const gateway = start();
  const client = await gateway.connect();
  await client.until('> ');
  expect(await gateway.stop()).toEqual({ type: 'stopped', saved: true });
  expect(await client.closed()).toBe('\nClosing time.\n');
});

test('a stop that comes while the world loads is kept for it', async () => {
  const listening = vi.fn();
  expect(await start({ listening }).stop()).toEqual({ type: 'stopped', saved: true });
  expect(listening).not.toHaveBeenCalled();
});

test.each([
  ['crash', 60, /^error the world thread died: Error: ex-parrot\n/],
  ['hang', 2, /^error the world hung: it did not answer for 2 seconds/],
])(
  'after a %s players are told and stay, the log says why, and the line is not run again',
  async (line, hangSeconds, cause) => {
    const gateway = start({ limits: { hangSeconds } });
    const client = await gateway.connect();
    client.send(line);
    await client.until('The world has crashed');
    client.send('meanwhile');
    expect(await client.until('meanwhile')).toContain('Again.');
    expect(gateway.logged).toEqual([
      expect.stringMatching(cause),
      'warn restarting the world from its last commit',
      'info the world is back',
    ]);
  },
);

test('a world that does not load ends the gateway with its message', async () => {
  expect(await start({ worldDir: 'broken' }).ending).toEqual({ type: 'failed', message: 'no such room' });
});

test('a port in use is explained before the world starts', async () => {
  const port = await start().port;
  const startWorld = vi.fn();
  await expect(start({ port, startWorld }).ending).rejects.toThrow(
    `cannot listen on 127.0.0.1:${port}: the port is already in use`,
  );
  expect(startWorld).not.toHaveBeenCalled();
});
