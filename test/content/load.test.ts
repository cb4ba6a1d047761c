import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { loadContent } from '../../src/content/load.js';
import { formatProblem } from '../../src/content/problem.js';
import { tempDir } from '../support/server-process.js';
import { contentOf, writeFiles } from '../support/world.js';

const folder = (area, more = {}) =>
  writeFiles(tempDir(), { 'mudlark.yaml': 'start: a-1', 'areas/a.yaml': area, ...more });
const problems = (area, more) =>
  loadContent(folder(area, more)).problems.map((problem) => formatProblem(problem).split('\n')[0]);
const ROOM = 'zone: a\nrooms:\n  a-1:\n    name: One\n';

describe('mistakes', () => {
  it('are all reported in one pass, each with its place and a suggestion', () => {
    const area = `${ROOM}    dsc: x
    exits: { nrth: a-1, east: { to: a-3, state: lockd } }
    mobs: [{ mob: a-cat, count: 0 }]
    triggers:
      - { type: greet, lua: x }
      - { type: enter, phrase: hi, prog: bel }
      - { type: look }
  a-2:
mobs:
  a-cat: { name: a big, bad cat, level: five }
  a-cat: { name: a cat }`;
    expect(problems(area, { 'progs/bell.lua': '' })).toEqual([
      'areas/a.yaml:5:5: error: unknown field "dsc"; did you mean "desc"?',
      'areas/a.yaml:6:14: error: unknown direction "nrth"; did you mean "north"?',
      'areas/a.yaml:6:37: error: unknown room "a-3"; did you mean "a-1"?',
      'areas/a.yaml:6:49: error: unknown value "lockd"; did you mean "locked"?',
      'areas/a.yaml:7:33: error: "count" is too small; the least is 1',
      expect.stringMatching(/^areas\/a.yaml:9:17: error: rooms have no greet trigger; use one of: exit, /),
      'areas/a.yaml:10:32: error: "hi" is no phrase for this trigger; it must be a chance from 0 to 100',
      'areas/a.yaml:10:42: error: unknown prog "bel"; did you mean "bell"?',
      'areas/a.yaml:11:17: error: this trigger runs nothing; add `prog: ID` or `lua: CODE`',
      'areas/a.yaml:12:3: error: "name" is missing; add `name: ...`',
      'areas/a.yaml:14:25: error: unknown field "bad cat"; if it belongs to the text before a comma, put that text in quotes',
      'areas/a.yaml:14:41: error: "five" is not a whole number; write a whole number alone',
      'areas/a.yaml:15:3: error: duplicate mob "a-cat": it is also at areas/a.yaml:14; rename one of them',
    ]);
  });

  it('show the line, with a mark under the place', () => {
    const [problem] = loadContent(folder(`${ROOM}    sector: feild`)).problems;
    expect(formatProblem(problem).split('\n').slice(1)).toEqual(['        sector: feild', '                ^']);
  });

  it.each([
    ['a tab', 'zone: a\nrooms:\n\ta-1: { name: One }', /:3:1: .*tab is used as indentation/],
    ['an unquoted colour code', `${ROOM}    desc: @Rhot`, /:5:11: .*put the text in quotes/],
    ['an unquoted colon', `${ROOM}    desc: It says: no`, /:5:11: .*put the text in quotes/],
    ['an empty file', '', /"zone" is missing/],
    [
      'an alias bomb',
      `${ROOM}tags:\n  l0: &l0 [x]\n${Array.from({ length: 30 }, (_, n) => `  l${n + 1}: &l${n + 1} [*l${n}, *l${n}, *l${n}]\n`).join('')}`,
      /aliases expand past the limit/,
    ],
    ['an alias inside itself', `${ROOM}tags: &t { a: *t }`, /nest past the limit/],
    ['deep nesting', `${ROOM}tags: { a: ${'['.repeat(20_000)} }`, /error/],
    ['a huge file', `${ROOM}#${'x'.repeat(17_000_000)}`, /size limit of 16 MiB/],
  ])('include %s', (_, area, message) => {
    expect(problems(area)[0]).toMatch(message);
  });

  it('include a key that two files define, and a missing start room', () => {
    expect(
      problems(ROOM, { 'areas/b.yaml': ROOM, 'mudlark.yaml': 'start: a-9', 'progs/x.lua': '', 'progs/more/X.lua': '' }),
    ).toEqual([
      expect.stringContaining('areas/b.yaml:1:1: error: duplicate zone "a"'),
      expect.stringContaining('areas/b.yaml:3:3: error: duplicate room "a-1"'),
      expect.stringContaining('mudlark.yaml:1:8: error: unknown room "a-9"'),
      expect.stringContaining('progs/x.lua:1:1: error: duplicate prog "x"'),
    ]);
  });
});

describe('files as people save them', () => {
  const AREA = `${ROOM}    desc: |\n      Café – “open”\n      all day\n    exits: { north: a-1 }\n    flags: [dark]\n`;

  it.each([
    ['a BOM', `\ufeff${AREA}`],
    ['UTF-16', iconv.encode(AREA, 'utf16le', { addBOM: true })],
    ['UTF-16 with no BOM', iconv.encode(AREA, 'utf16be')],
    ['CP1252', iconv.encode(AREA, 'cp1252')],
    ['CRLF', AREA.replaceAll('\n', '\r\n')],
    ['trailing spaces and blank lines', `\n\n${AREA.replaceAll('\n', ' \t\n')}\n\n`],
    ['other letter cases', AREA.replace(/zone: a|rooms|a-1|north|dark|name/g, (word) => word.toUpperCase())],
  ])('give the same world with %s', (_, area) => {
    expect(contentOf(folder(area))).toEqual(contentOf(folder(AREA)));
  });

  it.each(['No', '1984', '1.10', 'null', 'true', '0x10', '~'])('read the name %s as text', (name) => {
    expect(contentOf(folder(ROOM.replace('One', name))).zones[0].rooms['a-1'].name).toBe(name);
  });

  it('may share fields through anchors', () => {
    const { mobs } = contentOf(
      folder(`${ROOM}mobs:\n  a-1: &guard { name: a guard, level: 9 }\n  a-2: { <<: *guard, name: a captain }`),
    ).zones[0];
    expect(mobs['a-2']).toMatchObject({ name: 'a captain', keywords: 'captain', level: 9 });
  });
});
