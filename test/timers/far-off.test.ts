import { expect, test } from 'vitest';
import { play } from '../support/world.js';

test('a wait too long to count is still due at a date', async () => {
  const { lua, world } = await play();
  lua('wait(1e308)');
  const { due } = world.scheduler.timers.find(({ label }) => label === 'wait');
  expect(new Date(due).getUTCFullYear()).toBe(275760);
});
