import { describe, expect, test } from 'vitest';
import { problemsIn, problemsOf } from '../check/support.js';
import { yardWorld } from '../support/world.js';
import { guardWith, lasting, note } from '../timers/support.js';

const on = (type: string, expression: string, phrase?: string) => ({ type, phrase, lua: note(expression) });
const HOUR = 3_600_000;

/** A zone that nobody is in, with a mob. */
const farZone = (triggers, mobTriggers = []) => ({
  'areas/z.yaml': JSON.stringify({
    zone: 'z',
    triggers,
    rooms: { 'z-far': { name: 'Far', mobs: ['z-owl'] } },
    mobs: { 'z-owl': { name: 'an owl', triggers: mobTriggers } },
  }),
});

test('a sleeping zone and its mobs hear what players do anywhere', async () => {
  const { ann, bob, lua, notes, errors } = await lasting(
    { rooms: { 'y-yard': { mobs: ['y-cat', 'y-guard'] } } },
    {},
    farZone(
      [
        on('login', '"in" .. ch.name'),
        { ...on('login', 'self.key'), actor: 'z-owl' },
        on('logout', '"out" .. ch.name'),
        on('levelup', '"level" .. ARGN1', '2'),
        on('enterzone', 'ARGO.key .. ">" .. ARGS'),
        on('enterzone', '"home"', 'y'),
      ],
      [
        on('mobkill', 'ch.name .. ">" .. ARGO.key', 'y-cat'),
        on('playerdeath', '"died" .. ch.name'),
        on('playerkill', 'ch.name .. ">" .. ARGO.name'),
      ],
    ),
  );
  expect(notes()).toBe('inAnn z-owl');
  await bob('north');
  await bob('south');
  notes();
  lua('giveexp(ch, 20000)');
  expect(notes()).toBe('level2');
  lua('damage(getmob("y-guard"), 9999, 9999) damage(getmob("y-cat"), 9999, 9999)');
  expect(notes()).toBe('Ann>y-cat');
  lua('damage("bob", 9999, 9999)');
  expect(notes()).toBe('diedBob Ann>Bob');
  lua('transfer(ch, "z-far") transfer(ch, "y-hall")');
  await ann('quit');
  expect([notes(), errors()]).toEqual(['y>z z>y home outAnn', []]);
});

describe('init', () => {
  test('fires once at boot, after saves and resets', async () => {
    const first = await lasting({ ...guardWith(on('init', 'self.key')), triggers: [on('init', 'VAR.kept')] });
    expect(first.notes()).toBe('nil y-guard');
    first.lua('VAR.kept = 7');
    expect((await first.restart()).notes()).toBe('7 y-guard');
  });

  test('fires on a reload for what is new to it, and the index follows', async () => {
    const { saveYard, save, notes, bob } = await lasting(guardWith(on('login', '"old"')));
    notes();
    saveYard(guardWith(on('init', 'self.key')));
    saveYard({ ...guardWith(on('init', 'self.key')), name: 'Again' });
    save(farZone([on('init', 'I.key'), on('login', '"new"')], [on('init', 'self.key')]));
    await bob('look');
    expect(notes()).toBe('y-guard z z-owl new');
  });
});

