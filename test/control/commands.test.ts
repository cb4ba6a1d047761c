import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MemoryStore } from '../../src/storage/store.js';
import { playProg, simulate, writeFiles, yardWorld } from '../support/world.js';
import { controlOf } from './rig.js';

async function start(progs = {}) {
  const store = new MemoryStore();
  const game = await simulate(yardWorld({}, progs), { store });
  const saved = async (name) => JSON.parse(await store.read(`characters/character-${name}.json`));
  return { ...game, ...controlOf(game), store, saved };
}

test('a grant tells the player, adds to their zones, and is stored before it answers', async () => {
  const { run, read, saved } = await start();
  expect(await run('grant ann builder')).toBe(
    'Ann is now a builder with no zone, who may look around but edit nothing.',
  );
  read();
  expect(await run('GRANT Ann Builder Y')).toBe('Ann is now a builder of y.');
  expect(read()).toBe('You are now a builder of y.');
  expect(await run('grant Ann builder marsh')).toBe(
    'Ann is now a builder of y, marsh.\nNote: there is no zone "marsh" yet.',
  );
  expect(await run('grant Ann builder all')).toBe('Ann is now a builder of every zone.');
  expect(await saved('ann')).toMatchObject({ role: 'builder', zones: ['y', 'marsh', '*'] });
});

test('an offline character keeps all else, and a login at the same moment has the grant', async () => {
  const { sim, run, ann, lua, saved } = await start();
  lua('TAG.kept = 7');
  await ann('quit');
  expect(await run('grant Ann builder y')).toBe('Ann is now a builder of y.');
  expect(await saved('ann')).toMatchObject({ role: 'builder', tags: [['kept', 7]] });
  const [, player] = await Promise.all([run('grant Ann admin'), sim.player('Ann')]);
  expect([player.role, (await saved('ann')).role]).toEqual(['admin', 'admin']);
});

test.each([
  ['', 'player', []],
  ['admin', 'builder', ['y', 'z']],
  ['builder', 'player', []],
  ['admin z', 'builder', ['y']],
  ['all', 'admin', []],
])('revoke Ann %s', async (words, role, zones) => {
  const { run, world } = await start();
  await run('grant Ann builder y z');
  await run('grant Ann admin');
  await run(`revoke Ann ${words}`);
  expect(world.players.get('ann')).toMatchObject({ role, zones });
});

test.each([
  ['grnat Ann admin', 'usage: there is no command "grnat"; did you mean "grant"?'],
  ['grant Ann', 'usage: ROLE is missing; usage: grant NAME ROLE [ZONE...]'],
  ['grant Ann amdin', 'usage: the role is admin or builder, not "amdin"; did you mean "admin"?'],
  ['grant Ann admin y', 'usage: an admin may edit every zone, so name none'],
  ['grant ../x admin', 'usage: "../x" is no character\'s name. A name is 3 to 12 letters, from A to Z.'],
  ['help grant me', 'usage: "me" is one word too many; usage: help [COMMAND]'],
  ['grant Zed admin', 'failed: there is no character named Zed; log in once to create one'],
  ['revoke Ann y', 'failed: Ann was not granted "y", and is a player'],
  ['reload areas/z.yaml', expect.stringContaining('did you mean "areas/y.yaml"?')],
])('%s is refused', async (line, refusal) => {
  const { run, world } = await start();
  expect(await run(line)).toEqual(refusal);
  expect(world.players.get('ann').role).toBe('player');
});

test('a grant that cannot be saved fails', async () => {
  const { run, store } = await start();
  store.commit = () => Promise.reject(new Error('disk full'));
  expect(await run('grant Ann admin')).toBe('failed: Ann is an admin, but that is not saved yet: disk full');
});

test('reload reads files, and fails with their problems', async () => {
  const { run, dir, lua } = await start({ answer: 'return 1' });
  writeFiles(dir, { 'progs/answer.lua': 'return 2' });
  expect(await run(`reload ${join(dir, 'progs/answer.lua')}`)).toBe('Reloaded progs/answer.lua.');
  expect(await run('reload')).toBe('Everything is up to date.');
  writeFiles(dir, { 'progs/answer.lua': '\nreturn +' });
  expect(await run('reload')).toMatch(/^failed: .*\nprogs\/answer.lua:2:\d+: error: /);
  expect(lua('CALL("answer")')).toBe('2');
});

test('reload fails over a prog that was broken from the start', async () => {
  expect(await (await start({ broken: 'if' })).run('reload')).toContain('progs/broken.lua:1:');
});

test('admins have the commands in the game, where no prog can force them', async () => {
  const game = await playProg('force(ch, "grant Bob admin")');
  const { ann, bob, world, sim } = game;
  await bob('look');
  expect(await ann('grant Bob admin')).toContain('Huh?');
  await controlOf(game).run('grant Ann admin');
  await ann('go');
  expect(world.players.get('bob').role).toBe('player');
  expect(await ann('grant Bob builder y')).toBe('Bob is now a builder of y.');
  expect(sim.log).toContain('info: Ann ran: grant Bob builder y');
  expect(await bob('revoke Ann')).toContain('Huh?');
  expect(await ann('help revoke')).toContain('revoke NAME [ROLE|ZONE...]');
});

test.each([
  ['re', ['reboot', 'reload', 'revoke']],
  ['grant a', ['Ann']],
  ['grant Ann builder y ', ['all', 'y']],
  ['reload ar', ['areas/y.yaml']],
])('"%s" completes', async (line, words) => {
  expect(await (await start()).shell.request('complete', { line })).toEqual(words);
});
