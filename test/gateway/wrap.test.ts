import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stripColour } from '../../src/text/colour.js';
import { wrap } from '../../src/text/wrap.js';

test.each([
  ['breaks at spaces', 'aaa bbb cc ddd', 'aaa bbb cc\nddd'],
  ['keeps line ends and indents', '  aaa  bbb ccc\n\nd \n', '  aaa  bbb\nccc\n\nd \n'],
  ['gives colour no room', '@Raaa @x123bbb@n cc @n ddd', '@Raaa @x123bbb@n cc@n\nddd'],
  ['counts a doubled @ once', 'aaaa@@aaa b c', 'aaaa@@aaa b\nc'],
  ['leaves a long word whole', 'a bbbbbbbbbbbb c', 'a\nbbbbbbbbbbbb\nc'],
  ['counts wide and combining characters', '魚魚魚魚 e\u0301 b', '魚魚魚魚 e\u0301\nb'],
])('wrapping %s', (_, text, wrapped) => {
  expect(wrap(text, 10)).toBe(wrapped);
});

test('no word is lost, and no line of short words is too wide', () => {
  const texts = fc.array(fc.constantFrom('a ', 'word ', '@Rred@n ', '@@ ', '@n', '\n'), { size: 'medium' });
  const words = (text) => stripColour(text).match(/\S+/g);
  fc.assert(
    fc.property(texts, fc.integer({ min: 4, max: 40 }), (parts, width) => {
      const wrapped = wrap(parts.join(''), width);
      expect(words(wrapped)).toEqual(words(parts.join('')));
      for (const line of stripColour(wrapped).split('\n')) expect(line.length).toBeLessThanOrEqual(width);
    }),
    { seed: 1 },
  );
});
