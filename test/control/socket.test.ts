import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';
import { ControlClients } from '../../src/gateway/control-clients.js';
import { MAX_QUEUED_EVENT_BYTES } from '../../src/gateway/limits.js';
import { MAX_REQUEST_BYTES } from '../../src/protocol/control.js';
import { ControlClient } from '../../src/protocol/control-client.js';
import { runCli, startServer } from '../support/server-process.js';
import { play, yardWorld } from '../support/world.js';
import { controlOf, socketPair } from './rig.js';

async function repliesTo(text) {
  const socket = controlOf(await play()).socket();
  socket.end(text);
  const replies = [];
  for await (const line of createInterface({ input: socket })) replies.push(JSON.parse(line));
  return replies;
}

test('each request is answered in order, however wrong', async () => {
  const requests = [
    '{',
    '{"id":1,"method":"toString"}',
    '{"id":2,"method":"run"}',
    '{"id":3,"method":"complete","params":{"line":"g"}}',
  ];
  expect(await repliesTo(`${requests.join('\n')}\n`)).toEqual([
    { id: null, error: { kind: 'usage', message: 'bad request: each line must be JSON' } },
    { id: 1, error: { kind: 'usage', message: expect.stringContaining('no method "toString"') } },
    { id: 2, error: { kind: 'usage', message: expect.stringContaining('bad request: line: ') } },
    { id: 3, result: ['grant'] },
  ]);
});

test('a request past the limit ends the connection', async () => {
  expect(await repliesTo('x'.repeat(MAX_REQUEST_BYTES + 1))).toMatchObject([{ error: { kind: 'usage' } }]);
});

test('a client that does not read misses events, and is told how many', async () => {
  const [near, far] = socketPair();
  const tools = new ControlClients(() => {});
  tools.accept(far);
  const json = JSON.stringify({ event: 'output', data: 'x'.repeat(10_000) });
  for (let count = 0; count < 1000; count++) tools.send({ type: 'control-event', id: 1, json });
  expect(far.writableLength).toBeLessThan(MAX_QUEUED_EVENT_BYTES + 2 * json.length);
  let received = 0;
  for await (const line of createInterface({ input: near })) {
    const { event, data } = JSON.parse(line);
    if (event === 'dropped') return expect(received + data.count).toBe(1000);
    received++;
  }
});

test('the shell grants on a real server, and the grant survives a kill', async () => {
  const dir = yardWorld();
  const shell = (...args) => runCli(['shell', '--world', dir, ...args]);
  expect(await shell('-c', 'help')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('`mudlark serve --world'),
  });
  const server = await startServer(dir);
  const ann = await server.connect();
  ann.sendRaw('Ann\ny\npassword\npassword\nreload\n');
  await ann.until('Huh?');
  expect((await shell('-c', 'grant Ann')).code).toBe(2);
  expect((await shell('-c', 'grant Zed admin')).code).toBe(1);
  expect(JSON.parse((await shell('--json', '-c', 'players')).stdout)).toMatchObject([
    { id: 'Ann', address: '127.0.0.1' },
  ]);
  expect(await shell('--json', '-c', 'grant Ann admin')).toMatchObject({
    code: 0,
    stdout: '{"name":"Ann","role":"admin","zones":[]}\n',
  });
  await server.kill('SIGKILL');
  await startServer(dir);
  expect((await shell('-c', 'grant Ann admin')).stdout).toBe('Ann is already an admin.\n');
}, 60_000);

test("a real server logs the gateway's lines, bans an address, audits, and shuts down", async () => {
  const dir = yardWorld({}, {}, { 'mudlark.yaml': 'start: y-yard\nlimits: { connectionsPerAddress: 1 }\n' });
  const server = await startServer(dir);
  const client = await ControlClient.connect(dir);
  const run = (line) => client.request('run', { line });
  const first = await server.connect();
  await first.until('Name: ');
  await (await server.connect()).until('Too many connections');
  expect((await run('log refused')).rows).toMatchObject([
    { level: 'warn', message: expect.stringContaining('127.0.0.1') },
  ]);
  await run('ban 127.0.0.0/8 spam');
  first.sendRaw('Ann\n');
  await first.until('Your address is banned from this game. The reason: spam');
  expect((await run('shutdown')).text).toBe('Saved. The server is stopping.');
  expect(await server.exited).toBe(0);
  expect(readFileSync(join(dir, 'saves/audit.log'), 'utf8')).toMatch(
    /ran: ban 127.0.0.0\/8 spam => .*\n.*ran: shutdown/,
  );
}, 60_000);
