import { expect, test } from 'vitest';
import { guardWith, lasting, note } from './support.js';

const at = (ms: number, more = '') => ({
  type: 'timer',
  phrase: `${ms}`,
  lua: `${note('getnpctimer(0) .. (ch and ch.name or "")')} ${more}`,
});
const TWO = guardWith(at(3000), at(1000));

test('it fires its triggers in order, and can be paused, resumed, set and read', async () => {
  const { lua, advance, notes } = await lasting(TWO);
  const state = () => lua('{ getnpctimer(0, "y-guard"), getnpctimer(1, "y-guard"), getnpctimer(2, "y-guard") }');
  lua('initnpctimer("y-guard")');
  await advance(1500);
  expect([notes(), state()]).toEqual(['1000', '{1500, 1, 2}']);
  lua('stopnpctimer(getmob("y-guard"))');
  await advance(9000);
  expect([notes(), state()]).toEqual(['', '{1500, 0, 2}']);
  lua('startnpctimer("y-guard") startnpctimer("y-guard")');
  await advance(2000);
  expect([notes(), state()]).toEqual(['3000', '{3500, 0, 2}']);
  lua('setnpctimer(900, "y-guard")');
  await advance(100);
  expect(notes()).toBe('1000');
});

test('a cycle fires once an interval after any number of reloads, and follows new triggers', async () => {
  const cycle = (...more) => guardWith({ type: 'init', lua: 'initnpctimer()' }, at(1000, 'initnpctimer()'), ...more);
  const { advance, notes, saveYard } = await lasting(cycle());
  await advance(500);
  for (const name of ['a', 'b']) saveYard({ ...cycle(at(200), at(700)), name });
  await advance(1500);
  expect(notes()).toBe('700 1000 200 700 1000');
});

test('each attached player has a stopwatch, and logging out fires timerquit', async () => {
  const { ann, bob, as, advance, notes, timers } = await lasting(
    guardWith(
      { type: 'talk', lua: 'attachnpctimer() initnpctimer()' },
      { type: 'look', lua: 'initnpctimer(true)' },
      { type: 'speech', lua: 'detachnpctimer()' },
      { type: 'timerquit', lua: note('"quit" .. ch.name') },
      at(1000),
      at(2000),
    ),
  );
  await ann('talk guard');
  await advance(400);
  await bob('look guard');
  await as('Cat')('look guard');
  await as('Cat')('say stop');
  await advance(1000);
  await bob('quit');
  await advance(5000);
  expect([notes(), timers('stopwatch')]).toEqual(['1000Ann 1000Bob quitBob 2000Ann', []]);
});

test('it follows its timer, and ends with its mob', async () => {
  const { lua, timers, notes, advance } = await lasting(TWO);
  lua('initnpctimer("y-guard")');
  timers('stopwatch')[0].fire();
  timers('stopwatch')[0].end();
  await advance(9000);
  expect([notes(), lua('getnpctimer(0, "y-guard")')]).toEqual(['1000', '1000']);
  lua('startnpctimer("y-guard") purgemob("y-guard")');
  expect(timers('stopwatch')).toEqual([]);
});
