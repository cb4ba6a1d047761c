import { scrypt } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { hashPassword, isPassword } from '../../src/server/passwords.js';
import { startServer } from '../support/server-process.js';
import { play, yardWorld } from '../support/world.js';

vi.mock('node:crypto', async (original) => {
  const crypto = await original();
  return { ...crypto, scrypt: vi.fn(crypto.scrypt) };
});

const nameOf = (number) => `Bot${String(number).replace(/\d/g, (digit) => 'abcdefghij'[digit])}`;

async function connections() {
  const game = await play();
  const open = (id, address, ...lines) => {
    const heard = [];
    const session = game.sim.sessions.open(id, address, undefined, ({ text }) => heard.push(text));
    for (const line of lines) session.receive(line);
    return Object.assign(session, { heard });
  };
  return { ...game, open };
}

test('two hashes run at a time, and none for someone who has gone', async () => {
  const hash = await hashPassword('correct horse', 10);
  scrypt.mockClear();
  const askers = [1, 2, 3, 4, 5].map(() => ({ closed: false }));
  const verdicts = askers.map((asker) => isPassword('correct horse', hash, asker));
  // No hash can finish until the event loop turns.
  for (let count = 0; count < 100; count++) await Promise.resolve();
  expect(scrypt).toHaveBeenCalledTimes(2);
  askers[3].closed = true;
  expect(await Promise.all(verdicts)).toEqual([true, true, true, false, true]);
  expect(scrypt).toHaveBeenCalledTimes(4);
});

test('connecting, asking for a hash and hanging up leaves a bounded backlog, for that address alone', async () => {
  const { open, sim } = await connections();
  const flood = (id, address) => {
    const session = open(id, address, nameOf(id), 'y', 'correct horse', 'correct horse');
    sim.sessions.hangUp(id);
    return session;
  };
  const sessions = Array.from({ length: 100 }, (_, index) => flood(100 + index, 'flooder'));
  expect(sessions.filter(({ closed }) => !closed)).toHaveLength(32);
  expect(flood(300, 'other').closed).toBe(false);
  for (const session of sim.sessions.byId.values()) await session.task;
  expect(sim.sessions.byId.size).toBe(1);
});

test.each([
  ['lines', 5001, 'x'],
  ['text', 70, 'x'.repeat(4000)],
])('too much typed ahead of a login, in %s, is refused aloud', async (_, count, line) => {
  const { open } = await connections();
  const session = open(100, 'here', 'Bob', ...Array(count).fill(line));
  expect([session.closed, session.heard.join('')]).toEqual([true, expect.stringContaining('too much was typed')]);
});

test('a login has five minutes, however much is typed', async () => {
  const { open, advance } = await connections();
  const session = open(100, 'here');
  await advance(299_000);
  session.receive('');
  expect(session.closed).toBe(false);
  await advance(1000);
  expect(session.heard.join('')).toContain('You took too long to log in.');
});

test('names that mean something to a file system or to JavaScript are ordinary characters', async () => {
  const dir = yardWorld();
  for (const question of ['Choose a password: ', 'Password: ']) {
    const server = await startServer(dir);
    for (const name of ['con', 'constructor', 'toString', 'world']) {
      const client = await server.connect();
      await client.login(name);
      expect(client.text).toContain(question);
      expect(await client.command('score')).toMatch(new RegExp(`You are ${name}, level 1`, 'i'));
    }
    expect(await server.kill()).toBe(0);
  }
});
