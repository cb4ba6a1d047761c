import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { HEALTHY_MS, RESTART_TIMEOUT_MS, STOP_TIMEOUT_MS } from '../../src/gateway/limits.js';
import { Supervisor } from '../../src/gateway/supervisor.js';

beforeEach(() =>
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'setImmediate', 'performance'],
  }),
);
afterEach(() => vi.useRealTimers());

const pass = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);

/** A supervisor of worlds that say only what the test has them say. The first is ready. */
function supervise() {
  const [worlds, logged] = [[], []];
  const startWorld = ({ receive, exited }) => {
    const world = {
      startedAt: performance.now(),
      heard: [],
      exited,
      say: (type, more) => receive([{ type, ...more }]),
    };
    worlds.push(world);
    return { post: (batch) => world.heard.push(batch.map(({ type }) => type)), terminate: async () => {} };
  };
  const listener = { up: vi.fn(), away: vi.fn(), down: vi.fn(), ended: vi.fn(), survivors: vi.fn() };
  const supervisor = new Supervisor(startWorld, 1000, listener, (_, message) => logged.push(message));
  worlds[0].say('ready');
  return { supervisor, worlds, logged, ...listener };
}

test('messages cross in batches and none after stop, and a world that does not stop is given up on', async () => {
  const { supervisor, worlds, ended, logged } = supervise();
  supervisor.tell({ type: 'line' });
  supervisor.stop();
  supervisor.tell({ type: 'close' });
  await pass(STOP_TIMEOUT_MS);
  expect(worlds[0].heard).toEqual([['line', 'stop']]);
  expect(ended.mock.calls).toMatchObject([[{ type: 'stopped', saved: false }]]);
  expect(logged).toEqual(['the world did not stop within 30 seconds']);
});

test('pauses double while the world keeps failing, and start over once it has run for a while', async () => {
  const { worlds, away } = supervise();
  const pauseAfter = async (failure) => {
    const [count, failedAt] = [worlds.length, performance.now()];
    failure(worlds.at(-1));
    await pass(60_000);
    return (worlds[count].startedAt - failedAt) / 1000;
  };
  const pauses = [await pauseAfter((world) => world.exited('boom'))];
  for (let count = 0; count < 8; count++)
    pauses.push(await pauseAfter((world) => world.say('failed', { message: 'no' })));
  expect(pauses).toEqual([0, 1, 2, 4, 8, 16, 32, 60, 60]);
  expect(away.mock.calls).toEqual([['crash']]);
  worlds.at(-1).say('ready');
  await pass(HEALTHY_MS + 1);
  expect(await pauseAfter((world) => world.exited('boom'))).toBe(0);
});

test('a world that hangs while it loads again is replaced, and a stop during the pause ends the server', async () => {
  const { supervisor, worlds, ended, down } = supervise();
  worlds[0].exited('boom');
  await pass(RESTART_TIMEOUT_MS);
  expect(down).toHaveBeenLastCalledWith('it took over 120 seconds');
  supervisor.stop();
  await pass(60_000);
  expect([worlds.length, ended.mock.calls.length]).toEqual([2, 1]);
});

test('a stop during a reboot starts no new world', async () => {
  const { supervisor, worlds, ended } = supervise();
  worlds[0].say('reboot');
  supervisor.stop();
  worlds[0].say('stopped', { saved: true });
  await pass();
  expect([worlds.length, ended.mock.calls]).toEqual([1, [[{ type: 'stopped', saved: true }]]]);
});
