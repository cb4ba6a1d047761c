import { once } from 'node:events';
import { appendFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ControlClient } from '../../src/protocol/control-client.js';
import { doIt, GMCP } from '../gateway/wire.js';
import { runCli, startServer, tempDir } from '../support/server-process.js';
import { writeFiles, yardArea, yardWorld } from '../support/world.js';

vi.setConfig({ testTimeout: 120_000 });

const PUSH =
  'ch.TAG0.n = ch.TAG0.n + 1 ch.CTAG0.n = ch.CTAG0.n + 1 send(ch, "pushed " .. ch.TAG.n .. "/" .. ch.CTAG.n)';
const AREA = {
  triggers: [{ type: 'login', lua: 'send(ch, "A login.")' }],
  rooms: { 'y-yard': { triggers: [{ type: 'command', phrase: 'push', prog: 'push' }] } },
};

/** A copy of the built server, whose code a test can change. */
function installation() {
  const root = tempDir();
  for (const path of ['bin', 'dist', 'package.json']) cpSync(path, join(root, path), { recursive: true });
  for (const path of ['node_modules', 'src']) symlinkSync(resolve(path), join(root, path), 'junction');
  const edit = (file, from, to) =>
    writeFileSync(join(root, 'dist', file), readFileSync(join('dist', file), 'utf8').replace(from, to));
  return { root, bin: join(root, 'bin/mudlark.js'), edit };
}

async function start(bin = undefined) {
  const dir = yardWorld(AREA, { push: PUSH });
  const server = await startServer(dir, bin);
  const tool = async () => {
    const client = await ControlClient.connect(dir);
    onTestFinished(() => client.close());
    return client;
  };
  const shell = await tool();
  const run = (line) =>
    shell.request('run', { line }).then(
      ({ text }) => text,
      ({ message }) => message,
    );
  const typing = async (lines, until) => {
    const client = await server.connect();
    client.sendBytes(lines);
    await client.until(until);
    return client;
  };
  const player = (name, first = '') =>
    typing(`${first}${name}\ny\ncorrect horse\ncorrect horse\npush\nsave\n`, 'Saved.');
  return { dir, server, tool, run, typing, player };
}

test('players stay in, with their CTAGs and GMCP, and no line typed throughout is lost, doubled or reordered', async () => {
  const { dir, server, player } = await start();
  const ann = await player('Ann', doIt(GMCP));
  let pushes = 1;
  const typist = setInterval(() => {
    pushes++;
    ann.send('push');
  }, 20);
  const rebooted = await runCli(['shell', '--world', dir, '-c', 'reboot']).finally(() => clearInterval(typist));
  expect(rebooted).toMatchObject({ code: 0, stdout: 'Rebooted.\n' });
  ann.send('push');
  await ann.until(`pushed ${++pushes}/`);
  await ann.until('> ');
  expect(ann.text.match(/pushed \S+/g)).toEqual(Array.from({ length: pushes }, (_, n) => `pushed ${n + 1}/${n + 1}`));
  expect(ann.text).toMatch(/The world is rebooting.*The world is back/s);
  expect(ann.text.match(/A login/g)).toHaveLength(1);
  expect(ann.gmcp('Room.Info')).toEqual([ann.gmcp('Room.Info')[0], ann.gmcp('Room.Info')[0]]);
  expect(await server.kill()).toBe(0);
});

test('logins and notes carry on where they were, and newcomers wait', async () => {
  const { run, typing, player } = await start();
  const [writer, admin] = [await player('Ann'), await player('Bob')];
  writer.sendRaw('note write\nall\nTides\nfirst line\n');
  await writer.until('2] ');
  await (await typing('Cy\nCat\ny\ncorrect horse\ncorrect horse\nquit\n', 'Goodbye')).closed();
  const atName = await typing('', 'Name: ');
  const atPassword = await typing('Cat\n', 'Password: ');
  const choosing = await typing('Dan\ny\n', 'Choose a password: ');
  await run('grant Bob admin');
  admin.send('reboot');
  await admin.until('The world is rebooting');
  atName.send('Eve');
  atPassword.send('correct horse');
  choosing.sendRaw('battery staple\nbattery staple\n');
  writer.sendRaw('quit\n.\nnote 1\n');
  await typing('Fay\n', 'Create Fay?');
  await atName.until('Create Eve?');
  await atPassword.until('Welcome, Cat.');
  await choosing.until('Welcome, Dan.');
  await writer.until(/Posted as note 1.*first line\nquit\n/s);
  await admin.until('The world is back.');
});

test('tools stay connected: a console keeps its character, and a read-only one stays so', async () => {
  const { run, tool } = await start();
  const [console, watcher] = [await tool(), await tool()];
  await watcher.request('hello', { readonly: true });
  await console.request('attach', { name: 'Ann' });
  await console.request('type', { line: 'push' });
  const answers = await Promise.all([
    run('reboot'),
    (await tool()).request('run', { line: 'reboot' }).catch(({ message }) => message),
  ]);
  expect(answers).toEqual(['Rebooted.', 'a reboot is under way already']);
  const [[{ text }]] = await Promise.all([once(console.events, 'output'), console.request('type', { line: 'push' })]);
  expect(text).toContain('pushed 2/2');
  await expect(watcher.request('run', { line: 'save' })).rejects.toThrow('read-only');
});

test('a reboot into an area, a prog or code that does not load is refused, and new code is run', async () => {
  const { bin, edit } = installation();
  const { dir, run, player } = await start(bin);
  const ann = await player('Ann');
  writeFiles(dir, { 'areas/y.yaml': 'zone: y\nrooms: 7\n' });
  expect(await run('reboot')).toMatch(/refused.*areas\/y.yaml:2:/s);
  writeFiles(dir, { 'areas/y.yaml': yardArea(AREA), 'progs/push.lua': 'if then' });
  expect(await run('reboot')).toMatch(/refused.*progs\/push.lua:1:/s);
  writeFiles(dir, { 'progs/push.lua': PUSH });
  edit('server/account-commands.js', "'Saved.'", "'Saved.");
  expect(await run('reboot')).toMatch(/refused.*SyntaxError/s);
  expect(ann.text).not.toContain('rebooting');
  edit('server/account-commands.js', "'Saved.'", "'Stowed.'");
  expect(await run('reboot')).toBe('Rebooted.');
  ann.sendRaw('push\nsave\n');
  expect(await ann.until('Stowed.')).toContain('pushed 2/2');
});

test('a crashed world comes back from its last commit, once its files load, with players still in', async () => {
  const { root, bin } = installation();
  const trap =
    "port.on('message', (batch) => { if (batch.some(({ text }) => text === 'crash')) throw new Error('ex-world'); });";
  appendFileSync(join(root, 'dist/server/world-thread.js'), trap);
  const { dir, server, run, player } = await start(bin);
  const ann = await player('Ann');
  writeFiles(dir, { 'areas/y.yaml': 'zone: y\nrooms: 7\n' });
  ann.send('crash');
  await ann.until('The world has crashed');
  ann.send('push');
  expect(await server.until('last commit in 1 s')).toMatch(
    /died: Error: ex-world.*did not load again: areas\/y.yaml:2:/s,
  );
  expect(await run('players')).toMatch(/^the world is down.*areas\/y.yaml:2:/s);
  writeFiles(dir, { 'areas/y.yaml': yardArea(AREA) });
  await server.until('the world is back');
  expect(await ann.until(/pushed \S+/)).toMatch(/The world is back.*pushed 2\/1/s);
});
