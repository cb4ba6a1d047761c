import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { importRom } from '../../src/cli/import.js';
import { loadContent } from '../../src/content/load.js';
import { checkWorld } from '../../src/server/check/check.js';
import { tempDir } from '../support/server-process.js';
import { simulate } from '../support/world.js';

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

export const mob = (vnum: number, name: string, triggers = '') =>
  `#${vnum} ${name}~ a ${name}~ ~ ~ human~ AB 0 0 0 5 0 1d1+400 0d0+0 1d1+0 none 0 0 0 0 0 0 0 0 stand stand none 0 0 0 small 0 ${triggers}`;

/** Two rooms, with a warden, a cat and a stone in the first. `triggers` are the warden's. */
export const town = ({ triggers = '', progs = {}, mobs = '', resets = '', sections = '' } = {}) =>
  area(
    '#MOBILES #1 warden~ the warden~ ~ ~ dwarf~ ABV E 500 0 20 0 1d1+9000 0d0+0 1d1+0 none 0 0 0 0 F H 0 0',
    `stand stand female 0 0 0 small 0 ${triggers}`,
    `${mob(2, 'cat')} ${mobs} #0`,
    '#OBJECTS #1 token~ a token~ ~ ~ key 0 A 7 0 0 0 0 0 0 0 P #2 stone~ a stone~ ~ ~ gem 0 0 0 0 0 0 0 0 0 0 P #0',
    `#ROOMS ${room(1, 'D0 ~ ~ 0 0 2')} ${room(2, 'D2 ~ ~ 0 0 1')} #0`,
    `#RESETS\nO 0 2 0 1\nM 0 1 1 1 1\nM 0 2 1 1 1\n${resets}\nS`,
    '#SOCIALS\nsniff\nYou sniff.\n$n sniffs.\nYou sniff at $N.\n$n sniffs at $N.\n$n sniffs at you.\n#\n#0',
    sections,
    '#MOBPROGS',
    ...Object.entries(progs).map(([vnum, code]) => `#${vnum}\n${code}\n~`),
    '#0',
  );

export async function playRom(text: string) {
  const { world, counts } = await imported({ 'a.are': text });
  return { ...(await simulate(world)), counts };
}

export const errorsIn = async (world: string) =>
  (await checkWorld(world)).problems.filter(({ severity }) => severity === 'error');
