import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { readArea } from '../../src/content/area-file.js';
import { listFiles } from '../../src/content/world-files.js';
import { GENERATED_FILES } from '../../src/server/reference/editor-files.js';
import { play } from '../support/world.js';

function validator(file: string) {
  const validate = new Ajv({ strict: false }).compile(JSON.parse(GENERATED_FILES[file]()));
  return (yaml: string) => validate(parse(yaml));
}

describe('the schemas', () => {
  const isArea = validator('editor/area.schema.json');

  it('accept the starter world', () => {
    for (const file of listFiles('.', 'area')) expect(isArea(readFileSync(file, 'utf8')), file).toBe(true);
    const isSettings = validator('editor/settings.schema.json');
    expect([readFileSync('mudlark.yaml', 'utf8'), 'start: a-b\nport: 70000'].map(isSettings)).toEqual([true, false]);
  });

  it.each([
    [true, 'rooms: { y-1: { name: 1984, desc: true } }'],
    [true, 'rooms: { y-1: { name: x, flags: dark, mobs: y-2, exits: , desc: } }'],
    [true, 'Rooms: { Y-1: { NAME: x, Sector: City, exits: { North: Y-2, up: { To: y-3, state: LOCKED } } } }'],
    [true, 'triggers: { type: Random, phrase: 50, lua: say(1) }'],
    [true, 'mobs: { y-1: &a { name: x, level: "5", hp: 30 }, y-2: { <<: *a } }'],
    [true, 'rooms: { y-1: { name: x, objects: { object: y-1, contents: [y-2, { object: y-3, contents: y-4 }] } } }'],
    [true, 'tags: { a: [1, { b: 2 }], c: }'],
    [false, 'rooms: { y-1: { desc: x } }'],
    [false, 'rooms: { y-1: { name: x, colour: red } }'],
    [false, 'rooms: { y-1: { name: x, Flags: drak } }'],
    [false, 'rooms: { y-1: { name: x, exits: { nroth: y-2 } } }'],
    [false, 'rooms: { nodash: { name: x } }'],
    [false, 'rooms: { y-1: { name: x, objects: { object: y-1, contents: { count: 2 } } } }'],
    [false, 'mobs: { y-1: { name: x, level: high } }'],
    [false, 'mobs: { y-1: { name: x, level: -1 } }'],
    [false, 'triggers: [{ type: gret, prog: a }]'],
  ])('agree with the loader (%s) on %s', (isValid, yaml) => {
    const text = `zone: y\n${yaml}`;
    expect([isArea(text), readArea('.', 'areas/y.yaml', text).problems.length === 0]).toEqual([isValid, isValid]);
  });
});

describe('the Lua definitions', () => {
  const code = GENERATED_FILES['editor/mudlark.lua']();

  it('are Lua, and name only functions that progs have', async () => {
    const { sim, lua } = await play();
    expect(sim.engine.scripting.progs.mistakeIn({ id: 'x', file: 'x.lua', line: 1, code })).toBeUndefined();
    const names = [...code.matchAll(/^function (\w+)\(/gm)].map(([, name]) => name);
    expect(names).toContain('mload');
    expect(
      [...names, 'unpack', 'math.mod', 'math.pow', 'table.getn'].filter((name) => lua(`type(${name})`) !== 'function'),
    ).toEqual([]);
  });

  it('give types to functions, methods, properties and the context', () => {
    expect(code).toContain('---@param key string\n---@return ROOM?\nfunction getroom(key) end');
    expect(code).toContain('function ENTITY:run(prog, ...) end');
    expect(code).toMatch(/^---@class CH: ENTITY\n(---@field .*\n)*---@field gold integer # /m);
    expect(code).toContain('---@type CH\nch = nil');
  });
});
