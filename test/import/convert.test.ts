import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { area, imported, MILL, room } from './importing.js';

const mill = (text = MILL) => imported({ 'mill.are': text });

test('a mob keeps its stats, shop and special, with the flags of its race less those removed', async () => {
  const { mobs } = await mill();
  expect(mobs['mill-100']).toMatchObject({
    name: 'the @Ymiller@n',
    long: 'The miller weighs a sack.',
    flags: ['restless'],
    position: 'sitting',
    defaultPosition: 'standing',
    gold: 250,
    hp: '2d8+100',
    mana: '50',
    attack: 'shocking bite',
    armor: { pierce: 120, bash: 100, slash: 50, magic: 0 },
    affects: ['infrared'],
    immune: ['summon'],
    resist: ['disease'],
    vulnerable: ['water'],
    tactics: ['backstab', 'fade'],
    shop: { buys: ['potion', 'food'], markup: 150, offer: 50, opens: 6, closes: 20 },
    triggers: [
      { type: 'greet', phrase: '50', prog: 'mill-100' },
      { type: 'fight', phrase: '50', prog: 'rom-cast-mage' },
    ],
  });
  expect(mobs['mill-101'].flags).toEqual(['wander']);
  expect((await mill(MILL.replace('AG 0', 'A 0'))).mobs['mill-101'].flags).toEqual(['wander', 'roam']);
});

test("an object's values are read by its type", async () => {
  expect((await mill()).objects).toMatchObject({
    'mill-100': {
      desc: 'It is dusty.',
      flags: ['notake'],
      weight: 40.5,
      state: 'locked',
      key: 'mill-101',
      capacity: 50,
    },
    'mill-101': { type: 'key', wear: ['hold'] },
    'mill-102': {
      weapon: 'flail',
      damage: '2d5',
      flags: ['magic', 'sharp', 'two-hands'],
      stats: { armor: 5, saves: 2 },
      resist: ['fire'],
    },
    'mill-103': { type: 'food', hours: 16 },
    'mill-104': { spells: ['cure light', 'invisibility'], spellLevel: 12 },
  });
});

test.each([
  ['money 0 A 7 2 0 0 0', { value: 207 }],
  ['light 0 A 0 0 24 0 0', { hours: 24, wear: ['light'] }],
  ['armor 0 A 4294967294 3 3 0 0', { armor: { pierce: -2, bash: 3, slash: 3, magic: 0 }, wear: [] }],
  ["drink 0 A 64 20 'water' 1 0", { liquid: 'water', uses: 2, maxUses: 4, flags: ['poisoned'] }],
  ["wand 0 AO 9 5 4 'magic missile' 0", { spells: ['magic missile'], spellLevel: 9, uses: 4, maxUses: 5 }],
  ['portal 0 A 3 AB 0 1 0', { destination: 'a-1', state: 'closed', uses: 3 }],
])('%s', async (line, fields) => {
  const text = area(`#OBJECTS #1 it~ it~ ~ ~ ${line} 0 0 0 P #0 #ROOMS ${room(1)} #0`);
  const { objects, warnings } = await imported({ 'a.are': text });
  expect(objects['a-1']).toMatchObject(fields);
  expect(warnings).toEqual([]);
});

test('rooms are written in short forms, with their resets', async () => {
  const yaml = readFileSync(join((await mill()).world, 'areas/mill.yaml'), 'utf8');
  expect(yaml.slice(0, yaml.indexOf('\nmobs:'))).toBe(`zone: mill
name: The Old Mill
credits: "{ 5 10} Wren    The Old Mill"

rooms:
  mill-100:
    name: The Mill Floor
    desc: |
      The stones turn.
         Dust hangs in the light.
    flags: [indoors]
    exits:
      north: {to: mill-101, door: hatch, state: locked, key: mill-101, flags: [pickproof]}
    details:
      - keywords: stones
        desc: They are worn smooth.
    mobs:
      - mob: mill-100
        max: 1
        equipment: [mill-102]
        inventory: [mill-104]
    objects:
      - object: mill-100
        contents:
          - {object: mill-103, count: 2}

  mill-101:
    name: The Yard
    desc: Weeds grow here.
    sector: field
    healRate: 120
    exits:
      east: mill-101
      south: {to: mill-100, door: hatch, state: locked}
    shuffle: [north, east, south]
    mobs:
      - {mob: mill-101, count: 2, max: 5}
`);
});

