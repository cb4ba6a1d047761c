import { describe, expect, it } from 'vitest';
import { FUNCTIONS, VALUES } from '../../src/server/check/lua/types.js';
import { Vm } from '../../src/server/check/lua/vm.js';
import { play } from '../support/world.js';
import { problemsOf } from './support.js';

describe('a syntax error', () => {
  it.each([
    ['local a = 1\nif a = 1 then end', "2:6: error: Lua syntax: 'then' expected near '='; compare with =="],
    ['if ch.level != 1 then end', /^1:13: .*~=$/],
    ['if ch && obj then end', /^1:8: .*`and`/],
    ['x = 1\nx += 1', /^2:3: .*x = x \+ 1/],
    ['// hello', /^1:1: .*comment starts with --/],
    ['say("“é”") say(“hi”)', /^1:16: .*near '“'; this line has curly quotes/],
    ['say(\u00a0"hi")', /^1:5: .*no-break space/],
    ['say("hi)\nsay("ho")', /^1:5: .*unfinished string/],
    ['if ch then\n  say("hi")\n\n\n', /^2:12: .*'end' expected \(to close 'if' at line 1\)/],
    ['say("a") break\nsay("b")', /^1:10: .*break outside/],
    ['  goto out\nsay("b")', /^1:3: .*no visible label 'out'/],
    ['local n <const> = 1 n = 2', /^1:21: .*const variable 'n'/],
  ])('is placed and explained in %j', async (code, expected) => {
    expect(await problemsOf(code)).toEqual([expect.stringMatching(expected)]);
  });
});

describe('a mistake in a prog', () => {
  it.each([
    ['sya("hi")', '1:1: error: unknown function "sya"; did you mean "say"?'],
    ['require "x"', '1:1: error: unknown function "require"; progs run in a sandbox that leaves it out'],
    ['os.exit()', '1:4: error: unknown function "os.exit"; progs run in a sandbox that leaves it out'],
    ['math.flor(1)', '1:6: error: unknown function "math.flor"; did you mean "floor"?'],
    ['say(ARGS:lowr())', '1:10: error: unknown function "string.lowr"; did you mean "lower"?'],
    ['ch:TAGLST()', '1:4: error: CH has no function "TAGLST"; did you mean "TAGLIST"?'],
    ['say(mud.hour())', '1:9: error: "hour" is a property of MUD, not a function; write .hour with no brackets'],
    ['f() local function f() end', '1:1: error: unknown function "f"; the local "f" is not visible here'],
    ['oload("y-swrod")', '1:7: error: unknown object "y-swrod"; did you mean "y-sword"?'],
    ['mload [[y-sword]]', '1:7: error: unknown mob "y-sword"'],
    ['local HOME = "y-hal" rgoto(HOME)', '1:14: error: unknown room "y-hal"; did you mean "y-hall"?'],
    ['rgoto(ch and "y-hall" or "y-hal")', '1:26: error: unknown room "y-hal"'],
    ['carries(ch, "y-kee")', '1:13: error: unknown object "y-kee"; did you mean "y-key"?'],
    ['local load = oload load("y-x")', '1:25: error: unknown object "y-x"'],
    ['function f(who) who:run("gone") end', '1:25: error: unknown prog "gone"'],
    ['hasobj(ch, "wepon")', '1:12: error: unknown type "wepon"; did you mean "weapon"?'],
    ['local count = 1 say(cuont)', '1:21: warning: unknown global "cuont"; did you mean "count"?'],
    ['echo("a", ch, LP_CPAS)', '1:15: warning: unknown global "LP_CPAS"; did you mean "LP_CAPS"?'],
    ['say(ch.nmae)', '1:8: warning: CH has no property "nmae"; did you mean "name"?'],
    ['local way = ch.room.north way.lockd = true', '1:31: warning: EXIT has no property "lockd"'],
    ['m = mload("y-cat") say(m["levle"])', '1:26: warning: CH has no property "levle"'],
    ['for _, o in ipairs(ch.inventory) do say(o.hp) end', '1:43: warning: OBJ has no property "hp"'],
    ['say(getchars(room)[1].nmae)', '1:23: warning: CH has no property "nmae"'],
    ['ch.gid = 3', '1:4: warning: the property "gid" of CH is read-only'],
    ['function string.trim() end', '1:17: warning: string.trim is read-only'],
    ['send("hi")', '1:1: warning: send takes 2 arguments, but is given 1; write send(ch, text)'],
    ['say("a", "b")', '1:1: warning: say takes 1 argument, but is given 2; write say(text)'],
    ['ch:run()', '1:4: warning: run takes at least 1 argument, but is given 0; write x:run(prog, ...)'],
    ['send("hi", ch)', '1:6: warning: the argument "ch" of send must be CH, not text'],
    ['ch.TAG.visits = 1 say(ch.TAG0.vists)', '1:31: warning: the TAG "vists" is read but never written; did you mean'],
    ['ch.CTAG.a = 1 say(TAG["a"])', '1:23: warning: the TAG "a" is read but never written'],
    ['for n = 1, 3 do TAG["bell" .. n] = 1 end say(TAG.rope)', '1:50: warning: the TAG "rope" is read but never'],
    ['function mark(key) TAG[key] = 1 end mark("done") say(TAG.dnoe)', '1:58: warning: the TAG "dnoe" is read'],
  ])('is found in %s', async (code, start) => {
    expect((await problemsOf(code)).map((problem) => problem.slice(0, start.length))).toEqual([start]);
  });
});

