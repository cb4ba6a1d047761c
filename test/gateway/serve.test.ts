import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, startServer, tempDir } from '../support/server-process.js';

function tinyWorld(area = 'zone: cove\nrooms:\n  cove-0: { name: The Cove }\n') {
  const dir = tempDir();
  mkdirSync(join(dir, 'areas'));
  writeFileSync(join(dir, 'mudlark.yaml'), 'start: cove-0\npasswordCost: 10\n');
  writeFileSync(join(dir, 'areas/cove.yaml'), area);
  return dir;
}

const serve = (world, port = 0) => runCli(['serve', '--world', world, '--port', String(port)]);

test.each(['SIGINT', 'SIGTERM'])('%s, even repeated, saves and exits with 0', async (signal) => {
  const server = await startServer(tinyWorld());
  const client = await server.connect();
  await client.until('Name: ');
  // A client that stays keeps the server closing for long enough to take the second signal.
  client.socket.allowHalfOpen = true;
  server.child.kill(signal);
  await server.until(`info ${signal}: saving and stopping`);
  expect(await server.kill(signal)).toBe(0);
  expect(server.stdout).toBe(`listening on 127.0.0.1:${server.port}\n`);
  expect(server.stderr).toContain('info saved and stopped');
});

test('a second server on the same saves is refused, but not after the first was killed', async () => {
  const world = tinyWorld();
  const first = await startServer(world);
  expect(await serve(world)).toMatchObject({ code: 1, stderr: expect.stringContaining('already running') });
  await first.kill('SIGKILL');
  expect(await (await startServer(world)).kill()).toBe(0);
});

test('a port in use is explained', async () => {
  const { port } = await startServer(tinyWorld());
  expect(await serve(tinyWorld(), port)).toMatchObject({ code: 1, stderr: expect.stringContaining('already in use') });
});

test('a folder that is no world, or a world with a mistake, fails with the place', async () => {
  const failure = (place) => ({ code: 1, stdout: '', stderr: expect.stringContaining(place) });
  expect(await serve(tempDir())).toEqual(failure('there is no mudlark.yaml'));
  expect(await serve(tinyWorld('zone: cove\nrooms: 7\n'))).toEqual(failure('areas/cove.yaml:2:'));
});

test('the server outlives whoever read its output', async () => {
  const server = await startServer(tinyWorld());
  server.child.stdout.destroy();
  server.child.stderr.destroy();
  expect(await (await server.connect()).login('Ann')).toContain('The Cove');
  expect(await server.kill()).toBe(0);
});
