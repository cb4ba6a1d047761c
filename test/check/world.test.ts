import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../src/cli/package-root.js';
import { runCli, tempDir } from '../support/server-process.js';
import { contentOf, writeFiles, yardWorld } from '../support/world.js';
import { onGuard, problemsIn, problemsOf } from './support.js';

const folder = (area, more = {}) =>
  writeFiles(tempDir(), { 'mudlark.yaml': 'start: a-1', 'areas/a.yaml': area, ...more });
const ROOM = 'zone: a\nrooms:\n  a-1:\n    name: One\n';
const starts = (...texts) => texts.map((text) => expect.stringContaining(text));

describe('mudlark check', () => {
  it('finds nothing in the starter world', async () => {
    expect(await problemsIn(PACKAGE_ROOT)).toEqual([]);
  });

  it('warns of a spell that an object or a shop names and nothing defines', async () => {
    const things = `spells: { brine: { desc: Salt. } }
objects:
  a-1: { name: a pill, type: pill, spells: [Brine, bless, cure lihgt] }
mobs:
  a-1: { name: a healer, shop: { spells: { bless: 5, juggle: 5 } } }`;
    expect(await problemsIn(folder(ROOM + things))).toEqual(
      starts('7:59: warning: unknown spell "cure lihgt"; did you mean "cure light"?', 'unknown spell "juggle"'),
    );
  });

  it('prints each problem with its line, and fails on errors', async () => {
    const { code, stdout } = await runCli(['check', '--world', yardWorld(onGuard('go'), { go: '  sya("hi")' })]);
    expect(stdout).toBe(`progs/go.lua:1:3: error: unknown function "sya"; did you mean "say"?
      sya("hi")
      ^
Checked 1 area and 1 prog: 1 error, 0 warnings.
`);
    expect(code).toBe(1);
  });

  it('prints JSON, and passes on warnings', async () => {
    const { code, stdout } = await runCli(['check', '--json'], { cwd: yardWorld({}, { spare: 'return' }) });
    expect(JSON.parse(stdout)).toEqual([
      {
        file: 'progs/spare.lua',
        line: 1,
        column: 1,
        severity: 'warning',
        message: 'the prog "spare" is unused',
        suggestion: 'add a trigger with `prog: spare`, call it, or delete it',
        source: 'return',
      },
    ]);
    expect(code).toBe(0);
  });

  it('reports all files in one pass, and nothing that follows from a mistake', async () => {
    const area = `${ROOM}    exits: { nrth: a-2 }
    triggers: [{ type: enter, prog: broken }, { type: look, lua: 'ehco(TAG.set)' }]
  a-2: { name: Two }
  a-3: { name: Three }`;
    const more = {
      'areas/b.yaml': 'zone: b\n\trooms: { b-1: { triggers: [{ prog: for-b }] } }',
      'progs/broken.lua': 'TAG.set = 1 shared = 1 CALL("helper") if',
      'progs/helper.lua': 'echo(shared)',
      'progs/for-b.lua': 'getroom("b-1") say("hi")',
    };
    expect(await problemsIn(folder(area, more))).toEqual(
      starts(
        'a.yaml:5:14: error: unknown direction',
        'a.yaml:6:67: error: unknown function "ehco"',
        'a.yaml:8:3: warning: the room "a-3" is unreachable',
        'b.yaml:2:1: error: a tab',
        'broken.lua:1:41: error: Lua syntax',
      ),
    );
  });
});

describe('inline Lua', () => {
  it.each([
    ['plain', 'wait(1) ehco(1)'],
    ['single quotes', "'echo(''it'') ehco(1)'"],
    ['double quotes', '"echo(\\"\\u00e9\\U0001F600\\")\\n\\tehco(1)"'],
    ['a block', '| # note\n          wait(1)\n\n            ehco(1)'],
    ['a folded block', '>-\n          wait(1)\n          wait(2) ehco(1)'],
    ['plain over lines', 'wait(1)\n          ehco(1)'],
    ['an anchor', '&code ehco(1)\n      - { type: look, lua: *code }'],
    ['a syntax error', '|\n          wait(1)\n          if ch ehco(1) end'],
  ])('is placed in its area file: %s', async (_, lua) => {
    const area = `${ROOM}    triggers:\n      - type: enter\n        lua: ${lua}\n`;
    const before = area.slice(0, area.indexOf('ehco')).split('\n');
    const place = `areas/a.yaml:${before.length}:${before.at(-1).length + 1}: error`;
    expect(await problemsIn(folder(area))).toEqual(starts(place));
  });
});

describe('actors', () => {
  const inYard = (progs, trigger = {}) =>
    problemsIn(yardWorld({ rooms: { 'y-yard': { triggers: [{ type: 'enter', prog: 'go', ...trigger }] } } }, progs));

  it('are missed in a prog of a room, and in those that it calls', async () => {
    expect(await inYard({ go: 'say(self.name) CALL("next")', next: 'emote("x") room:run("next")' })).toEqual(
      starts(
        "go.lua:1:1: warning: say needs an actor (self), and this prog's room trigger has none",
        'go.lua:1:5: warning: self is the actor',
        'next.lua:1:1: warning: emote needs an actor (self), and this prog is called from go',
      ),
    );
  });

  it.each([
    ['the trigger', { go: 'say("x") call("next")', next: 'say("x")' }, { actor: 'y-guard' }],
    ['call', { go: 'call("next", ch, room, nil, getmob("y-cat"))', next: 'say("x")' }, {}],
    ['run', { go: 'getmob("y-cat"):run("next")', next: 'say("x")' }, {}],
    ['chance, when the prog asks', { go: 'if self then say("x") end' }, {}],
  ])('may come from %s', async (_, progs, trigger) => {
    expect(await inYard(progs, trigger)).toEqual([]);
  });
});

