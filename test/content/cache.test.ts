import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadContent, readWorldFiles } from '../../src/content/load.js';
import { simulate, writeFiles, yardArea, yardWorld } from '../support/world.js';

const AREA = {
  tags: { big: 1e300, list: [1, 'é'] },
  mobs: { 'y-cat': { triggers: [{ type: 'greet', lua: 'say("Mew")' }] } },
};
const cached = (dir) => readWorldFiles(dir, { cached: true });
const yardName = (dir) => cached(dir).areas[0].value.rooms['y-yard'].name;

function editCache(dir, change) {
  const folder = join(dir, 'saves', 'cache');
  for (const name of readdirSync(folder))
    writeFileSync(join(folder, name), change(readFileSync(join(folder, name), 'utf8')));
}

it('gives what the parser gives', () => {
  const dir = yardWorld(AREA);
  cached(dir);
  expect(cached(dir).areas).toEqual(readWorldFiles(dir).areas);
});

it('is used only while the text and the code are the same, and it is whole', () => {
  const dir = yardWorld(AREA);
  const plant = () => {
    cached(dir);
    editCache(dir, (json) => json.replace('The Yard', 'Planted'));
  };
  plant();
  expect(yardName(dir)).toBe('Planted');
  editCache(dir, (json) => json.replace(/"code":"[\da-f]{40}"/, '"code":"older"'));
  expect(yardName(dir)).toBe('The Yard');
  editCache(dir, (json) => json.slice(0, 100));
  expect(yardName(dir)).toBe('The Yard');
  plant();
  writeFiles(dir, { 'areas/y.yaml': yardArea({ ...AREA, name: 'Edited' }) });
  expect(yardName(dir)).toBe('The Yard');
});

it('still finds a key that another file has stopped defining', () => {
  const dir = yardWorld(
    { rooms: { 'y-yard': { exits: { up: 'z-1' } } } },
    {},
    { 'areas/z.yaml': 'zone: z\nrooms: { z-1: { name: Z } }' },
  );
  cached(dir);
  writeFiles(dir, { 'areas/z.yaml': 'zone: z' });
  expect(loadContent(dir, cached(dir)).problems).toMatchObject([
    { file: 'areas/y.yaml', message: 'unknown room "z-1"' },
  ]);
});

it('leaves `reload` nothing to do after a boot from it', async () => {
  const dir = yardWorld(AREA);
  cached(dir);
  const { sim } = await simulate(dir, { files: cached(dir) });
  expect(sim.engine.reloader.reload()).toEqual({ reloaded: [], problems: [] });
});