describe('clock', () => {
  const settings = (timezone: string) => ({ 'mudlark.yaml': `start: y-yard\ntimezone: ${timezone}\n` });
  const ticking = (phrase: string) => farZone([], [on('clock', 'os.time() // 60 % 1440', phrase)]);

  test('fires once an interval in a sleeping zone, after any number of reloads', async () => {
    const { save, advance, notes, timers } = await lasting({}, {}, ticking('*/2 * * * *'));
    for (let edit = 1; edit < 4; edit++) {
      await advance(61_000);
      save({ 'areas/z.yaml': '\n'.repeat(edit) + ticking('*/2 * * * *')['areas/z.yaml'] });
    }
    await advance(61_000);
    expect([notes(), timers('clock').length]).toEqual(['722 724', 1]);
    save(farZone([]));
    expect(timers('clock')).toEqual([]);
  });

  test.each([
    ['30 1 * * *', '2030-11-03T04:00Z', '330'],
    ['30 2 * * *', '2030-03-10T05:00Z', '420'],
  ])('"%s" fires once on the night that the clocks change', async (phrase, time, minute) => {
    const files = { ...ticking(phrase), ...settings('America/New_York') };
    const { advance, notes } = await lasting({}, {}, files, { time: Date.parse(time), store: undefined });
    await advance(6 * HOUR);
    expect(notes()).toBe(minute);
  });

  test('follows a new time zone from the moment of the reload', async () => {
    const { save, advance, notes } = await lasting({}, {}, ticking('5 0 14 * * *'), { store: undefined });
    save(settings('Europe/Athens'));
    await advance(6000);
    expect(notes()).toBe('720');
  });

  test('follows a new time zone, and makes up nothing after a stall', async () => {
    const { save, advance, notes, sim, world } = await lasting({}, {}, ticking('0 14 * * *'), { store: undefined });
    save(settings('Europe/Oslo'));
    await advance(3 * HOUR);
    expect(notes()).toBe('780');
    sim.clock.time += 240 * HOUR;
    world.runTimers();
    await advance(HOUR);
    expect(notes()).toBe('900');
  });

  test.each([
    [{ type: 'clock', phrase: '61 * * * *' }, '"61 * * * *" is no phrase for this trigger'],
    [{ type: 'clock', phrase: '0 0 30 2 *' }, 'no month has that day'],
    [{ type: 'clock', phrase: '2031-01-01T00:00:00' }, 'is no phrase for this trigger'],
    [{ type: 'clock' }, 'a clock trigger needs a phrase'],
    [{ type: 'timer', phrase: '1.5' }, 'a whole number of milliseconds'],
    [{ type: 'mobkill', phrase: 'y-kat' }, 'unknown mob "y-kat"'],
  ])('%j is a load error with its place', async (trigger, message) => {
    const failure = await lasting({ triggers: [{ ...trigger, lua: 'return' }] }).catch((error) => error.message);
    expect(failure).toMatch(/^areas\/y\.yaml:\d+:\d+: error: /);
    expect(failure).toContain(message);
  });

  test('a bad time zone is a load error with its place', async () => {
    expect(await problemsIn(yardWorld({}, {}, settings('Mars/Olympus')))).toContainEqual(
      expect.stringMatching(/^mudlark\.yaml:2:11: error: .*must be a time zone/),
    );
  });
});

describe('named events', () => {
  const who = 'I.key .. (ch and ch.name or "")';
  const start = () =>
    lasting(
      guardWith(on('event', who, 'Alarm')),
      { later: `wait(1) ${note(who)}`, again: 'donpcevent("again")' },
      farZone([on('event', who, 'alarm')], [on('event', '"other"', 'peace')]),
    );

  test('doevent keeps the player and donpcevent does not', async () => {
    const { lua, notes, advance } = await start();
    expect([lua('doevent("::alarm")'), notes()]).toEqual(['2', 'y-guardAnn zAnn']);
    expect([lua('donpcevent("z::ALARM")'), notes()]).toEqual(['1', 'z']);
    lua(`doevent("later") donpcevent("later", "z-owl") ${note('"first"')}`);
    await advance(1000);
    expect(notes()).toBe('first annAnn z-owl');
  });

  test('mistakes and endless events are errors', async () => {
    const { lua, errors } = await start();
    expect(lua('doevent("z-own::peace")')).toContain('there is no mob or zone "z-own"');
    lua('donpcevent("again")');
    expect(errors().at(-1)).toContain('depth limit');
  });

  test('check knows zones and event labels', async () => {
    const problems = await problemsOf('doevent("::a") doevent("nope") mobcount("this") mobcount("y") mobcount("q")');
    expect(problems).toEqual([
      expect.stringContaining('unknown prog "nope"'),
      expect.stringContaining('unknown zone "q"'),
    ]);
  });
});

describe('monster', () => {
  const start = (code: string) =>
    lasting(
      {
        ...guardWith({ type: 'talk', lua: code }),
        rooms: { 'y-yard': { mobs: ['y-guard'] }, 'y-hall': { coords: [2, 1] } },
      },
      { slain: `local left = mobcount("y", "slain") wait(1) ${note('self.key .. ch.name .. ARGS .. left')}` },
    );

  test('runs its prog at each death, when that mob is no longer counted', async () => {
    const { ann, lua, advance, notes } = await start('monster("this", 2, 1, "a tiger", "y-cat", 2, "slain")');
    await ann('talk guard');
    expect(await ann('north')).toContain('A tiger is here.');
    lua('damage("tiger", 9999, 9999) damage("tiger", 9999, 9999)');
    await advance(1000);
    expect(notes()).toBe('y-guardAnny-cat1 y-guardAnny-cat0');
  });

  test('killmonster removes only what monster made, and runs nothing', async () => {
    const { lua, advance, notes } = await start('');
    lua('monster("y", 0, 0, "", "y-cat", 3, "slain") monster("y-hall", 0, 0, "--ja--", "y-cat") mload("y-cat")');
    expect(lua('{ mobcount("y"), mobcount("y", ""), killmonster("y", "slain"), killmonster("y", "All") }')).toBe(
      '{4, 1, 3, 1}',
    );
    await advance(2000);
    expect([notes(), lua('getmob("y-cat").room.key')]).toEqual(['', 'y-yard']);
    expect(lua('monster("y", 5, 5, "", "y-cat")')).toContain('zone y has no room at [5, 5]');
  });
});
