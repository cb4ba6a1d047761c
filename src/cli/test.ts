import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { Coverage } from '../builder/scenario/coverage.js';
import { parseScenario, type Scenario } from '../builder/scenario/parse.js';
import { describeCoverage, describeOutcome } from '../builder/scenario/report.js';
import { runScenario } from '../builder/scenario/run.js';
import { loadContent } from '../content/load.js';
import { formatProblem, isError, ProblemError } from '../content/problem.js';
import { FILE_LIMITS, readText } from '../content/text-file.js';
import { kindOf, listFiles } from '../content/world-files.js';
import { EXIT, fail } from './exit.js';

export interface TestOptions {
  world: string;
  seed?: number;
  watch?: boolean;
  coverage?: boolean;
}

const print = (text: string): unknown => process.stdout.write(text);

/** The scenarios that a path stands for, taken from the current folder or else from the world's. */
function scenariosAt(worldDir: string, given: string): string[] {
  const path = [resolve(given), resolve(worldDir, given)].find(existsSync) ?? resolve(given);
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => kindOf(`progs/${name}`) === 'scenario').map((name) => join(path, name));
  return files.length ? files.sort() : [path];
}

function readScenario(worldDir: string, path: string): Scenario {
  const inWorld = relative(worldDir, path);
  const file = !inWorld || inWorld.startsWith('..') ? path : inWorld;
  try {
    return parseScenario(file, readText(worldDir, path, FILE_LIMITS.scenario));
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const isFolder = existsSync(path) && statSync(path).isDirectory();
    const message = isFolder ? 'this folder has no .play files' : error.problem.message;
    return { file, steps: [], mistakes: [{ line: 1, source: '', message }] };
  }
}

async function testOnce(worldDir: string, paths: string[], options: TestOptions): Promise<number> {
  const { content, problems } = loadContent(worldDir);
  if (!content) {
    for (const problem of problems.filter(isError)) process.stderr.write(`${formatProblem(problem)}\n`);
    return fail('the world does not load, so no scenario was run');
  }
  const files = paths.length
    ? paths.flatMap((path) => scenariosAt(worldDir, path))
    : listFiles(worldDir, 'scenario').map((file) => join(worldDir, file));
  if (!files.length) print('There are no .play files under progs/.\n');
  const scenarios = [...new Set(files)].map((path) => readScenario(worldDir, path));
  // Malformed files are reported before anything runs.
  scenarios.sort((a, b) => Math.sign(b.mistakes.length) - Math.sign(a.mistakes.length));

  const coverage = options.coverage ? new Coverage() : undefined;
  let failed = 0;
  for (const scenario of scenarios) {
    const outcome = await runScenario(scenario, { content, seed: options.seed, coverage });
    if (outcome.mistakes.length) failed++;
    print(describeOutcome(scenario.file, outcome));
  }
  if (coverage) print(describeCoverage(coverage));
  print(`${scenarios.length - failed} passed, ${failed} failed\n`);
  return failed ? EXIT.failed : EXIT.done;
}

/** Runs the scenarios again after each save, until a signal ends the process. */
async function watch(worldDir: string, paths: string[], options: TestOptions): Promise<never> {
  const { WorldWatcher } = await import('../content/world-watcher.js');
  const watcher = await WorldWatcher.start(worldDir, (_, message) => process.stderr.write(`warning: ${message}\n`));
  const changed = new Set<string>();
  let wake = (): void => {};
  watcher.listen((files) => {
    for (const file of files) changed.add(file);
    wake();
  });
  for (;;) {
    changed.clear();
    await testOnce(worldDir, paths, options);
    print('Watching for saves; Ctrl-C stops.\n');
    if (!changed.size) {
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
    print(`\nChanged: ${[...changed].join(', ')}\n`);
  }
}

export function test(paths: string[], options: TestOptions): Promise<number> {
  const worldDir = resolve(options.world);
  return (options.watch && existsSync(worldDir) ? watch : testOnce)(worldDir, paths, options);
}
