import { expect, it } from 'vitest';
import { filesOf } from '../support/manual.js';
import { runCli, tempDir } from '../support/server-process.js';
import { simulate, writeFiles } from '../support/world.js';

/** The examples of the manual that begin with a file's name. */
function exampleWorld(start) {
  const files = filesOf('instances', /^(areas|progs)\/(tomb|ferry|pit)/);
  return writeFiles(tempDir(), { ...files, 'mudlark.yaml': `start: ${start}` });
}

it('has examples that pass `check`', async () => {
  const athena = 'waitingroom2bg("-", 0, 0, "pit-herald::quit", "pit-fell") warpwaitingpc("pit", 0, 0, 1)';
  const dir = writeFiles(exampleWorld('tomb-gate'), { 'progs/pit-more.lua': athena });
  const { code, stdout } = await runCli(['check', '--world', dir]);
  expect([code, stdout.match(/^progs(?!.*(unused|never|nothing)).*/gm)]).toEqual([0, null]);
});

it('has a dungeon that can be won once an hour', async () => {
  const { ann, lua, advance, errors } = await simulate(exampleWorld('tomb-gate'));
  await ann('descend');
  await ann('east');
  lua('damage(getmob("tomb-lich"), 999)');
  await advance(60_000);
  expect([await ann('descend'), errors()]).toEqual(['Ann cannot enter the tomb again for 59 minutes.', []]);
});

it('has a ferry that sails on the hour', async () => {
  const { ann, lua, advance } = await simulate(exampleWorld('ferry-quay'));
  expect(await ann('east')).toContain('[The ferry: 1 hour left]');
  await advance(3_600_000);
  expect(lua('room.key')).toBe('ferry-isle');
});

it('has an arena that keeps the score', async () => {
  const { ann, bob, lua, errors } = await simulate(exampleWorld('pit-lobby'));
  await ann('queue join');
  await bob('queue join');
  lua('damage(ch, 999)');
  expect([await ann('team'), lua('room.key'), errors()]).toEqual(['Red: Ann\nScore: Red 0, Blue 1', 'pit-red', []]);
});
