// How long each hostile prog of the sandbox's tests holds up a fresh world: from the typed command to its end.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { sized } from '../support/options.mjs';
import { under } from '../support/rows.mjs';
import { errorsOf, simulate } from '../support/simulate.mjs';
import { newFolder } from '../world/folders.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const MOST_MS = 100;
const YARD = {
  zone: 'y',
  rooms: { 'y-yard': { name: 'The Yard', mobs: ['y-guard'] } },
  mobs: {
    'y-guard': { name: 'a guard', triggers: [{ type: 'command', phrase: 'go', prog: 'go' }] },
    'y-cat': { name: 'a cat' },
  },
  objects: { 'y-bread': { name: 'a loaf of bread', type: 'food' } },
};

/** The list is TypeScript, which Node 20 cannot import. */
async function hostileProgs() {
  const dir = newFolder({ 'package.json': '{ "type": "module" }' });
  const flags = ['--ignoreConfig', '--noCheck', '--module', 'esnext', '--outDir', dir];
  const args = ['node_modules/typescript/bin/tsc', ...flags, 'test/scripting/hostile-progs.ts'];
  execFileSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' });
  return (await import(pathToFileURL(join(dir, 'hostile-progs.js')))).HOSTILE;
}

async function timeToStop([name, code, limit]) {
  const files = { 'mudlark.yaml': { start: 'y-yard' }, 'areas/y.yaml': YARD, 'progs/go.lua': code };
  const sim = await simulate(newFolder(files));
  globalThis.gc();
  const began = performance.now();
  await sim.type('Ann', 'go');
  const took = performance.now() - began;
  if (!errorsOf(sim).some((line) => limit.test(line))) throw new Error(`${name} did not meet its limit: ${sim.log}`);
  return { ...under(name, took, 'ms', MOST_MS), minor: true };
}

export async function measure() {
  const rows = [];
  for (const [index, prog] of (await hostileProgs()).entries())
    if (index % sized(1, 6) === 0) rows.push(await timeToStop(prog));
  rows.sort((a, b) => b.figure - a.figure);
  return [under(`the slowest of ${rows.length} to be stopped`, rows[0].figure, 'ms', MOST_MS), ...rows];
}
