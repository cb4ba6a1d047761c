import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coded, rowWidth, wrapCells } from '../../src/builder/console/cells.js';
import { editorArguments } from '../../src/builder/console/editor.js';
import { drawMap } from '../../src/builder/console/map.js';
import { Scrollback } from '../../src/builder/console/scrollback.js';
import { stripColour } from '../../src/text/colour.js';
import { textOf } from './rig.js';

test('wrapped rows fit, and lose nothing but spaces', () => {
  const pieces = fc.array(fc.constantFrom('a', 'word', ' ', '漢', '😀', 'e\u0301', '@R', '{bold}'), { maxLength: 40 });
  fc.assert(
    fc.property(pieces, fc.integer({ min: 2, max: 20 }), (parts, width) => {
      const rows = wrapCells(coded(parts.join('')), width);
      expect(Math.max(...rows.map(rowWidth))).toBeLessThanOrEqual(width);
      expect(textOf(rows).join('').replaceAll(' ', '')).toBe(stripColour(parts.join('')).replaceAll(' ', ''));
    }),
    { seed: 1 },
  );
});

test('a colour runs on over a line break, but not into the next output', () => {
  const log = new Scrollback(10);
  log.add('@Ra\nb');
  log.add('c');
  expect(log.rows(10, 3).map(([cell]) => cell.style)).toEqual(['\u001b[1;31m', '\u001b[1;31m', '']);
});

test('scrolling stops at both ends, and holds still while text arrives', () => {
  const log = new Scrollback(10);
  const view = () => textOf(log.rows(3, 2)).join();
  log.add('1\n2\n3a 3b 3c\n4');
  log.scroll(2, 3, 2);
  log.add('5');
  expect([view(), log.linesBelow]).toEqual(['3a,3b', 3]);
  log.scroll(99, 3, 2);
  expect(view()).toBe('1,2');
  log.scroll(-99, 3, 2);
  expect([view(), log.linesBelow]).toEqual(['4,5', 0]);
});

test('the map shows doors, stairs, diagonals and passages that do not fit', () => {
  const room = (key, exits) => ({
    key,
    exits: Object.entries(exits).map(([direction, to]) => ({ direction, to, shut: to === 'b' })),
  });
  const rooms = [room('a', { east: 'b', west: 'a', northeast: 'c' }), room('b', { down: 'c' }), room('c', {})];
  expect(drawMap(rooms, 11, 5).map(stripColour)).toEqual(['        [ ]', '       /', '   ~[@]+[v]', '', '']);
});

test.each([
  ['vim', ['+7', 'f']],
  ['/usr/bin/code --wait', ['--goto', 'f:7']],
  ['hx', ['f:7']],
])('%s is told the line', (editor, args) => expect(editorArguments(editor, 'f', 7)).toEqual(args));
