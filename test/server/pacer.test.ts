import { expect, it, onTestFinished, vi } from 'vitest';
import { Pacer } from '../../src/server/pacer.js';
import { play } from '../support/world.js';

it('lets a few writes go at once, and spreads a flood out without losing any', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let waiting = 10;
  const flush = () =>
    pacer.spend((most) => {
      const written = Math.min(most, waiting);
      waiting -= written;
      return written;
    });
  const pacer = new Pacer({ now: () => Date.now() }, flush);
  flush();
  expect(waiting).toBe(0);
  waiting = 1000;
  flush();
  vi.advanceTimersByTime(100);
  expect(waiting).toBe(446);
  vi.advanceTimersByTime(100);
  expect([waiting, vi.getTimerCount()]).toEqual([0, 0]);
});

it('serves those who have waited longest first, and gathers what comes meanwhile', async () => {
  const { sim, world, bob } = await play();
  await bob('look');
  sim.read('Ann');
  for (const name of ['bob', 'ann', 'bob']) world.players.get(name).send('Tick.');
  expect([sim.sessions.flush(1), sim.sessions.flush(), sim.sessions.flush()]).toEqual([1, 1, 0]);
  expect(sim.read('Bob')).toBe('Tick.\nTick.\n');
});
