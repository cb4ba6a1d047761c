import { describe, expect, it } from 'vitest';
import { play, playProg } from '../support/world.js';

describe('array functions', () => {
  it('give their results, and change the array in place', async () => {
    const { lua } = await play();
    const same = '{4, 7, 4, 9}';
    const cases = [
      ['array_find(t, 4), array_rfind(t, 4), array_find(t, 5) == nil', `1, 3, true, ${same}`],
      ['array_find(t, 4, true), array_rfind(t, 9, 1), array_find(t, 7, 0)', `2, 3, 2, ${same}`],
      [
        'array_exists(t, 9), array_exists(t, "9"), array_count(t, 4), array_count(t, 9, true)',
        `true, false, 2, 3, ${same}`,
      ],
      ['array_pad(t, 6, 0), array_pad(t, 2, 1)', '2, 0, {4, 7, 4, 9, 0, 0}'],
      ['array_pad(t, -5, 0)', '1, {0, 4, 7, 4, 9}'],
      ['array_pad(t, -9, 0)', '5, {0, 0, 0, 0, 0, 4, 7, 4, 9}'],
      ['array_replace(t, 4, "x")', '2, {"x", 7, "x", 9}'],
      ['array_replace(t, 7, 0, true)', '3, {0, 7, 0, 0}'],
      ['array_remove(t, 4)', '2, {7, 9}'],
      ['array_remove(t, 9, true)', '3, {9}'],
      ['array_shift(t), array_pop(t)', '4, 9, {7, 4}'],
      ['array_unshift(t, 1), array_push(t, false)', '5, 6, {1, 4, 7, 4, 9, false}'],
      ['array_unique(t, 2), array_unique(t)', '0, 1, {4, 7, 9}'],
      ['array_reverse(t)', 'true, {9, 4, 7, 4}'],
      ['array_sort(t)', 'true, {4, 4, 7, 9}'],
      ['array_rsort(t)', 'true, {9, 7, 4, 4}'],
      ['array_filter(t, function(n) return n > 5 end)', '2, {7, 9}'],
      ['array_sum(t), array_difference(t), array_product(t)', `24, -16, 1008, ${same}`],
      ['array_diff({1, 2, 3}, {2, 3}, {1, 2}, t)', '2, {1, 3}'],
      ['array_diff(t, {4}, t)', '2, {7, 9}'],
    ];
    for (const [calls, result] of cases)
      expect(lua(`local t = ${same} return {${calls}, t}`), calls).toBe(`{${result}}`);
  });

  it('cope with empty arrays, holes and fractions', async () => {
    const { lua } = await play();
    expect(lua('{array_pop({}) == nil, array_shift({}) == nil, any_of({}) == nil, array_sum({})}')).toBe(
      '{true, true, true, 0}',
    );
    expect(lua('array_entries({3, 0, "", nil, "a", false, name = 1})')).toBe('2');
    expect(lua('{array_quotient({-7, 2}), array_quotient({100, 3, 2}), array_quotient({1.5, 2})}')).toBe(
      '{-3, 16, 0.75}',
    );
  });

  it('hold handles and tables, and let a callback wait', async () => {
    const { ann, advance, read } = await playProg(`
      local box = {}
      local all = { ch, self, box, ch, box }
      array_unique(all)
      array_filter(all, function(each) wait(1) return each ~= self end)
      say(#all .. " " .. array_find(all, box) .. " " .. array_shift(all).name)`);
    await ann('go');
    await advance(3000);
    expect(read()).toContain("A guard says '2 2 Ann'");
  });

  it('name the function, the cause and the line of a mistake, and lose nothing', async () => {
    const { ann, errors, lua } = await playProg('local t = {1, {}}\narray_sum(t)');
    await ann('go');
    expect(errors()).toEqual([
      expect.stringContaining('progs/go.lua:2: array_sum: entry 2 must be a number, not table'),
    ]);
    expect(lua('array_push(nil, 1)')).toBe('array_push: array must be table, not nil');
    expect(lua('array_push({})')).toBe('array_push: value cannot be nil');
    expect(lua('array_filter({}, "odd")')).toBe('array_filter: keep must be function, not string');
    expect(lua('array_sort({"a", 2})')).toBe('array_sort: entry 2 must be a string, not number');
    expect(lua('array_quotient({1, 0})')).toContain('array_quotient: entry 2 is 0');
    expect(lua('array_diff({}, {}, {}, 5)')).toBe('array_diff: argument 4 must be table, not number');
    expect(
      lua('local t = {1, 2, 3} pcall(array_filter, t, function(n) return assert(n < 3) and n > 1 end) return t'),
    ).toBe('{1, 2, 3}');
  });
});

describe('random choices', () => {
  const tally = (choice) =>
    `local n = {a = 0, b = 0} for _ = 1, 1000 do local c = ${choice} n[c] = n[c] + 1 end return n.a`;

  it('follow their weights', async () => {
    const { lua } = await play();
    const shares = [
      ['any("a", "b")', 0.5],
      ['any_of({"a", "b", "b", "b"})', 0.25],
      ['relative_array_random({0, "a", 9, "b", 1})', 0.9],
      ['shuffle("ab"):sub(1, 1)', 0.5],
      ['{"a", "b"} array_shuffle(c) c = c[1]', 0.5],
    ];
    for (const [choice, share] of shares) expect(lua(tally(choice)) / 1000, choice).toBeCloseTo(share, 1);
    expect(lua('relative_array_random({"a", 1})')).toContain('must be 0 and then pairs');
    expect(lua('relative_array_random({0, "a", 0})')).toContain('entry 3 is a weight');
  });

  it('repeat when a world is played again', async () => {
    const code =
      'local t = {1, 2, 3, 4, 5, 6} array_shuffle(t) return {t, shuffle("harbour"), any(1, 2, 3), any_of(t)}';
    expect((await play()).lua(code)).toBe((await play()).lua(code));
  });
});
