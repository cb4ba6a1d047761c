import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeLosslessly, encodeLosslessly } from '../../src/scripting/lua/bytes.js';

it('gives back any bytes, and reads the text among them', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.string({ unit: 'binary', maxLength: 3 }).map((text) => Buffer.from(text)),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const bytes = Buffer.concat(pieces);
      expect(encodeLosslessly(decodeLosslessly(bytes))).toEqual(bytes);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(decodeLosslessly(Buffer.concat([Buffer.from('é€😀'), Buffer.of(0xc3)]))).toBe('é€😀\udcc3');
});
