import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { patternCost } from '../../src/scripting/sandbox/pattern-cost.js';
import { play, playProg } from '../support/world.js';
import { HOSTILE } from './hostile-progs.js';

describe('limits', () => {
  it.each(HOSTILE)('end %s, and the game goes on', async (_, code, error) => {
    if (error.source.includes('time limit')) vi.mocked(process.cpuUsage).mockRestore();
    const { ann, errors, lua } = await playProg(`${code}\nif ARGS == "" then VAR.survived = true end`);
    await ann('go');
    const logged = errors();
    expect(logged).toEqual([expect.stringMatching(error)]);
    expect(logged[0]).toMatch(/^progs\/go.lua:1: .*command trigger on mob y-guard/);
    expect(await ann('say here')).toBe("You say 'here'");
    expect(lua('VAR.survived')).toBe('nil');
  });

  it.each([
    [1, []],
    [3, [expect.stringContaining('time limit')]],
  ])('excuse a prog one stall, such as a garbage collection, and no more: %i', async (stalls, logged) => {
    const { ann, errors, world } = await playProg(
      `for i = 1, ${stalls} do send(ch, "stall") for _ = 1, 999 do end end say("done")`,
    );
    let now = performance.now();
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    vi.mocked(process.cpuUsage).mockImplementation(() => ({ user: now * 1000, system: 0 }));
    onTestFinished(() => vi.mocked(performance.now).mockRestore());
    vi.spyOn(world.players.get('ann'), 'send').mockImplementation((text) => {
      if (text === 'stall') now += 200;
    });
    await ann('go');
    expect(errors()).toEqual(logged);
  });

  it('end a hog that grows between waits, and spare a run that only makes garbage', async () => {
    const code =
      'local t, s = {}, ("x"):rep(5e4) for i = 1, 999 do t[ARGS == "hog" and i or 1] = s .. i wait(1) end VAR.done = ARGS';
    const { ann, advance, errors, lua } = await playProg(code);
    await ann('go hog');
    await ann('go tidy');
    await advance(1_000_000);
    expect(errors()).toEqual([expect.stringContaining('memory limit')]);
    expect(lua('VAR.done')).toBe('tidy');
  });

  it('end runs that multiply over time', async () => {
    const { ann, advance, errors, sim } = await playProg('wait(1) force(ch, "go") force(ch, "go")');
    await ann('go');
    await advance(30_000);
    expect(errors().join()).toContain('waiting limit');
    expect(sim.engine.scripting.waiting.size).toBeLessThanOrEqual(1000);
  });

  it('stop a slow flood at a full room', async () => {
    const { ann, advance, errors, world } = await playProg('while true do mload("y-cat") wait(0) end');
    await ann('go');
    await advance(60_000);
    expect(errors()).toEqual([expect.stringContaining('crowd limit')]);
    expect(world.startRoom.mobs.length).toBe(1000);
  });

  it('run a broken prog once a turn, however many mobs have it', async () => {
    const area = {
      rooms: { 'y-hall': { mobs: [{ mob: 'y-cat', count: 50 }] } },
      mobs: { 'y-cat': { triggers: [{ type: 'greet', prog: 'spin' }] } },
    };
    const { ann, errors } = await play(area, { spin: 'while true do end' });
    await ann('north');
    expect(errors().length).toBe(1);
  });

  it('leave ordinary work alone', async () => {
    const { lua } = await play();
    expect(
      lua(
        'local t = {} for i = 1, 500 do table.insert(t, 1, i) end table.sort(t) return table.remove(t, 1) .. table.concat(t, ",", 1, 2)',
      ),
    ).toBe('12,3');
    expect(lua('local n = 0 for w in ("one two "):rep(500):gmatch("%a+") do n = n + 1 end return n')).toBe('1000');
    expect(
      lua(
        '{("  a b "):match("^%s*(.-)%s*$"), (("a.b"):gsub("%.", {["."] = "-"})), (""):rep(1e15), ("f(a(b))"):find("%b()")}',
      ),
    ).toBe('{"a b", "a-b", "", 2, 7}');
    expect(lua('("x"):find("[")')).toBe("malformed pattern (missing ']')");
    expect(lua('select(2, xpcall(error, function(e) return e .. "!" end, "x"))')).toBe('x!');
  });
});

describe('reach', () => {
  it('has no files, processes, loading or debugging', async () => {
    const { lua } = await play();
    const names =
      'io, require, package, dofile, loadfile, load, debug, collectgarbage, os.execute, os.exit, os.getenv, os.remove, string.dump, ("").dump';
    expect(lua(`next({${names}})`)).toBe('nil');
  });

  it.each([
    'string.upper = nil',
    'rawset(string, "upper", 1)',
    'getmetatable("").__index.upper = nil',
    'getmetatable(string).__index.upper = nil',
    'setmetatable(string, nil)',
    'select(2, pairs(string)).upper = nil',
    'getmetatable(_G).__index.string = nil',
    '_G.string = nil',
    'getmetatable(ch).__index = nil',
    'table.insert(string, "x")',
    'send = nil',
    'math.randomseed(1) math.floor = nil',
    'SERV.VARLIST = nil',
  ])('cannot change the library for others by %s', async (attempt) => {
    const { lua } = await play();
    lua(attempt);
    expect(
      lua('{string.upper("a"), ("b"):upper(), #string, math.floor(1.5), ch.name, type(send), type(SERV.VARLIST)}'),
    ).toBe('{"A", "B", 0, 1, "Ann", "function", "function"}');
  });

  it('cannot break out of the function that it is compiled into', async () => {
    const { ann, errors } = await playProg('end, (function() os.exit() end)(), function()');
    await ann('go');
    expect(errors().at(-1)).toContain("<eof> expected near 'end'");
  });
});

it('rehearses a pattern to the same match as Lua finds', async () => {
  const { lua } = await play();
  const item = fc.constantFrom(
    'a',
    'b',
    '.',
    '%a',
    '%S',
    '[ab]',
    '[^a]',
    '[a-c%d]',
    '%b()',
    '%f[a]',
    '(a)',
    '(.-)',
    '()',
    '%1',
    '$',
  );
  const piece = fc.tuple(item, fc.constantFrom('', '', '*', '+', '-', '?')).map((parts) => parts.join(''));
  const subject = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '(', ')', '1'), maxLength: 8 });
  fc.assert(
    fc.property(subject, fc.array(piece, { minLength: 1, maxLength: 4 }), (text, pieces) => {
      const pattern = pieces.join('');
      const real = lua(`select(2, ("${text}"):gsub("${pattern}", ""))`);
      const rehearsed = patternCost(Buffer.from(text), Buffer.from(pattern), {
        start: 0,
        scan: 'all',
        budget: 1e12,
        stepsPerMatch: 1e6,
      });
      if (/^\d+$/.test(real)) expect(Math.floor(rehearsed / 1e6)).toBe(Number(real));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
