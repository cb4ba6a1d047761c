import { describe, expect, test } from 'vitest';
import { problemsIn } from '../check/support.js';
import { ENTER } from '../instances/support.js';
import { yardWorld } from '../support/world.js';
import { atStart, town } from './support.js';

describe('announcements', () => {
  test.each([
    ['announce("Hi")', 'Ann Bob Cat Dan'],
    ['announce("Hi", bc_map + bc_blue)', 'Ann Bob'],
    ['announce("Hi", bc_area)', 'Ann'],
    ['announce("Hi", bc_self, 0xFF0000, 400, 12)', 'Ann'],
    ['mapannounce("far", "Hi", bc_all)', 'Cat'],
    ['areaannounce("y", 0, 1, 5, 5, "Hi")', 'Bob'],
    ['attachrid("Dan") announce("Hi", bc_map)', 'Dan'],
    ['attachrid("Dan") announce("Hi", bc_map + bc_npc)', 'Ann Bob'],
  ])('%s reaches %s', async (code, expected) => {
    const game = await town();
    await game.bob('north');
    await game.as('Cat')('east');
    const dan = await game.sim.player('Dan');
    game.sim.engine.scripting.evaluate({ file: 'test.lua', line: 1 }, ENTER, dan);
    game.lua(code);
    expect(['Ann', 'Bob', 'Cat', 'Dan'].filter((name) => game.read(name).includes('Hi')).join(' ')).toBe(expected);
  });

  test('a colour becomes the nearest of the terminal', async () => {
    const game = await town();
    const sent = [];
    game.world.players.get('ann').link.send = (text) => sent.push(text);
    game.lua('announce("a", bc_self, "0xFF8700") announce("b", bc_self + bc_blue)');
    expect(sent).toEqual(['@x208a@n', '@Cb@n']);
  });

  test('logmes writes one line, with its place', async () => {
    const game = await town({ triggers: [{ type: 'talk', prog: 'log' }], progs: { log: '\nlogmes("@Rone\\ntwo")' } });
    await game.ann('talk guard');
    expect(game.sim.log.at(-1)).toBe('info: progs/log.lua:2: one two (mob y-guard, with player Ann)');
  });
});

describe('mobs', () => {
  test('a disabled mob is out of play, is not replaced, and still hears its timers', async () => {
    const triggers = [
      atStart('disablenpc() initnpctimer()'),
      { type: 'timer', phrase: 3_600_000, lua: 'enablenpc()' },
      ...['grall', 'speech', 'random'].map((type) => ({ type, lua: 'echo("Boo")' })),
    ];
    const game = await town({ triggers, guard: { shop: {}, flags: ['wander'] } });
    for (const line of ['north', 'scan', 'where guard', 'south', 'say hi', 'list', 'kill guard', 'talk guard'])
      expect(await game.ann(line)).not.toMatch(/A guard|Boo|bread/);
    await game.advance(3_599_000);
    expect(game.read()).not.toContain('Boo');
    await game.advance(1000);
    expect(game.world.mobTemplates.get('y-guard').live.size).toBe(1);
    expect(await game.ann('look')).toContain('A guard');
  });

  test('disabling ends a fight, and in a copy touches the copy alone', async () => {
    const game = await town();
    await game.ann('kill guard');
    expect(game.lua('disablenpc("y-guard") and not ch.fighting and not disablenpc("y-cat")')).toBe('true');
    game.lua('mload("y-cat")');
    game.lua(ENTER);
    game.lua('disablenpc("y-cat")');
    expect(await game.ann('look')).not.toContain('A cat');
    expect(await game.bob('look')).toContain('A cat');
  });

  test('its ai stops while a mob is disabled, and starts afresh', async () => {
    const game = await town({ guard: { ai: 'mind' }, progs: { mind: 'while true do wait(1) echo("tick") end' } });
    await game.advance(500);
    game.lua('disablenpc("y-guard")');
    await game.advance(120_000);
    expect(game.read()).toBe('');
    game.lua('enablenpc("y-guard")');
    await game.advance(1500);
    expect(game.read()).toBe('tick');
  });

  test('setnpcdisplay renames, disguises and restores', async () => {
    const game = await town();
    expect(game.lua('setnpcdisplay("y-guard", "Old Tom")')).toBe('0');
    expect(await game.ann('look')).toContain('Old Tom is here.');
    expect(await game.ann('look tom')).toContain('Old Tom');
    game.lua('setnpcdisplay("y-guard", "", "y-cat")');
    expect(await game.ann('look')).toContain('A cat');
    game.lua('setnpcdisplay("y-guard", "")');
    expect(await game.ann('look')).toContain('A guard');
    expect(game.lua('setnpcdisplay("y-cat", "Tib")')).toBe('1');
  });

  test('showevent marks a mob for one player', async () => {
    const game = await town({ triggers: [{ type: 'talk', lua: 'showevent(2, 1)' }] });
    await game.ann('talk guard');
    expect(await game.ann('look')).toContain('(?) A guard');
    expect(await game.bob('look')).not.toContain('(?)');
    game.lua('showevent(0, 0, "y-guard")');
    expect(await game.ann('look')).not.toContain('(?)');
  });
});

