import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { WorldContent } from '../world/definitions.js';
import { AreaCache } from './area-cache.js';
import { formatProblem } from './problem.js';
import type { KeyUse } from './yaml/shaper.js';

/** The same folder from `src/` and from `dist/`. */
const CONTENT = fileURLToPath(new URL('../../src/content', import.meta.url));

let rules: Pick<WorldContent, 'zones' | 'progs'> | undefined;

/** The races, classes, spells and so on that every world has. They are area files like any other, in `rules/`. */
export function builtInRules(cacheFolder?: string): Pick<WorldContent, 'zones' | 'progs'> {
  if (rules) return rules;
  const cache = new AreaCache(CONTENT, cacheFolder);
  const areas = readdirSync(join(CONTENT, 'rules'))
    .sort()
    .map((name) => cache.read(`rules/${name}`));
  const problems = areas.flatMap((area) => area.problems);
  if (problems.length) throw new Error(problems.map(formatProblem).join('\n'));
  rules = { zones: areas.flatMap((area) => area.value ?? []), progs: areas.flatMap((area) => area.progs) };
  return rules;
}

/** Whether a name that an area uses needs no area to define it. */
export const isBuiltIn = ({ kind, key }: KeyUse): boolean =>
  kind === 'skill' && builtInRules().zones.some(({ skills }) => Object.hasOwn(skills, key));
