import { existsSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { errorAt, formatProblem, type Problem } from '../../content/problem.js';
import { SETTINGS_FILE } from '../../content/settings.js';
import { kindOf } from '../../content/world-files.js';
import { ControlError } from '../../protocol/control.js';
import { hint } from '../../text/suggest.js';
import type { Engine } from '../engine.js';
import type { Reloader } from '../reload/reloader.js';
import { controlCommand, done, many } from './declare.js';

export function reloaderOf({ reloader }: Engine): Reloader {
  if (!reloader) throw new ControlError('failed', 'this world was not loaded from files');
  return reloader;
}

function readFile(word: string, engine: Engine): string {
  const { worldDir, readings } = reloaderOf(engine).files;
  const file = relative(worldDir, resolve(worldDir, word)).replaceAll(sep, '/');
  const isLoadable = file === SETTINGS_FILE || kindOf(file) === 'area' || kindOf(file) === 'prog';
  if (isLoadable && (readings.has(file) || existsSync(join(worldDir, file)))) return file;
  const suggestion = hint(file, readings.keys()) || '; give a path such as areas/town.yaml';
  throw new ControlError('failed', `"${word}" is no area, prog or settings file of this world${suggestion}`);
}

/** A prog that was broken when the world started is no change to the reloader, but is still a problem. */
function neverCompiled({ scripting }: Engine, named: string[], reported: Problem[]): Problem[] {
  return [...scripting.progs.all].flatMap(({ mistake }) =>
    mistake && (!named.length || named.includes(mistake.file)) && !reported.some(({ file }) => file === mistake.file)
      ? errorAt({ ...mistake, column: 1 }, mistake.message)
      : [],
  );
}

export const reload = controlCommand({
  name: 'reload',
  help: 'Reads areas, progs and settings again. A file with an error keeps its old version running.',
  steers: true,
  args: [
    many({
      name: 'FILE',
      help: 'A path in the world folder. With none, every file is read.',
      read: readFile,
      choices: ({ reloader }) => reloader?.files.readings.keys() ?? [],
    }),
  ],
  run({ engine }, named) {
    const result = reloaderOf(engine).reload(named.length ? named : undefined);
    const { reloaded } = result;
    const problems = [...result.problems, ...neverCompiled(engine, named, result.problems)];
    const lines = reloaded.length ? [`Reloaded ${reloaded.join(', ')}.`] : [];
    if (!problems.length) return done(lines[0] ?? 'Everything is up to date.', { reloaded, problems });
    const heading = `${problems.length === 1 ? 'a problem keeps' : `${problems.length} problems keep`} files from loading`;
    const message = [heading, ...problems.map(formatProblem), ...lines].join('\n');
    throw new ControlError('failed', message, { reloaded, problems });
  },
});
