import { describe, expect, it } from 'vitest';
import { play, playProg } from '../support/world.js';

describe('scopes', () => {
  it.each([
    ['ch.TAG.Joe = 1 return {ch.TAG.JOE, ch.TAG.none == nil, ch.TAG0.none, TAG.joe}', '{1, true, 0, 1}'],
    ['TAG.a = 0 TAG0.b = 0 TAG.c = 1 TAG.c = "" TAG.d = 1 TAG.d = nil return {TAG.a, ch.TAGCOUNT}', '{0, 1}'],
    [
      'TAG.a, TAG.b, TAG.c, TAG.d, TAG.e = "01", 2.0, false, math.maxinteger, -1/0 return {TAG.a, TAG.b, TAG.c, TAG.d, TAG.e == -1/0}',
      '{"01", 2.0, false, 9223372036854775807, true}',
    ],
    ['local t = {1, {x = 2}} TAG.t = t t[1] = 9 TAG.t[2].x = 9 return TAG.t', '{1, {x = 2}}'],
    ['TAG.s = ("é"):sub(1, 1) .. "\\0é" return TAG.s == "\\xc3\\0é"', 'true'],
    ['TAG.__proto__ = 1 return {TAG.__proto__, room.TAG.constructor == nil}', '{1, true}'],
    [
      'room.zone.TAG.weather = "sun" local own = room.zone.TAG.weather room.zone:CLEARTAGS() return {own, room.zone.TAG.WEATHER, room.zone.TAGCOUNT}',
      '{"sun", "fog", 0}',
    ],
    [
      'TAG.b, TAG.C, TAG.a = 2, 3, 1 local keys = "" for k in pairs(TAG) do keys = keys .. k TAG[k] = nil end return keys',
      'abC',
    ],
    ['TAG.b, TAG.a = 2, 1 return {{ch:TAGAT(1)}, ch:TAGAT(2) == nil}', '{{"b", 2}, true}'],
    ['TAG.myQuest, TAG.other = 1, 2 ch:CLEARTAGS("QUEST") return (ch:TAGAT(0))', 'other'],
    [
      'VAR.x, VAR0.y, TEMPVAR.z = 1, 0, 2 local had = VAR.x SERV.CLEARVARS() return {had, VAR0.x, TEMPVAR.z}',
      '{1, 0, 2}',
    ],
    [
      'LOCAL.a, LOCAL.b, FLOAT.a = -2.9, "Joe", 2.5 return {LOCAL.a, LOCAL.b, FLOAT.a, LOCAL.none, FLOAT.none}',
      '{-2, "Joe", 2.5, 0, 0}',
    ],
    [
      'ch.account.TAG.x, ch.CTAG.x, ch.TEMPTAG.x = 1, 2, 3 return {ch.account.TAG.x, CTAG0.x, ch.TEMPTAG.x, ch.TAG0.x}',
      '{1, 2, 3, 0}',
    ],
    ['{unpack({1, 2}), table.getn({1}), math.pow(2, 3), math.mod(7, 4)}', '{1, 1, 8.0, 3}'],
  ])('%s', async (code, expected) => {
    const { lua } = await play({ tags: { Weather: 'fog' } });
    expect(lua(code)).toBe(expected);
  });

  it.each([
    ['mload("y-cat").CTAG.x = 1', 'only an online player'],
    ['TAG.x = print', 'not a function'],
    ['TAG.x = {ch}', 'not a handle'],
    ['local t = {} t[1] = t TAG.x = t', 'contain themselves'],
    ['local t = {} for i = 1, 15 do t = {t, t, t, t} end TAG.x = t', 'size limit'],
    ['TAG.x = ("x"):rep(70000)', 'size limit'],
    ['for i = 1, 99 do TAG[i] = ("x"):rep(60000) end', 'is full'],
  ])('refuses %s, and keeps the old value', async (code, message) => {
    const { lua } = await play();
    lua('TAG.x = "old"');
    expect(lua(code)).toContain(message);
    expect(lua('TAG.x')).toBe('old');
  });

  it('lists to the player or the log', async () => {
    const { lua, read, sim } = await play();
    lua('TAG.b, TAG.a, CTAG.c, VAR.v = "two", {1}, 3, true ch:TAGLIST() ch:CTAGLIST() SERV.VARLIST("LOG")');
    expect(read()).toBe('TAG.a={1}\nTAG.b=two\nCTAG.c=3');
    expect(sim.log.at(-1)).toBe('info: VAR.v=true');
  });

  it('drops CTAGs at logout, and keeps TAGs', async () => {
    const { lua, ann } = await play();
    lua('TAG.kept, CTAG.lost = 1, 1');
    await ann('quit');
    await ann('look');
    expect(lua('{TAG0.kept, CTAG0.lost}')).toBe('{1, 0}');
  });
});

