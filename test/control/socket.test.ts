import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';
import { ControlClients } from '../../src/gateway/control-clients.js';
import { MAX_QUEUED_EVENT_BYTES } from '../../src/gateway/limits.js';
import { MAX_REQUEST_BYTES } from '../../src/protocol/control.js';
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
  expect(JSON.parse((await shell('--json', '-c', 'help')).stdout)[0]).toMatchObject({ id: 'grant', destructive: true });
  expect(await shell('--json', '-c', 'grant Ann admin')).toMatchObject({
    code: 0,
    stdout: '{"name":"Ann","role":"admin","zones":[]}\n',
  });
  await server.kill('SIGKILL');
  await startServer(dir);
  expect((await shell('-c', 'grant Ann admin')).stdout).toBe('Ann is already an admin.\n');
}, 60_000);
