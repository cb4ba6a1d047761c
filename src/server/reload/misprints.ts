import { readArea } from '../../content/area-file.js';
import { errorAt, type Problem } from '../../content/problem.js';
import { kindOf } from '../../content/world-files.js';
import type { Progs } from '../../scripting/progs.js';
import type { ProgSource } from '../../world/definitions.js';
import { findMisprint } from '../check/lua/syntax.js';
import { fileLocator } from '../check/places.js';
import { Survey } from '../check/survey.js';

/** The Lua syntax mistakes of one file's progs, placed as `check` places them. `text` stands in for an area's file. */
export function misprintsIn(sources: ProgSource[], progs: Progs, worldDir: string, text?: string): Problem[] {
  const found = sources.flatMap((source) => {
    const misprint = findMisprint(source, { progs });
    return misprint ? { source, ...misprint } : [];
  });
  const [survey, file] = [new Survey(), found[0]?.source.file];
  // A reading keeps no YAML nodes, so an area is parsed again, but only when it has a mistake.
  if (file && kindOf(file) === 'area') readArea(worldDir, file, text, survey.observe);
  return found.map(({ source, offset, message, suggestion }) =>
    errorAt((survey.locators.get(source.id) ?? fileLocator(source))(offset), message, suggestion),
  );
}
