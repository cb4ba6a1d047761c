import { expect, test } from 'vitest';
import { bansOf, setBan } from '../../src/server/monitor/bans.js';
import { MemoryStore } from '../../src/storage/store.js';
import { Slice } from '../../src/world/slice.js';
import { play, simulate, yardWorld } from '../support/world.js';

const BAN = { target: 'Eve', reason: '', by: 'Ann', since: 0 };

test.each([
  [5, [], [5]],
  [null, [], [null]],
  [[null, BAN, { target: 7 }], [BAN], [null, { target: 7 }]],
])('bans saved as %j are used as far as they can be, and the rest is logged and kept', async (all, sound, rest) => {
  const [dir, store] = [yardWorld(), new MemoryStore()];
  const first = await simulate(dir, { store });
  first.world.slices = { bans: { all } };
  expect(bansOf(first.world)).toEqual(sound);
  setBan(first.world, 'Mal', { ...BAN, target: 'Mal' });
  expect(first.errors()).toEqual([expect.stringContaining('"bans" of the world has the wrong type in "all"')]);
  await first.ann('save');

  const second = await simulate(dir, { store });
  expect(bansOf(second.world)).toHaveLength(sound.length + 1);
  expect(second.world.slices.bans.$damaged).toEqual(rest.map((value) => ['all', value]));
  expect(second.errors()).toEqual([]);
});

test('what was set aside outlasts more damage and the clearing of its slice', async () => {
  const { world, errors } = await play();
  const ann = world.players.get('ann');
  const slice = new Slice('score', () => ({ points: 0, title: '' }));
  ann.slices = { score: { points: 'many', title: 'Dame', $damaged: [['title', 1]] } };
  expect(slice.of(ann)).toMatchObject({ points: 0, title: 'Dame' });
  expect(errors()).toEqual([expect.stringContaining('of player Ann')]);
  slice.clear(ann);
  expect(JSON.stringify(ann.slices)).toBe('{"score":{"$damaged":[["title",1],["points","many"]]}}');
});
