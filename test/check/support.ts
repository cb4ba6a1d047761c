import { formatProblem } from '../../src/content/problem.js';
import { checkWorld } from '../../src/server/check/check.js';
import { yardWorld } from '../support/world.js';

/** The first line of each problem. */
export const problemsIn = async (dir: string) =>
  (await checkWorld(dir)).problems.map((problem) => formatProblem(problem).split('\n')[0]);

export const onGuard = (...progs: string[]) => ({
  mobs: { 'y-guard': { triggers: progs.map((prog) => ({ type: 'greet', prog })) } },
});

/** The problems of a world in which `code` is the guard's prog. That prog's file name is left out. */
export async function problemsOf(code: string, progs = {}, area = {}) {
  const problems = await problemsIn(yardWorld({ ...onGuard('go'), ...area }, { go: code, ...progs }));
  return problems.map((problem) => problem.replace('progs/go.lua:', ''));
}