test('a door without a reset stands open', async () => {
  const { rooms } = await mill(MILL.replace('D 0 100 0 2\n', ''));
  expect(rooms['mill-100'].exits.north.state).toBe('open');
});

test("resets and exits reach into the import's other files", async () => {
  const resets = '#RESETS\nM 0 101 9 100 9\nE 1 101 2 6\nP 1 104 -1 100 1\nS';
  const { zones } = await imported({
    'a.are': area('#ROOMS', room(1, 'D5 ~ ~ 0 0 100'), '#0', resets),
    'mill.are': MILL,
  });
  expect(zones[0].rooms['a-1'].exits.down.to).toBe('mill-100');
  const floor = zones[1].rooms['mill-100'];
  expect(floor.mobs[0]).toMatchObject({ mob: 'mill-101', equipment: [{ object: 'mill-101', slot: 'head' }] });
  expect(floor.objects[0].contents.map(({ object }) => object)).toEqual(['mill-103', 'mill-104']);
});

test('helps get roles, and the greeting loses its question', async () => {
  const { helps, settings } = await mill();
  expect(settings).toMatchObject({ start: 'mill-100', greeting: '   Built by Wren.' });
  expect(helps[1]).toEqual({
    keywords: "'mill notes'",
    role: 'builder',
    text: '#4 on the list: write to wren@@example.org.',
  });
});

test('the old formats of mobs and objects are read', async () => {
  const { mobs, objects } = await imported({
    'a.are': area(
      '#MOBOLD #1 troll big~ a troll~ ~ ~ 2|32 0 -500 S 9 0 0 0d0+0 0d0+0 400 0 8 8 1 #0',
      '#OBJOLD #1 vial~ a vial~ ~ ~ 10 0 1 15 28 0 -1 10 50 0 A 1 2 #0',
    ),
  });
  expect(mobs['a-1']).toMatchObject({ race: 'troll', level: 9, gold: 20, sex: 'male', flags: ['aggressive'] });
  expect(objects['a-1']).toMatchObject({ type: 'potion', spells: ['heal'], spellLevel: 15, stats: { str: 2 } });
});

test.each([
  ['{rred{x {{ {- a@b', '@rred@n { ~ a@@b'],
  ['{xplain{x', 'plain'],
  ['\u001b[32mgreen', 'green'],
  ['{gone{/two\n{x\n', '@gone\ntwo@n'],
  ['{10 35} { 5 10} {All}', '{10 35} { 5 10} {All}'],
])('the text %j becomes %j', async (text, desc) => {
  const { rooms } = await imported({ 'a.are': area(`#ROOMS #1 Hall~ ${text}~ 0 0 0 S #0`) });
  expect(rooms['a-1'].desc).toBe(desc);
});

test.each([
  ['D1\n~\n~\n0 -1 101', 'D1 ~ ~ 0 -1 999', 'room 101: room 999 is not in this import; the exit east leads nowhere'],
  ['D1', 'D11', 'room 101: unknown direction 11; the exit is left out'],
  ['M 100 spec_cast_mage', 'M 100 spec_juggle', 'special: unknown special "juggle"; left out'],
  ['G 1 104 3', 'G 1 999 3', 'G reset: object 999 is not in this import; left out'],
  ['D 0 100 0 2', 'D 0 100 3 2', 'D reset: room 100 has no door in direction 3; left out'],
  ['R 0 101 3', 'T 0 101 3 1', 'unknown reset "T 0 101 3 1"; left out'],
  ['#SHOPS', '#TRAPS', 'unknown section "#TRAPS"; skipped'],
  ['sneeze 0 0', 'sneeze!', 'social "sneeze!": its name must be one word of letters and digits; left out'],
])('%j changed to %j warns at its line', async (from, to, message) => {
  const line = MILL.slice(0, MILL.indexOf(from)).split('\n').length;
  expect((await mill(MILL.replace(from, to))).warnings).toContain(`mill.are:${line}: ${message}`);
});

test('unknown flags, spells and values are named with the line of their record', async () => {
  const text = area(
    '#OBJECTS',
    '#1 pill~ a pill~ ~ ~ pill X A 1 juggle heal "" "" -3 0 0 P #0',
    '#ROOMS',
    room(1),
    '#0',
  );
  expect((await imported({ 'a.are': text })).warnings).toEqual([
    'a.are:3: object 1: unknown spell "juggle"; left out',
    'a.are:3: object 1: unknown extra flag X; left out',
    'a.are:3: object 1: the level -3 is out of range; 0 is used',
  ]);
});
