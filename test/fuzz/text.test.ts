import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DECIMALS, evaluate, INTEGERS } from '../../src/scripting/api/arithmetic.js';
import { expandActCodes } from '../../src/text/act-codes.js';
import { capitalise, closeColour, stripColour, toAnsi } from '../../src/text/colour.js';
import { literal, withoutControls } from '../../src/text/literal.js';
import { FORMAT_LIMITS, FormatError, sprintf } from '../../src/text/sprintf.js';
import { Refusal } from '../../src/world/refusal.js';
import { play } from '../support/world.js';
import { fairContent, openFair, PLAYERS } from './fair.js';
import { one, runs, TIMEOUT } from './runs.js';

const madeOf = (...pieces: string[]) =>
  fc
    .array(fc.oneof({ arbitrary: one(...pieces), weight: 6 }, fc.string({ unit: 'binary', maxLength: 2 })))
    .map((all) => all.join(''));

const coded = madeOf(...'@@@$$RrnNptx-019 ;[m\n\r\x01\x02\x07\x1b\x9b', '@x1', '@x999', '\x1b[2J', '\x1b]0;');
const COLOUR = new RegExp(`${'\x1b'}\\[[\\d;]+m`, 'g');
const CONTROL = /[^\P{Cc}\n\t]/u;

test('any text renders as what it says and colours, which end with it', TIMEOUT, () => {
  const property = fc.property(coded, one(0, 16, 256), (text, colours) => {
    const rendered = toAnsi(text, colours);
    expect(rendered.replace(COLOUR, '')).toBe(stripColour(text));
    expect(stripColour(text)).not.toMatch(CONTROL);
    expect(rendered.match(COLOUR)?.at(-1) ?? '\x1b[0m').toBe('\x1b[0m');
  });
  fc.assert(property, runs(2000));
});

test('typed text comes through a message as it was typed, whatever name stands before it', TIMEOUT, () => {
  const property = fc.property(coded, coded.map(withoutControls), (line, name) => {
    const typed = withoutControls(line);
    const subjects = { actor: { name: closeColour(name) }, text: literal(typed) };
    const message = expandActCodes(`$n${literal(typed)}|$t`, subjects);
    expect(toAnsi(message, 0)).toBe(`${stripColour(name)}${typed}|${typed}`);
    expect(toAnsi(capitalise(literal(typed)))).not.toMatch(CONTROL);
  });
  fc.assert(property, runs(2000));
});

test('what one player types reaches another as it was typed', TIMEOUT, async () => {
  const { sim } = await openFair(fairContent(), 1);
  const verbs = one('say', 'emote', 'tell bob', 'gtell', 'gossip');
  const property = fc.asyncProperty(verbs, coded, async (verb, text) => {
    for (const name of PLAYERS) sim.read(name);
    await sim.type('Ann', `${verb} <${text} >`);
    expect(sim.read('Bob')).toContain(withoutControls(`<${text} >`));
  });
  await fc.assert(property, runs(500));
});

const value = fc.oneof(
  coded,
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  fc.double(),
  fc.boolean(),
  one('12', ' -3 ', 7n),
);
const sourceOf = (values) => ({ valueAt: (position) => values[position - 1], warn() {} });

test('sprintf gives bounded text or says what is wrong with the format', TIMEOUT, () => {
  const format = madeOf(...'%%%%dsxcuf*$-+ 012.', '%s', '%d', '%*', '%2$', '4096', '9'.repeat(400));
  const property = fc.property(format, fc.array(value), (text, values) => {
    try {
      expect(sprintf(text, sourceOf(values)).length).toBeLessThanOrEqual(FORMAT_LIMITS.result);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
    }
  });
  fc.assert(property, runs(3000));
});

test("sprintf writes numbers as C's does", TIMEOUT, async () => {
  const { lua } = await play();
  const placeholder = fc.oneof(
    fc.tuple(
      one('', '-', '0', '+', ' ', '+0', '-0'),
      fc.integer({ min: 1, max: 30 }),
      one('d', 'i'),
      fc.maxSafeInteger(),
    ),
    fc.tuple(one('', '-', '0'), fc.integer({ min: 1, max: 30 }), one('x', 'X', 'o'), fc.maxSafeNat()),
  );
  const property = fc.property(placeholder, ([flags, width, type, number]) => {
    const args = `("<%${flags}${width}${type}>", ${number})`;
    expect(lua(`sprintf${args}`)).toBe(lua(`string.format${args}`));
  });
  fc.assert(property, runs(500));
});

test('EVAL and FLOATVAL give a number or a refusal', TIMEOUT, () => {
  const sum = madeOf(...'0129()+-*/%@!~<>=&|^. xf', '<<', '0x', '9'.repeat(400), '('.repeat(150), 'constructor');
  const property = fc.property(sum, one([INTEGERS, 'bigint'], [DECIMALS, 'number']), (text, [arithmetic, type]) => {
    try {
      expect(typeof evaluate(text, arithmetic)).toBe(type);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  });
  fc.assert(property, runs(3000));
});

test('EVAL agrees with Lua on the operators that they share, wrapping included', TIMEOUT, async () => {
  const { lua } = await play();
  const { sum } = fc.letrec((tie) => ({
    sum: fc.oneof(
      { maxDepth: 5 },
      fc.bigInt(0n, 2n ** 63n - 1n).map(String),
      fc.tuple(tie('sum'), one('+', '-', '*', '&', '|'), tie('sum')).map((parts) => parts.join(' ')),
      fc.tuple(one('', '- ', '~'), tie('sum')).map(([sign, inner]) => `${sign}(${inner})`),
    ),
  }));
  fc.assert(
    fc.property(sum, (text) => expect(lua(`EVAL("${text}") == (${text})`)).toBe('true') && undefined),
    runs(500),
  );
});
