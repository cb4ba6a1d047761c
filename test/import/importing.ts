import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { importRom } from '../../src/cli/import.js';
import { loadContent } from '../../src/content/load.js';
import { tempDir } from '../support/server-process.js';

export const MILL = readFileSync(new URL('mill.are', import.meta.url), 'utf8');

export const area = (...sections: string[]) => `#AREA a.are~ A~ Wren~ 1 99\n${sections.join('\n')}\n#$\n`;
export const room = (vnum: number, fields = '') => `#${vnum} Room ${vnum}~ ~ 0 0 0 ${fields} S`;

export function folderOf(files: Record<string, string | Buffer>) {
  const dir = tempDir();
  for (const [name, data] of Object.entries(files)) writeFileSync(join(dir, name), data);
  return dir;
}

/** Imports `paths` of the folder `dir` into `dir/world`. What is printed has `dir` cut out. */
export async function runImport(dir: string, paths = ['.'], options = {}) {
  const world = join(dir, 'world');
  const printed = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      printed[name] += String(text).replaceAll(`${dir}/`, '');
      return true;
    }),
  );
  try {
    const code = await importRom(
      paths.map((path) => join(dir, path)),
      { world, json: true, ...options },
    );
    return { code, world, ...printed };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** Imports the files, and gives the world as the server would load it. */
export async function imported(files: Record<string, string | Buffer>) {
  const { code, world, stdout, stderr } = await runImport(folderOf(files));
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  const { content, problems } = loadContent(world);
  expect(problems).toEqual([]);
  const { warnings, ...counts } = JSON.parse(stdout);
  return { ...content, ...content?.zones[0], warnings, counts, world };
}