describe('correct Lua', () => {
  // The planted mistake shows that the code was understood, and not just passed over.
  it.each([
    'local a <const>, b --[[ why ]] < close > = 1, nil',
    'local const, a = 1, 2 say(a < const and 1 > a)',
    'for i = 1, 3 do if i then goto on end local x = i ::on:: end',
    'say(7 // 2 | 1 << 3 & ~5 ~ 0x.8p1 + 0xA.8 + 3e2 + .5)',
    'say("\\u{7FFFFFFF}\\xff\\255\\z\n  \\\n\\"é😀 -- ]]" .. \'\\\'\' .. [==[\n]] "]==]) --[=[ "\n]=]',
    'local a, b = ... do return a, b end',
    'while true do break say("x") end ;;',
    'repeat local done = true until done',
    'say(unpack({ math.pow(2, 3), math.mod(1, 2), table.getn({}), utf8.char(65), os.time(), _VERSION }))',
    'function later() return helper(total) end function helper() end total = 1',
    'local function say(a, b) end say(1, 2) local ch = {} ch.anything = 1',
    'function wait(a, b, c) end wait() room = {} room.size = 1',
    'local who = ch if ARGN1 then who = { title = 1 } end say(who.title)',
    'local T = {} function T:run(pace) return self.speed end T:run("fast")',
    '_G.made = 1 say(made)',
    'do local _ENV = { x = 1 } y = x end',
    'send(table.unpack({ ch, "hi" })) send(...)',
    'oload("Y-Sword", nil, "Room") oload("y-\\98read") oload("mudlark-coins") hasobj(ch, "WEAPON")',
    'carries(ch, "brass key") purgeobj("all.sword") force("all", "look") doat("y-cat", "look")',
    'say(I.name) say(ARGO.level) say(room[ARGS].open) SERV:VARLIST() SERV.VARLIST() mud:time()',
    'local tags = ch.TAG tags.Seen = 1 say(obj.TAG0.SEEN)',
    'room.data1 = 1 room.zonedata2 = 1 say(room.TAG.data1 .. room.zone.TAG.data2)',
    'for n = 1, 3 do TAG[("bell%d"):format(n)] = 1 TAG[n .. "_rung"] = 1 end say(TAG.bell2 .. TAG.a_rung)',
    'TAG[ARGS] = true say(TAG.anything)',
    'for key, value in pairs({ red = 1 }) do TAG[key] = value end say(TAG.red)',
    'local function mark(tags) tags.met = true end mark(ch.TAG) say(ch.TAG.met)',
  ])('is quiet: %s', async (code) => {
    expect(await problemsOf(`sya()\n${code}`)).toEqual([expect.stringMatching(/^1:1: error: unknown function "sya"/)]);
  });

  it.each([
    ['nothing', ''],
    ['globals made through _G', '_G[ARGS] = print anything()'],
    ['a very long sum', `return 1${' + ARGN1'.repeat(50_000)}`],
  ])('may be %s', async (_, code) => {
    expect(await problemsOf(code)).toEqual([]);
  });

  it('may use every global that a run really has', async () => {
    const { lua } = await play();
    const { library, withheld } = await Vm.start();
    const paths = [...library].flatMap(([name, members]) => [name, ...members.map((member) => `${name}.${member}`)]);
    const offered = [...paths, ...FUNCTIONS.keys()];
    expect(offered.filter((path) => lua(`${path} ~= nil`) !== 'true')).toEqual([]);
    expect([...withheld].filter((name) => /^[a-z]+$/.test(name) && lua(name) !== 'nil')).toEqual([]);
    expect(await problemsOf([...offered, ...VALUES].map((path) => `_ = ${path}`).join('\n'))).toEqual([]);
  });
});
