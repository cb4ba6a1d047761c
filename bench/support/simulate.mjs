import { loadContent, readWorldFiles } from '../../dist/content/load.js';
import { formatProblem } from '../../dist/content/problem.js';
import { Simulation } from '../../dist/server/simulation.js';
import { loggedErrors } from './servers.mjs';

export function contentOf(dir, files) {
  const { content, problems } = loadContent(dir, files);
  if (!content) throw new Error(problems.map(formatProblem).join('\n'));
  return content;
}

/** The world in `dir`, in this process and under a virtual clock, with Ann in it. */
export async function simulate(dir) {
  const files = readWorldFiles(dir);
  const sim = await Simulation.start({ content: contentOf(dir, files), files });
  await sim.player('Ann');
  sim.read('Ann');
  return sim;
}

export const errorsOf = (sim) => sim.log.filter((line) => line.startsWith('error'));

export function reportErrors(...sims) {
  for (const line of sims.flatMap(errorsOf)) loggedErrors.push(line);
}
