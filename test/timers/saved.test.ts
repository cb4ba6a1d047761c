import { expect, test } from 'vitest';
import { guardWith, lasting, note } from './support.js';

const PROGS = { a: note('"a"'), b: note('"b"'), who: note('ch and ch.name or I.key') };
const HOUR = 3_600_000;

test('timers fire once, those due together in the order set', async () => {
  const { lua, advance, notes } = await lasting({}, PROGS);
  lua('addtimer(1000, "b") addtimer(1000, "a") addtimer(500, "who", ch) addtimer(1000, "b")');
  await advance(999);
  expect(notes()).toBe('Ann');
  await advance(HOUR);
  expect(notes()).toBe('b a b');
});

test('deltimer and addtimercount touch the first match alone', async () => {
  const { lua, advance, notes } = await lasting({}, PROGS);
  lua('for _, ms in ipairs({ 3000, 1000, 2000 }) do addtimer(ms, "a") end addtimer(2500, "b")');
  expect(lua('{ deltimer("a"), addtimercount("a", 4000), deltimer("who") }')).toBe('{true, true, false}');
  await advance(4999);
  expect(notes()).toBe('a b');
  await advance(1);
  expect(notes()).toBe('a');
});

test('a player has 32 at most, and a flood ends that run alone', async () => {
  const { lua, timers, errors, ann } = await lasting({}, PROGS);
  expect(lua('while true do addtimer(5, "a") end')).toContain('action limit');
  expect([timers('timer').length, lua('addtimer(5, "a")'), errors().length]).toEqual([32, '0', 1]);
  for (let flood = 0; flood < 3; flood++) lua('detachrid() while true do addtimer(5, "a") end');
  expect(timers('timer').length).toBeLessThanOrEqual(1032);
  expect(await ann('say hi')).toBe("You say 'hi'");
});

test.each([
  ['addtimer(-1, "a")', 'a time cannot be negative'],
  ['addtimer(1e300, "a")', 'ten years'],
  ['addtimer(1, "whoo")', 'there is no prog "whoo"'],
  ['maptimer("z", 1, "a")', 'there is no zone "z"'],
])('%s is refused', async (code, message) => {
  expect((await lasting({}, PROGS)).lua(code)).toContain(message);
});

test('the area, map and global forms count the players that they affect', async () => {
  const area = { rooms: { 'y-yard': { coords: [0, 0] }, 'y-hall': { coords: [0, 1] } } };
  const far = { 'areas/z.yaml': 'zone: z\nrooms: { z-far: { name: Far, coords: [0, 0] } }' };
  const { lua, bob, as, advance, notes, timers } = await lasting(area, PROGS, far);
  await bob('north');
  await as('Cat')('look');
  lua('transfer("cat", "z-far")');
  const counts = async (code) => [lua(code), timers('timer').length];
  expect(await counts('areatimer("y", 5, 3, -5, 1, 10, "who")')).toEqual(['1', 1]);
  expect(await counts('maptimer("this", 10, "who")')).toEqual(['2', 3]);
  expect(await counts('globaltimer(10, "who")')).toEqual(['3', 6]);
  expect(await counts('areatimer2("y", 0, 1, 0, 1, 10, "who")')).toEqual(['1', 4]);
  expect(await counts('maptimer2(room.zone, 10, "who")')).toEqual(['2', 3]);
  expect(await counts('areadeltimer("y", 0, 0, 0, 0, "who")')).toEqual(['1', 2]);
  expect(await counts('mapdeltimer("z", "who")')).toEqual(['1', 1]);
  await advance(20);
  expect(notes()).toBe('Bob');
});

test('a timer keeps its due time and its mob across a restart, and fires once', async () => {
  const first = await lasting(guardWith({ type: 'talk', lua: 'addtimer(60000, "call")' }), { call: 'say(ch.name)' });
  await first.ann('talk guard');
  const second = await first.restart(20_000);
  await second.advance(39_999);
  expect(second.read()).toBe('');
  await second.advance(1);
  expect(second.read()).toBe("A guard says 'Ann'");
  expect((await second.restart()).timers('timer')).toEqual([]);
});

test("overdue timers fire in the order that they fell due, the world's too", async () => {
  const first = await lasting({}, PROGS);
  first.lua('addtimer(900, "a") addtimer(500, "b") addtimer(900, "who") detachrid() addtimer(950, "who")');
  const second = await first.restart(HOUR);
  await second.advance(1);
  expect(second.notes()).toBe('b a Ann y');
  const third = await second.restart(HOUR);
  await third.advance(HOUR);
  expect(third.notes()).toBe('');
});

test('a timer waits for its player to log in', async () => {
  const { lua, ann, advance, notes } = await lasting({}, PROGS);
  lua('addtimer(500, "who")');
  await ann('quit');
  await advance(HOUR);
  expect(notes()).toBe('');
  await ann('look');
  await advance(HOUR);
  expect(notes()).toBe('Ann');
});

test('a system clock that was put back does not stall a saved timer', async () => {
  const first = await lasting({}, PROGS);
  first.lua('addtimer(5000, "a")');
  const second = await first.restart(-1000 * HOUR);
  await second.advance(5000);
  expect(second.notes()).toBe('a');
});

test('the record follows a timer that is fired, postponed or cancelled from outside', async () => {
  const first = await lasting({}, PROGS);
  first.lua('addtimer(1000, "a")\naddtimer(1000, "b")\naddtimer(1000, "who")');
  const [a, b, who] = first.timers('timer');
  expect([b.owner.label, b.source]).toEqual(['player Ann', { prog: 'b', file: 'test.lua', line: 2 }]);
  a.fire();
  b.postpone(HOUR);
  who.end();
  expect(first.notes()).toBe('a');
  expect((await first.restart()).timers('timer').map(({ due, source }) => [due, source])).toEqual([[b.due, b.source]]);
});

test('a timer whose prog has gone is dropped with a warning', async () => {
  const { lua, sim, advance } = await lasting({}, PROGS);
  lua('addtimer(10, "a")');
  sim.engine.scripting.progs.remove('a');
  await advance(20);
  expect(sim.log.at(-1)).toBe('warn: test.lua:1: the timer set here is dropped, as there is no longer a prog "a"');
});
