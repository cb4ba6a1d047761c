import { expect, it } from 'vitest';
import { task, withGoals } from './support.js';

const GOALS = {
  1001: { name: 'Hunt', time: 60, manual: true, tasks: [task('cats', { kills: [{ mob: 'y-cat' }] })] },
  1002: { name: 'Second' },
  1005: { name: 'Third' },
};
const CHECKS = '{checkquest(1001), checkquest(1001, PLAYTIME), checkquest(1001, HUNTING)}';

it('checkquest follows a hunt from start to finish', async () => {
  const { lua, slay } = await withGoals(GOALS);
  expect(lua(CHECKS)).toBe('{-1, -1, -1}');
  expect(lua('{setquest(1001), setquest(1001.0)}')).toBe('{true, false}');
  expect(lua(CHECKS)).toBe('{1, 0, 0}');
  slay('y-cat');
  expect(lua(CHECKS)).toBe('{1, 0, 2}');
  lua('completequest(1001)');
  expect(lua(CHECKS)).toBe('{2, 1, 2}');
});

it('checkquest tells of a time limit, which setquest can replace', async () => {
  const { lua, advance, world } = await withGoals(GOALS);
  lua(`setquest(1001, ${world.clock.now() / 1000 + 10})`);
  await advance(10_000);
  expect(lua(CHECKS)).toBe('{0, 2, 1}');
});

it('changequest swaps, and completequest and erasequest take ranges', async () => {
  const { lua } = await withGoals(GOALS);
  const all = () => lua('{checkquest(1001), checkquest(1002), checkquest(1005)}');
  lua('setquest(1001) setquest(1005)');
  expect(lua('{changequest(1001, 1005), changequest(1001, 1002)}')).toBe('{false, true}');
  expect(all()).toBe('{-1, 1, 1}');
  lua('completequest(1001, 1004)');
  expect(all()).toBe('{-1, 2, 1}');
  lua('erasequest(1001, 9999)');
  expect(all()).toBe('{-1, -1, -1}');
  expect(lua('setquest(7)')).toContain('there is no goal "7"');
});