describe('zone flags', () => {
  test('mf_nodrop keeps objects out of a container on the floor, and not out of a carried one', async () => {
    const { ann, lua } = await town();
    lua('oload("y-sword", 0, "inventory", ch) oload("y-bag", 0, "room") setmapflag("y", mf_nodrop)');
    expect(await ann('put sword in bag')).toBe('You cannot drop anything here.');
    await ann('get bag');
    expect(await ann('put sword in bag')).toBe('You put a sword in a bag.');
  });

  test.each([
    ['mf_nodrop', 'drop sword', 'You cannot drop anything here.'],
    ['mf_nodrop', 'drop 1 gold', 'You cannot drop anything here.'],
    ['mf_notrade', 'give sword to bob', 'You cannot trade here.'],
    ['mf_notrade', 'give 1 gold to bob', 'You cannot trade here.'],
    ['mf_noskill', 'kick bob', 'You cannot use skills or spells here.'],
    ['mf_noreturn', 'recall', 'You cannot recall from here.'],
  ])('%s refuses %s until it is removed', async (flag, line, refusal) => {
    const game = await town();
    await game.bob('north');
    game.lua(`warp("y-hall") oload("y-sword", 0, "inventory", ch) ch.gold = 5 setmapflag("y", ${flag})`);
    expect(await game.ann(line)).toBe(refusal);
    game.lua(`removemapflag("y", ${flag})`);
    expect(await game.ann(line)).not.toBe(refusal);
  });

  test('the flags of magic, death and fighting', async () => {
    const game = await town();
    expect(game.lua('setmapflag("far", mf_nowarpto) return teleport(ch, "far-0")')).toBe('false');
    expect(game.lua('setmapflag("y", mf_noteleport) return teleport(ch, "y-hall")')).toBe('false');
    game.lua('setmapflag("y", mf_nopenalty) ch.gold = 7 heal(-1000)');
    expect(game.lua('ch.deaths .. " " .. ch.gold')).toBe('1 7');
    game.lua('setmapflag("y", mf_noexp) ch.TEMPTAG.exp = ch.exp');
    await game.ann('kill guard');
    await game.advance(120_000);
    expect(game.lua('ch.mobkills == 1 and ch.exp == ch.TEMPTAG.exp')).toBe('true');
    game.world.settings = { ...game.world.settings, pvp: false };
    expect(await game.ann('kill bob')).toContain('You cannot attack other players');
    game.lua('setmapflag("y", mf_pvp)');
    await game.ann('kill bob');
    expect(game.lua('ch.fighting.name')).toBe('Bob');
  });

  test('a copy starts with the flags of its zone, and keeps its own', async () => {
    const game = await town({ zone: [atStart('setmapflag("this", mf_noexp)')] });
    game.lua(ENTER);
    expect(game.lua('setmapflag("y", mf_pvp) return getmapflag("y", mf_noexp)')).toBe('true');
    expect([...game.world.zones.get('y').flags]).toEqual(['noexp']);
  });
});

test('a wall keeps everyone out of its rooms, and lets them leave', async () => {
  const game = await town();
  await game.bob('north');
  expect(game.lua('setwall("y", 2, 3, 2, 3, false, "short")')).toBe('true');
  expect(await game.ann('scan')).toContain('Bob');
  expect(game.lua('setwall("y", 2, 3, 3, 3, false, "long") and not setwall("y", 0, 0, 1, 0, 0, "long")')).toBe('true');
  expect(await game.ann('north')).toBe('You cannot go that way: something bars it.');
  expect(await game.ann('scan')).not.toContain('Bob');
  expect(game.lua('teleport(ch, "y-hall")')).toBe('false');
  expect(await game.bob('south')).toContain('The Yard');
  expect(game.lua('delwall("long") and not delwall("long")')).toBe('true');
  expect(await game.ann('north')).toContain('The Hall');
});

test('check knows the special places of warp', async () => {
  const lua = 'warp("Random") warpparty("Leader") warp("y", 0, 1) warp("Nowhere")';
  const problems = await problemsIn(yardWorld({ triggers: [{ type: 'login', lua }] }));
  expect(problems.filter((line) => line.includes('unknown'))).toEqual([
    expect.stringContaining('unknown zone "nowhere"'),
  ]);
});
