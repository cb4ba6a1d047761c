import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { attach } from './rig.js';

async function ringing(code) {
  const rig = await attach(
    { rooms: { 'y-hall': { triggers: [{ type: 'command', phrase: 'ring', prog: 'ring' }] } } },
    { ring: code },
  );
  const lines = () => readFileSync(join(rig.dir, 'progs/t.play'), 'utf8').trimEnd().split('\n').slice(2);
  await rig.type('north');
  return { ...rig, lines };
}

test('it starts where the builder is, keeps the waits that matter, and leaves out chance', async () => {
  const { type, advance, lines } = await ringing(
    'send(ch, "Dong " .. math.random(1e6)) send(ch, "Ding") wait(3) send(ch, "Echo")',
  );
  await type('/record t');
  await advance(20_000);
  await type('ring');
  await advance(3000);
  await type('save');
  await type('south');
  expect(await type('/stop')).toContain('Wrote progs/t.play, and it passes. It expects 3 of the');
  expect(lines()).toEqual([
    '= movechar(ch, "y-hall") or true',
    'Builder> ring',
    '< Ding',
    '@ 3s',
    '< Echo',
    'Builder> south',
    '< The Yard',
  ]);
});

test('a silent wait stays if something depends on it', async () => {
  const { type, advance, lines } = await ringing('send(ch, TAG.warm and "Warm" or "Cold") wait(5) TAG.warm = 1');
  await type('/record t');
  await type('ring');
  await advance(6000);
  await type('ring');
  await type('/stop');
  expect(lines().slice(1)).toEqual(['Builder> ring', '< Cold', '@ 6s', 'Builder> ring', '< Warm']);
});

test('gold, TAGs, objects and staff commands become = lines', async () => {
  const { type, lines, console } = await ringing('send(ch, ch.gold .. ch.TAG.q.a .. ch.TAG.q[1] .. #ch.inventory)');
  await type('lua ch.gold = 5 ch.TAG.q = { a = [["\\]], 2.0 } oload("y-key")');
  await type('/record t');
  for (const line of [
    'ring',
    'goto y-yard',
    'load mob y-cat',
    'load object y-bag',
    'look cat',
    'drop bag',
    'purge',
    'look cat',
    'get bag',
  ])
    await type(line);
  expect(await console.close()).toBe('Wrote progs/t.play, and it passes.');
  expect(lines()).toEqual(expect.arrayContaining(['< 5"\\2.01', '= mload("y-cat")', '< You drop a bag.']));
});

test('a prog error is reported, and no file is overwritten or written elsewhere', async () => {
  const { type } = await ringing('error("cracked")');
  await type('/record t');
  await type('ring');
  expect(await type('/stop')).toContain('it fails at line 4: progs/ring.lua:1: cracked');
  expect(await type('/record t')).toContain('exists already');
  expect(await type('/record ../t')).toContain('named with letters');
});
