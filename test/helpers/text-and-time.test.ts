import fc from 'fast-check';
import { expect, it } from 'vitest';
import { HELPERS } from '../../src/scripting/api/helpers/families.js';
import { play, playProg } from '../support/world.js';

it('string helpers work on characters', async () => {
  const { lua } = await play();
  const results = {
    '{startswith("lantern", "lan"), startswith("lantern", "Lan"), endswith("lantern", "tern"), endswith("a", "ba")}':
      '{true, false, true, false}',
    'capitalize("écu of gold")': 'Écu of gold',
    'titlecase("@Rold  émile\'s inn")': "@ROld  Émile's Inn",
    'camelcase(" Old stone bridge")': 'oldStoneBridge',
    'strip(" \\t two words \\n")': 'two words',
    'reverse("ne\\u{301}e 🐟@@")': '@@🐟 ee\u0301n',
    'reverse("a\\xffb") == "b\\xffa"': 'true',
    'utf8.len(shuffle("åäö🐟"))': '4',
    'strrepeat("hö", 3.0) .. strrepeat("x", -1)': 'höhöhö',
    '{zfill(42), zfill(10 / 2, 3), zfill("né", 5, "·-"), zfill("long", 2)}': '{"00000042", "005", "·-·né", "long"}',
    '{format_number(999), format_number(-1234567), format_number(1e6, " "), format_number(1234.5678)}':
      '{"999", "-1,234,567", "1 000 000", "1,234.5678"}',
    'format_number(math.maxinteger)': '9,223,372,036,854,775,807',
    'zfill(1, 3, "")': 'zfill: padding must have a character to show',
  };
  for (const [code, result] of Object.entries(results)) expect(lua(code), code).toBe(result);
});

it('typed codes can be tested for, and stay text when turned round', async () => {
  const { ann } = await playProg('if endswith(ARGS, "@") then send(ch, reverse(ARGS)) end');
  expect(await ann('go n$R@')).toBe('@R$n');
});

it("time follows the world's clock", async () => {
  const { lua, advance } = await play();
  lua('VAR.began = now()');
  await advance(61_000);
  const offsets = ['ms(-2500)', 'seconds(5)', 'minutes(-2)', 'hours(0.5)', 'days(2)'];
  expect(lua(`{${offsets.map((call) => `time_from_${call} - now()`)}}`)).toBe('{-2, 5, -120, 1800, 172800}');
  expect(lua('FuzzyTime(VAR.began)')).toBe('1 minute and 1 second ago');
  expect(lua('FuzzyTime(time_from_days(732) + 60)')).toBe('in 2 years, 2 days, and 1 minute');
  expect(lua('{FuzzyTime(now()), FuzzyTime(time_from_hours(3))}')).toBe('{"now", "in 3 hours"}');
});

it('no arguments make a helper fail without naming itself', async () => {
  const { lua } = await play();
  const values = [
    'nil',
    'true',
    '0',
    '1',
    '-3',
    '2.5',
    '0/0',
    '""',
    '"%s@"',
    '"\\xff"',
    '{}',
    '{0, "a", 2}',
    '{1, nil, 0/0}',
    'ch',
    'ch.TAG',
    'type',
  ];
  const calls = fc.tuple(
    fc.constantFrom(...HELPERS.flatMap(({ functions }) => functions.map(({ name }) => name))),
    fc.array(fc.constantFrom(...values), { maxLength: 4 }),
  );
  for (const [name, args] of fc.sample(calls, { seed: 5, numRuns: 4000 })) {
    const answer = lua(`${name}(${args}) return "fine"`);
    expect(answer, `${name}(${args})`).toMatch(new RegExp(`^fine$|^${name}: (?!internal error)`));
  }
});
