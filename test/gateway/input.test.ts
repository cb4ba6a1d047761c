import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_LINE_BYTES, RUNAWAY_LINE_BYTES } from '../../src/gateway/limits.js';
import { doIt, GMCP, IAC, NAWS, sub, utf8, will, wire } from './wire.js';

async function linesOf(...chunks) {
  const { type, lines } = await wire();
  type(...chunks);
  return lines;
}

test.each(['\r\n', '\n', '\r\0', '\r', '\r\0\n'])('a line ending in %j is passed on at once, and once', async (end) => {
  expect(await linesOf(`look${end}`)).toEqual(['look']);
  expect(await linesOf(`a${end}${end}b${end}`)).toEqual(['a', '', 'b']);
});

test('the same lines come out wherever the bytes are split', async () => {
  const bytes = `${will(NAWS)}Ann\r\n${utf8('sa')}${sub(NAWS, '\0\xff\0\x18')}${utf8('y é🐟')}\r\0${doIt(GMCP)}n\nup\r`;
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(fc.nat(bytes.length)), async (cuts) => {
      const ends = [...cuts.sort((a, b) => a - b), bytes.length];
      const chunks = ends.map((end, index) => bytes.slice(ends[index - 1] ?? 0, end));
      expect(await linesOf(...chunks)).toEqual(['Ann', 'say é🐟', 'n', 'up']);
    }),
    { seed: 1 },
  );
});

test('any bytes give lines without control characters, and no error', async () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(255, 255, 250, 240, 251, 252, 253, 254, 1, 31, 86, 201, 10));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(byte, { size: 'medium' })), async (chunks) => {
      const lines = await linesOf(...chunks.map((chunk) => String.fromCharCode(...chunk)));
      expect(lines.join('')).not.toMatch(/\p{Cc}/u);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a line that is not UTF-8 is read as Latin-1, doubled 255 included', async () => {
  expect(await linesOf(`caf\xe9 ${IAC}${IAC}\n`)).toEqual(['café ÿ']);
});

test('backspace and delete erase whole characters, and stop at the start of the line', async () => {
  expect(await linesOf('\bloo', utf8('🐟'), '\x7f', 'x\bk\n')).toEqual(['look']);
});

test('terminal escapes and control characters never reach the world', async () => {
  expect(await linesOf('say\t\x1b[31mred\x07\x01\n')).toEqual(['say red']);
});

test('a large paste with LF ends arrives whole', async () => {
  const pasted = Array.from({ length: 500 }, (_, index) => `line ${index} ${'x'.repeat(70)}`);
  expect(await linesOf(`${pasted.join('\n')}\n`)).toEqual(pasted);
});

test('a line past the limit is refused once, and the next one works', async () => {
  const { type, show, lines } = await wire();
  const longest = 'x'.repeat(MAX_LINE_BYTES);
  type(`${longest}\r\n`);
  show('', '> ');
  expect(type(longest, 'x', 'x', 'x\r\nlook\r\n')).toEqual([
    '\r\nLine too long (over 4096 bytes); it was ignored.\r\n> \xff\xf9',
  ]);
  expect(lines).toEqual([longest, 'look']);
});

test('a line without end closes the connection', async () => {
  const { type, lines, events } = await wire();
  expect(type('x'.repeat(RUNAWAY_LINE_BYTES + 1), '\nlook\n').at(-1)).toBe(
    'Disconnected: a line went on without end.\r\n',
  );
  expect(events).toEqual(['expelled: a line went on without end', 'finished']);
  expect(lines).toEqual([]);
});
