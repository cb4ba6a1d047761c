import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../world/settings.js';
import { errorAt, type Problem, ProblemError } from './problem.js';
import { settingsSchema } from './schema/settings.js';
import { FILE_LIMITS, readText } from './text-file.js';
import { readYaml, type YamlReading } from './yaml/read-yaml.js';

export const SETTINGS_FILE = 'mudlark.yaml';

export function readSettings(worldDir: string): YamlReading<Settings> {
  const read = (): string => {
    if (existsSync(join(worldDir, SETTINGS_FILE))) return readText(worldDir, SETTINGS_FILE, FILE_LIMITS.settings);
    const place = { file: SETTINGS_FILE, line: 1, column: 1 };
    const advice = 'name a world folder with --world, or make one with `mudlark init DIR`';
    throw new ProblemError(errorAt(place, `there is no ${SETTINGS_FILE} in ${worldDir}`, advice));
  };
  return readYaml(SETTINGS_FILE, read, settingsSchema);
}

export function loadSettings(worldDir: string): { settings?: Settings; problems: Problem[] } {
  const { value, problems } = readSettings(worldDir);
  return { settings: value, problems };
}
