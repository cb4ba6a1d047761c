import { formatProblem, isError } from '../content/problem.js';
import { counted } from '../content/rom/warnings.js';
import { checkWorld, type Report } from '../server/check/check.js';
import { EXIT } from './exit.js';

export interface CheckOptions {
  world: string;
  json?: boolean;
}

/** Lua on one long line can have thousands of problems, and each would repeat the whole of it. */
const LONGEST_SOURCE = 1000;

function asJson({ problems }: Report): string {
  const rows = problems.map(({ file, line, column, severity, message, suggestion = '', source = '' }) => {
    return { file, line, column, severity, message, suggestion, source: source.slice(0, LONGEST_SOURCE) };
  });
  return JSON.stringify(rows);
}

function asText({ problems, areas, progs }: Report): string {
  const errors = problems.filter(isError).length;
  const found = problems.length
    ? `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`
    : 'no problems';
  return [
    ...problems.map(formatProblem),
    `Checked ${counted(areas, 'area')} and ${counted(progs, 'prog')}: ${found}.`,
  ].join('\n');
}

export async function check({ world, json }: CheckOptions): Promise<number> {
  const report = await checkWorld(world);
  process.stdout.write(`${json ? asJson(report) : asText(report)}\n`);
  return report.problems.some(isError) ? EXIT.failed : EXIT.done;
}