describe('between files', () => {
  it('globals are shared by progs that call each other, and by no others', async () => {
    const progs = { lib: 'function greet() say(title) end', other: 'greet()' };
    expect(await problemsOf('title = "Sir" CALL("lib") greet()', progs, onGuard('go', 'other'))).toEqual(
      starts('other.lua:1:1: error: unknown function "greet"'),
    );
  });

  it('a TAG may be written by another prog or by a definition', async () => {
    const area = { ...onGuard('go', 'other'), tags: { Weather: 'fog' } };
    expect(await problemsOf('say(TAG.weather .. ch.TAG.met)', { other: 'ch.TAG0.MET = 1' }, area)).toEqual([]);
  });

  it('a keyword with a hyphen is not taken for a key', async () => {
    expect(await problemsOf('carries(ch, "pick-axe")', {}, { objects: { 'y-pick': { name: 'a pick-axe' } } })).toEqual(
      [],
    );
  });

  it('a prog is used if anything but itself may name it', async () => {
    const progs = { 'step-1': '', listed: '', loop: 'call("loop")' };
    expect(await problemsOf('call("step-" .. ARGN1) call(({ "listed" })[1])', progs)).toEqual(
      starts('the prog "loop" is unused'),
    );
  });

  it('a room is reached by exits from the start, a portal, a prog or a tag', async () => {
    const room = (exits = {}) => ({ name: 'Room', exits });
    const area = {
      tags: { home: 'y-home' },
      objects: { 'y-gate': { name: 'a gate', type: 'portal', destination: 'y-far' } },
      rooms: {
        'y-far': room({ up: { to: 'y-farther' } }),
        'y-farther': room(),
        'y-cell': room(),
        'y-home': room(),
        'y-maze1': room(),
        'y-cat': room({ up: 'y-roof', down: 'y-yard' }),
        'y-roof': room({ down: 'y-cat' }),
      },
    };
    expect(await problemsOf('transfer(ch, "y-cell") rgoto("y-maze" .. 1) mload("y-cat")', {}, area)).toEqual(
      starts('the room "y-cat" is unreachable', 'the room "y-roof" is unreachable'),
    );
  });
});

describe('a prog as people save it', () => {
  const PROG = 'echo([[Café – “open”\nall day]])\necho("a\\\nb") ehco()\n';
  const world = (prog) => folder(`${ROOM}    triggers: [{ type: enter, prog: go }]`, { 'progs/Go.LUA': prog });

  it.each([
    ['a BOM', `\ufeff${PROG}`],
    ['UTF-16', iconv.encode(PROG, 'utf16le', { addBOM: true })],
    ['CP1252', iconv.encode(PROG, 'cp1252')],
    ['CRLF', PROG.replaceAll('\n', '\r\n')],
    ['trailing spaces', PROG.replaceAll('\n', ' \t\n')],
  ])('is the same with %s', async (_, prog) => {
    expect(contentOf(world(prog)).progs[0].code).toBe(PROG);
    expect(await problemsIn(world(prog))).toEqual(starts('Go.LUA:4:5: error: unknown function "ehco"'));
  });
});

describe('a file that is not UTF-8', () => {
  const named = (name) => ROOM.replace('One', name);
  const nameIn = (area) => contentOf(folder(area)).zones[0].rooms['a-1'].name;

  it('keeps its UTF-8 when a CP1252 character has been pasted in', () => {
    expect(nameIn(Buffer.concat([Buffer.from(named('Crème brûlée').trimEnd()), Buffer.of(0x85)]))).toBe(
      'Crème brûlée…',
    );
  });

  it('is CP1252 even where two bytes happen to be UTF-8', () => {
    expect(nameIn(iconv.encode(named('The “CAFÉ”'), 'cp1252'))).toBe('The “CAFÉ”');
  });

  it.each([
    ['cp1251', 'Гавань'],
    ['gbk', '海港码头'],
  ])('gets a warning in %s', async (encoding, name) => {
    expect(await problemsIn(folder(iconv.encode(named(name), encoding)))).toEqual(
      starts('a.yaml:4:11: warning: the file is not UTF-8'),
    );
  });
});

describe('an area pasted from a web page', () => {
  it.each([
    ['no-break space', ROOM.replace('zone: ', 'zone:\u00a0')],
    ['no-break space', ROOM.replace('    name', '\u00a0\u00a0\u00a0\u00a0name')],
    ['Markdown fence', `\`\`\`yaml\n${ROOM}\`\`\`\n`],
  ])('is told of its %s', async (cause, area) => {
    expect(await problemsIn(folder(area))).toContainEqual(expect.stringContaining(cause));
  });
});