describe('calling progs', () => {
  const progs = {
    peek: 'local seen = LOCAL.name LOCAL.name = "Bob" return seen',
    args: 'TAG.ran = true return {ARGS, ARGN1, ARGN2, ARGO, select("#", ...)}',
    where: 'return room.key .. " " .. self.key',
    fail: 'error("no")',
    factorial: 'local n = ... return n < 2 and 1 or n * ch:run("factorial", n - 1)',
  };

  it.each([
    [
      'LOCAL.name = "Joe" return {call("peek"), ch:run("peek"), LOCAL.name, CALL("peek"), LOCAL.name}',
      '{0, 0, "Joe", "Joe", "Bob"}',
    ],
    [
      'local bag = oload("y-bag") return {bag:run("args", 5, "7 up", ch), bag.TAG.ran, TAG0.ran}',
      '{{"5 7 up", 5, 7, player Ann, 3}, true, 0}',
    ],
    ['{call("where", nil, getroom("y-hall"), nil, mload("y-cat")), room.key}', '{"y-hall y-cat", "y-yard"}'],
    ['pcall(room.run, room, "fail") return I', 'player Ann'],
    ['ch:run("factorial", 10)', '3628800'],
    ['call("pek")', 'call: there is no prog "pek"; did you mean "peek"?'],
  ])('%s', async (code, expected) => {
    const { lua } = await play({}, progs);
    expect(lua(code)).toBe(expected);
  });

  it("keeps a run's globals from every other run", async () => {
    const { ann } = await playProg(
      'count = (count or 0) + 1 _G.other = 1 call("more") say(count)',
      {},
      { more: 'count = count + other' },
    );
    for (let time = 0; time < 2; time++) expect(await ann('go')).toBe("A guard says '2'");
  });
});

describe('EVAL', () => {
  it('works out sums', async () => {
    const { lua } = await play();
    const sums = {
      'EVAL("2 + 3 * 4 - 1")': '13',
      'EVAL("10 - 2 - 3")': '5',
      'EVAL("(1+2)*010")': '48',
      'EVAL("017a6")': '6054',
      'EVAL("-7 / 2")': '-3',
      'EVAL("2@3@2")': '512',
      'EVAL("-2@2")': '-4',
      'EVAL("6 ^ 3")': '5',
      'EVAL("1 < 2 && !0")': '1',
      'EVAL("1.5")': '15',
      'EVAL(2.7)': '2',
      'EVAL("9223372036854775807 + 1")': '-9223372036854775808',
      'EVAL("1@99999999999999")': '1',
      'FLOATVAL("7 / 2 + 0.25")': '3.75',
      'FLOATVAL("2*2")': '4.0',
      'EVAL("1/0")': 'EVAL: division by zero',
      'EVAL("2 +")': 'EVAL: something is missing at the end of "2 +"',
      'EVAL("os.exit()")': 'EVAL: cannot read "os.exit" in "os.exit()"',
    };
    expect(Object.fromEntries(Object.keys(sums).map((sum) => [sum, lua(sum)]))).toEqual(sums);
  });
});
