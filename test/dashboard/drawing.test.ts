import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { sized, span, textOf, wrap } from '../../src/admin/dashboard/draw/line.js';
import { highlight } from '../../src/admin/dashboard/draw/lua.js';
import { Canvas } from '../../src/admin/dashboard/ui/canvas.js';
import { playProg } from '../support/world.js';
import { ENTER, watched } from './rig.js';

const text = fc.string({
  unit: fc.constantFrom('a', ' ', '@', '漢', '👩‍👩‍👧', 'e\u0301', '🇫🇷', '\u001b[2J', '\n'),
  maxLength: 150,
  size: 'max',
});

test('any text fits its cells exactly, and wraps with nothing lost', () => {
  const property = fc.property(text, fc.integer({ min: 8, max: 40 }), (raw, width) => {
    const line = [span(raw)];
    const wrapped = wrap(line, width).map(textOf);
    expect(stringWidth(textOf(sized(line, width)))).toBe(width);
    expect(wrapped.join('')).toBe(textOf(line));
    expect(wrapped.filter((each) => stringWidth(each) > width)).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});

test('Lua is highlighted across lines, even when it is broken', () => {
  const lines = highlight(['if x1 then say("end") end -- if', 's = [=[ ]] do', ']=] .. 12 .. "open']);
  expect(lines.map((line) => line.filter(({ style }) => style).map(({ style, text }) => `${style}:${text}`))).toEqual([
    ['keyword:if', 'keyword:then', 'call:say', 'string:"end"', 'keyword:end', 'dim:-- if'],
    ['string:[=[ ]] do'],
    ['string:]=]', 'constant:12', 'string:"open'],
  ]);
});

test('only the lines that have changed are painted', () => {
  const written = [];
  const canvas = new Canvas({ write: (each) => written.push(each), columns: 80, rows: 3 });
  canvas.enter();
  for (const frame of ['a\nb\nc', 'a\nb\nc', 'a\nB\nc\ntoo low']) canvas.write(frame);
  expect(written.slice(2)).toEqual(['\u001b[?2026h\u001b[2H\u001b[KB\u001b[?2026l']);
});

test('on a wide screen the source has the rest beside it', async () => {
  const { press, dashboard } = await watched(playProg('say("hi")'));
  await press('2', ENTER);
  dashboard.resize({ width: 200, height: 50 });
  const lines = dashboard.screen.draw().map(textOf);
  expect(lines).toHaveLength(45);
  expect(lines[1]).toMatch(/say\("hi"\) +calls 0/);
});
