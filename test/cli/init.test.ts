import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, tempDir } from '../support/server-process.js';
import { yardWorld } from '../support/world.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const list = (...path) => readdirSync(join(...path), { recursive: true }).sort();

test('init copies the starter world and says how to run it', async () => {
  const cwd = tempDir();
  const world = join(cwd, 'my world');
  const { code, stdout } = await runCli(['init', 'my world'], { cwd });
  expect(code).toBe(0);
  expect(stdout).toContain("mudlark serve --world 'my world'");
  expect(readdirSync(world).sort()).toEqual([
    '.gitignore',
    '.luarc.json',
    '.vscode',
    'areas',
    'editor',
    'mudlark.yaml',
    'progs',
    'saves',
  ]);
  expect(read(world, 'mudlark.yaml')).toBe(read('mudlark.yaml'));
  expect([list(world, 'areas'), list(world, 'progs'), list(world, 'saves')]).toEqual([
    list('areas'),
    list('progs'),
    [],
  ]);
  expect(read(world, '.gitignore')).toBe('/saves/\n');
});

test('init writes nothing if it would overwrite a file', async () => {
  const world = tempDir();
  writeFileSync(join(world, 'mudlark.yaml'), 'mine');
  const { code, stderr } = await runCli(['init', world]);
  expect([code, stderr]).toEqual([1, `error: ${world} already has mudlark.yaml; nothing was written\n`]);
  expect([list(world), read(world, 'mudlark.yaml')]).toEqual([['mudlark.yaml'], 'mine']);
});

test('init adds to a .gitignore that is already there', async () => {
  const world = tempDir();
  writeFileSync(join(world, '.gitignore'), '*.bak');
  expect((await runCli(['init', '--world', world])).code).toBe(0);
  expect(read(world, '.gitignore')).toBe('*.bak\n/saves/\n');
});

test('init refuses a path that is a file', async () => {
  const file = join(tempDir(), 'notes');
  writeFileSync(file, '');
  expect(await runCli(['init', file])).toMatchObject({ code: 1, stderr: `error: ${file} is not a folder\n` });
});

test("init --editor refreshes its own files, and adds to the builder's settings", async () => {
  const mine = '\ufeff{ "workspace.library": ["lib"], "runtime.version": "Lua 5.3", "hint.enable": true }';
  const world = yardWorld({}, {}, { 'editor/mudlark.lua': 'old', '.luarc.json': mine });
  expect(await runCli(['init', '--editor'], { cwd: world })).toMatchObject({ code: 0, stderr: '' });
  expect(read(world, 'editor/mudlark.lua')).toContain('function say(text) end');
  expect(JSON.parse(read(world, '.luarc.json'))).toMatchObject({
    'workspace.library': ['lib', 'editor'],
    'runtime.version': 'Lua 5.3',
    'hint.enable': true,
  });
  const schemas = Object.keys(JSON.parse(read(world, '.vscode/settings.json'))['yaml.schemas']);
  expect(schemas.map((file) => JSON.parse(read(world, file)).title)).toEqual(['area', 'settings']);
  expect(list(world, 'areas')).toEqual(['y.yaml']);
});

test('init --editor keeps settings that have comments, and says what to add', async () => {
  const world = yardWorld({}, {}, { '.vscode/settings.json': '{ /* mine */ }' });
  const { code, stderr } = await runCli(['init', '--editor', world]);
  expect([code, read(world, '.vscode/settings.json')]).toEqual([0, '{ /* mine */ }']);
  expect(stderr).toMatch(/^warning: .vscode\/settings.json is not plain JSON.*yaml.schemas/s);
});

test('init --editor refuses a folder that is no world', async () => {
  const dir = tempDir();
  expect([(await runCli(['init', '--editor', dir])).code, list(dir)]).toEqual([1, []]);
});
