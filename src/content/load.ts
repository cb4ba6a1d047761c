import { join } from 'node:path';
import type { WorldContent } from '../world/definitions.js';
import type { Settings } from '../world/settings.js';
import { AreaCache } from './area-cache.js';
import { type AreaFile, readArea } from './area-file.js';
import { builtInRules, isBuiltIn } from './built-in-rules.js';
import { KeyIndex } from './links.js';
import { byPlace, isError, type Problem } from './problem.js';
import { type ProgFile, readProg } from './prog-file.js';
import { readSettings } from './settings.js';
import { FILE_LIMITS, readText } from './text-file.js';
import { listFiles } from './world-files.js';
import type { YamlReading } from './yaml/read-yaml.js';

/** Each file of a world folder, read by itself. */
export interface WorldFiles {
  worldDir: string;
  settings: YamlReading<Settings>;
  areas: AreaFile[];
  progs: ProgFile[];
  cache: AreaCache;
}

export interface ReadOptions {
  /** Sees each area as it is parsed. */
  observe?: Parameters<typeof readArea>[3];
  /** Keeps the readings under `saves/cache/`, which only a server may write to. */
  cached?: boolean;
}

export function readWorldFiles(worldDir: string, { observe, cached }: ReadOptions = {}): WorldFiles {
  const folder = cached ? join(worldDir, 'saves', 'cache') : undefined;
  const cache = new AreaCache(worldDir, folder);
  builtInRules(folder);
  return {
    cache,
    worldDir,
    settings: readSettings(worldDir),
    areas: listFiles(worldDir, 'area').map((file) =>
      observe ? readArea(worldDir, file, undefined, observe) : cache.read(file),
    ),
    progs: listFiles(worldDir, 'prog').map((file) => readProg(worldDir, file)),
  };
}

/** Sorts problems, drops those that an alias repeats, and adds the text of each one's line. */
export function presentProblems(worldDir: string, problems: Problem[]): Problem[] {
  const files = new Map<string, string[]>();
  const linesOf = (file: string): string[] => {
    try {
      if (!files.has(file)) files.set(file, readText(worldDir, file, FILE_LIMITS.area).split('\n'));
    } catch {
      files.set(file, []);
    }
    return files.get(file) ?? [];
  };
  return problems
    .toSorted(byPlace)
    .filter((problem, index, all) => {
      const before = all[index - 1];
      return !before || byPlace(before, problem) !== 0 || before.message !== problem.message;
    })
    .map((problem) => ({ ...problem, source: problem.source ?? linesOf(problem.file)[problem.line - 1] }));
}

/** The problems of each file, and those between files. */
export function findProblems({ settings, areas, progs }: WorldFiles, keys = new KeyIndex(areas, progs)): Problem[] {
  const readings = [settings, ...areas];
  // What an unparsed file defines is unknown, and its one mistake must not bury the builder in false ones.
  const allParsed = areas.every((area) => area.parsed);
  const unknown = readings
    .flatMap((reading) => reading.used)
    .filter((use) => !keys.placeOf(use.kind, use.key) && !isBuiltIn(use) && (allParsed || use.kind === 'prog'));
  return [
    ...[...readings, ...progs].flatMap((file) => file.problems),
    ...keys.problems,
    ...unknown.map((use) => keys.unknown(use)),
  ];
}

/** `content` is absent when there are errors. */
export function loadContent(
  worldDir: string,
  files = readWorldFiles(worldDir),
): { content?: WorldContent; problems: Problem[] } {
  const problems = presentProblems(worldDir, findProblems(files));
  const settings = files.settings.value;
  if (!settings || problems.some(isError)) return { problems };
  const zones = files.areas.flatMap((area) => area.value ?? []);
  const progs = [...files.progs.flatMap((prog) => prog.source ?? []), ...files.areas.flatMap((area) => area.progs)];
  return { content: { settings, zones, progs }, problems };
}
