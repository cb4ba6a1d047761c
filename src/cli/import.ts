import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { formatProblem, ProblemError } from '../content/problem.js';
import { type Plan, planImport } from '../content/rom/plan.js';
import { readRomArea } from '../content/rom/read/area.js';
import { findSources, readSource } from '../content/rom/sources.js';
import { counted, Warnings } from '../content/rom/warnings.js';
import { writeOutputs } from '../content/rom/write.js';
import { SETTINGS_FILE } from '../content/settings.js';
import { GAME_COMMANDS } from '../game/commands/game-commands.js';
import { withoutControls } from '../text/literal.js';
import { EXIT, fail } from './exit.js';

export interface ImportOptions {
  world: string;
  json?: boolean;
  force?: boolean;
}

/** Smaller imports are over before anyone waits. */
const LONG_IMPORT_BYTES = 500_000;

function convert(paths: string[], world: string, warnings: Warnings): Plan {
  const sources = findSources(paths, warnings);
  const isLong = sources.reduce((sum, { bytes }) => sum + bytes, 0) > LONG_IMPORT_BYTES;
  const progress = (file: string, index: number): void => {
    if (isLong) process.stderr.write(`[${index + 1}/${sources.length}] ${withoutControls(file)}\n`);
  };
  if (isLong) process.stderr.write(`Reading ${counted(sources.length, 'file')}\n`);
  const areas = sources.map(({ file }) => readRomArea(file, readSource(file, warnings), warnings));
  return planImport(areas, warnings, {
    hasSettings: existsSync(join(world, SETTINGS_FILE)),
    commands: GAME_COMMANDS.flatMap(({ name, aliases = [], typedOnly }) => (typedOnly ? [] : [name, ...aliases])),
    onFile: progress,
  });
}

function report({ counts, lines }: Plan, files: number, warnings: string[], { world, json }: ImportOptions): void {
  if (json) {
    process.stdout.write(
      `${JSON.stringify({ ...counts, progLines: lines.all, untranslatedLines: lines.untranslated, warnings })}\n`,
    );
    return;
  }
  process.stderr.write(warnings.map((warning) => `warning: ${warning}\n`).join(''));
  const things = `${counted(counts.rooms, 'room')}, ${counted(counts.mobs, 'mob')} and ${counted(counts.objects, 'object')}`;
  const written = `${counted(files, 'file')} written, ${counted(warnings.length, 'warning')}`;
  process.stdout.write(`Imported ${things} into ${world} (${written}).\n`);
  if (!counts.progs) return;
  const left = `${lines.untranslated.toLocaleString('en')} of ${counted(lines.all, 'line')}`;
  process.stdout.write(`Translated ${counted(counts.progs, 'MOBprogram')}; ${left} could not be translated.\n`);
}

export async function importRom(paths: string[], options: ImportOptions): Promise<number> {
  const { world, force = false } = options;
  if (statSync(world, { throwIfNoEntry: false })?.isDirectory() === false) return fail(`${world} is not a folder`);
  const warnings = new Warnings();
  try {
    const plan = convert(paths, world, warnings);
    const files = writeOutputs(world, plan.outputs, force);
    report(plan, files, warnings.list(), options);
    return EXIT.done;
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    process.stderr.write(`${formatProblem(error.problem)}\nNothing was written.\n`);
    return EXIT.failed;
  }
}
