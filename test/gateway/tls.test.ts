import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from 'node:tls';
import { expect, test } from 'vitest';
import { runCli, startServer } from '../support/server-process.js';
import { TelnetClient } from '../support/telnet-client.js';
import { yardWorld } from '../support/world.js';

const tlsWorld = (more = '') =>
  yardWorld(
    {},
    {},
    { 'mudlark.yaml': `start: y-yard\npasswordCost: 10\ntls: { port: 0, cert: c.pem, key: k.pem }\n${more}` },
  );
const withOpenssl = test.skipIf(spawnSync('openssl', ['version']).status !== 0);

function certify(dir) {
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost -keyout k.pem -out c.pem';
  execFileSync('openssl', request.split(' '), { cwd: dir, stdio: 'ignore' });
  return readFileSync(join(dir, 'c.pem'));
}

async function start(dir) {
  const server = await startServer(dir);
  const port = Number(/TLS on \S+:(\d+)/.exec(server.stdout)[1]);
  const secure = async (ca) => {
    const client = new TelnetClient(connect({ host: '127.0.0.1', port, servername: 'localhost', ca }));
    await once(client.socket, 'secureConnect');
    return client;
  };
  return { server, port, secure };
}

withOpenssl('players log in over TLS, past a client that does not speak it and one that stalls', async () => {
  const dir = tlsWorld();
  const ca = certify(dir);
  const { server, port, secure } = await start(dir);
  const [plain, stalled] = [await TelnetClient.connect(port), await TelnetClient.connect(port)];
  plain.send('Is this telnet?');
  await plain.closed();
  const ann = await secure(ca);
  expect(await ann.login('Ann')).toContain('The Yard');
  expect(await server.kill()).toBe(0);
  expect(await ann.closed()).toContain('shutting down');
  expect(await stalled.closed()).toBe('');
  expect(server.stderr).toContain('Ann logged in from 127.0.0.1');
});

withOpenssl('a renewed certificate is used at once, and a broken one is not', async () => {
  const dir = tlsWorld();
  certify(dir);
  const { server, secure } = await start(dir);
  const renewed = certify(dir);
  await (await secure(renewed)).until('Name: ');
  writeFileSync(join(dir, 'c.pem'), '');
  await (await secure(renewed)).until('Name: ');
  expect(await server.until('stays in use')).toContain('c.pem');
});

withOpenssl('both ports share the limit on connections', async () => {
  const dir = tlsWorld('limits: { connections: 1 }');
  const ca = certify(dir);
  const { server, secure } = await start(dir);
  await (await server.connect()).until('Name: ');
  expect(await (await secure(ca)).closed()).toContain('The server is full');
});

test('a missing certificate is explained', async () => {
  const run = await runCli(['serve', '--world', tlsWorld(), '--port', '0']);
  expect(run).toMatchObject({ code: 1, stderr: expect.stringMatching(/cannot use .*c\.pem.*check `tls`/) });
});
