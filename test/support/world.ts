import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { loadContent, readWorldFiles } from '../../src/content/load.js';
import { formatProblem } from '../../src/content/problem.js';
import { Simulation } from '../../src/server/simulation.js';
import { tempDir } from './server-process.js';

export function writeFiles(dir: string, files: Record<string, string | Buffer>) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  }
  return dir;
}

const YARD = {
  rooms: {
    'y-yard': { name: 'The Yard', desc: 'Cobbles.', exits: { north: 'y-hall' } },
    'y-hall': { name: 'The Hall', exits: { south: 'y-yard' } },
  },
  mobs: { 'y-guard': { name: 'a guard', sex: 'male' }, 'y-cat': { name: 'a cat' } },
  objects: {
    'y-sword': { name: 'a sword', type: 'weapon' },
    'y-bread': { name: 'a loaf of bread', type: 'food' },
    'y-bag': { name: 'a bag', type: 'container' },
    'y-key': { name: 'a brass key', type: 'key' },
  },
};

const isPlain = (value) => value?.constructor === Object;
function merge(base, extra) {
  if (!isPlain(base) || !isPlain(extra)) return extra ?? base;
  return Object.fromEntries(Object.keys({ ...base, ...extra }).map((key) => [key, merge(base[key], extra[key])]));
}

/** The text of the small test zone `y`, with `area` merged into it. */
export const yardArea = (area = {}) => stringify(merge({ zone: 'y', ...YARD }, area), { aliasDuplicateObjects: false });

/** A world folder with the test zone. `progs` maps ids to Lua. */
export function yardWorld(area = {}, progs: Record<string, string> = {}, files: Record<string, string> = {}) {
  return writeFiles(tempDir(), {
    'mudlark.yaml': 'start: y-yard\npasswordCost: 10\nlimits: { commandsPerSecond: 1000 }\n',
    'areas/y.yaml': yardArea(area),
    ...Object.fromEntries(Object.entries(progs).map(([id, code]) => [`progs/${id}.lua`, code])),
    ...files,
  });
}

export function contentOf(dir: string) {
  const { content, problems } = loadContent(dir);
  if (!content) throw new Error(problems.map(formatProblem).join('\n'));
  return content;
}

/** Starts the world in `dir` under a virtual clock, with Ann in it. */
export async function simulate(dir: string, options = {}) {
  const sim = await Simulation.start({ content: contentOf(dir), files: readWorldFiles(dir), ...options });
  const { world, scripting } = sim.engine;
  const read = (name = 'Ann') => sim.read(name).trimEnd();
  /** Types a line, and gives all that the player gets in reply. */
  const as = (name: string) => async (line: string) => {
    await sim.player(name);
    sim.read(name);
    await sim.type(name, line);
    return read(name);
  };
  await sim.player('Ann');
  read();
  return {
    dir,
    sim,
    world,
    read,
    as,
    ann: as('Ann'),
    bob: as('Bob'),
    advance: (ms: number) => sim.advance(ms),
    /** Evaluates Lua as Ann, and gives the result or the error as text. */
    lua: (code: string) => scripting.evaluate({ file: 'test.lua', line: 1 }, code, world.players.get('ann')).text,
    /** The errors logged since the last call. */
    errors: () => sim.log.splice(0).flatMap((line) => (line.startsWith('error: ') ? [line.slice(7)] : [])),
  };
}

export const play = (area = {}, progs: Record<string, string> = {}) => simulate(yardWorld(area, progs));

/** A world where typing `go` runs `code` as a prog of the guard, who stands beside Ann. */
export function playProg(code: string, area = {}, progs: Record<string, string> = {}) {
  const guard = { triggers: [{ type: 'command', phrase: 'go', prog: 'go' }] };
  return play(merge({ rooms: { 'y-yard': { mobs: ['y-guard'] } }, mobs: { 'y-guard': guard } }, area), {
    go: code,
    ...progs,
  });
}
