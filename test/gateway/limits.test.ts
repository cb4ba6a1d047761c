import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Admission } from '../../src/gateway/admission.js';
import { CLOSE_TIMEOUT_MS, LAST_REPLIES_MS, MAX_QUEUED_OUTPUT_BYTES } from '../../src/gateway/limits.js';
import { doIt, turn, wire } from './wire.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => vi.useRealTimers());

const numbers = (count) => Array.from({ length: count }, (_, index) => String(index));
const paste = (count) => `${numbers(count).join('\n')}\n`;

test('lines past the burst wait their turn, in order, and a long rest earns no larger burst', async () => {
  const { type, lines } = await wire({ commandsPerSecond: 20 });
  vi.advanceTimersByTime(60_000);
  type(paste(200));
  expect(lines).toEqual(numbers(40));
  vi.advanceTimersByTime(1000);
  expect(lines).toEqual(numbers(60));
  vi.runAllTimers();
  expect(lines).toEqual(numbers(200));
});

test('the socket is not read while the queue is long', async () => {
  const { type, lines, socket } = await wire({ commandsPerSecond: 20 });
  type(paste(2000), 'last\n');
  expect(socket.isPaused()).toBe(true);
  await vi.runAllTimersAsync();
  expect(socket.isPaused()).toBe(false);
  expect(lines).toEqual([...numbers(2000), 'last']);
});

test('lines sent before the link dropped are delivered before the close', async () => {
  const { type, lines, events, socket } = await wire({ commandsPerSecond: 20 });
  type(paste(100), 'unfinish');
  socket.destroy();
  await turn();
  expect(events).toEqual([]);
  vi.runAllTimers();
  expect(lines).toEqual(numbers(100));
  expect(events).toEqual(['finished', 'closed']);
});

test('a client that has finished sending still gets its replies, and is then closed', async () => {
  const { show, events, socket } = await wire();
  socket.push(null);
  await vi.advanceTimersByTimeAsync(0);
  expect(events).toEqual(['finished']);
  expect(show('Late.\n')).toEqual(['Late.\r\n']);
  await vi.advanceTimersByTimeAsync(LAST_REPLIES_MS);
  expect(socket.writableEnded).toBe(true);
});

test('closing drops waiting lines, and frees the socket of a client that stays', async () => {
  const { type, lines, events, connection, socket } = await wire({ commandsPerSecond: 1 });
  type(paste(10));
  connection.close();
  type('more\n');
  await vi.advanceTimersByTimeAsync(CLOSE_TIMEOUT_MS);
  expect(lines).toEqual(numbers(2));
  expect(socket.destroyed).toBe(true);
  expect(events).toEqual(['finished', 'closed']);
});

test.each([
  ['text', ({ show }) => show('x'.repeat(1000))],
  ['negotiation replies', ({ type }) => type(doIt('\x63'))],
])('a client that does not read its %s is dropped', async (_, provoke) => {
  const client = await wire();
  client.stopReading();
  for (let count = 0; count < 10_000; count++) provoke(client);
  expect(client.events).toEqual(['expelled: too much output was left unread', 'finished']);
  expect(client.socket.writableLength).toBeLessThan(MAX_QUEUED_OUTPUT_BYTES + 2000);
});

function admitted(limits, address) {
  const admission = new Admission({ connections: 100, ...limits });
  let count = 0;
  for (; !admission.refusal(address); count++) admission.enter(address);
  return count;
}

test('an address gets 32 connections and this machine is exempt, unless a limit is set', () => {
  expect(['192.0.2.1', '127.0.0.1', '::1'].map((address) => admitted({}, address))).toEqual([32, 100, 100]);
  expect(admitted({ connectionsPerAddress: 3 }, '127.0.0.1')).toBe(3);
});
