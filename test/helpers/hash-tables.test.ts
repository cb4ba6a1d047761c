import { describe, expect, it } from 'vitest';
import { play, playProg } from '../support/world.js';

describe('hash tables', () => {
  it('are shared between runs, and tell keys apart by case', async () => {
    const { lua } = await play();
    expect(lua('htnew()')).toBe('1');
    lua('htput(1, "Cod", 3) htput(1, "cod", "salted") htput(1, 7, {2, 4})');
    expect(lua('{htget(1, "Cod"), htget(1, "cod"), htget(1, "7"), htsize(1)}')).toBe('{3, "salted", {2, 4}, 3}');
    expect(lua('{htget(1, "COD"), htget(1, "eel", false), htget(1, "eel", ch).name}')).toBe('{0, false, "Ann"}');
    expect(lua('htput(1, "Cod", 0) htput(1, "cod", "") return htsize(1)')).toBe('1');
    expect(lua('htclear(1) return {htsize(1), htexists(1)}')).toBe('{0, true}');
    expect(lua('htdelete(1) return {htexists(1), htexists(nil), htnew()}')).toBe('{false, false, 2}');
    expect(lua('htget(1, "cod")')).toContain('htget: there is no hash table 1');
    expect(lua('htput(2, ("k"):rep(129), 1)')).toBe('htput: a key must have 1 to 128 characters');
  });

  it('can be walked in both directions', async () => {
    const { lua } = await play();
    lua('htnew() htput(1, "a", 1) htput(1, "b", 2)');
    const walk = (steps) => lua(`local i = htiterator(1) return {${steps.map((step) => `hti${step}(i)`)}}`);
    expect(walk(['check', 'nextkey', 'nextkey', 'check', 'nextkey', 'check'])).toBe(
      '{false, "a", "b", true, "", false}',
    );
    expect(walk(['lastkey', 'prevkey', 'prevkey', 'firstkey'])).toBe('{"b", "a", "", "a"}');
    expect(lua('local i = htiterator(1) htidelete(i) return htifirstkey(i) == ""')).toBe('true');
  });

  it('let a leaking prog starve only itself, until it frees something', async () => {
    const { ann, errors, lua, advance } = await playProg(
      'local t = htnew() for i = 1, 99 do htput(t, i, ("x"):rep(6e4)) wait(0) end',
    );
    await ann('go');
    await advance(5000);
    expect(errors()).toEqual([expect.stringContaining('progs/go.lua is at its limit of 2097152 characters')]);
    expect(lua('local t = htnew() htput(t, "a", ("x"):rep(6e4)) return htsize(t)')).toBe('1');
    expect(lua('htput(1, 1, 0) htput(1, "more", ("x"):rep(6e4)) return htsize(1)')).toBe('34');
  });

  it('win room back from the worst leaks when the world is full', async () => {
    const { lua, advance, sim } = await play();
    lua('htput(htnew(), "kept", 1)');
    for (let leak = 0; leak < 20; leak++) lua('for _ = 1, 1000 do htnew() end');
    expect(lua('htnew()')).toBe('htnew: the world is at its limit of 20000 hash tables');
    await advance(3_600_000);
    expect(lua('{htnew(), htget(1, "kept")}')).toBe('{20001, 1}');
    expect(sim.log).toContainEqual(expect.stringContaining('1000 of its hash tables were idle'));
  });
});
