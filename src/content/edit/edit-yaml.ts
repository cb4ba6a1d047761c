import { isDeepStrictEqual } from 'node:util';
import { isAlias, isNode, visit } from 'yaml';
import { Refusal } from '../../world/refusal.js';
import { formatProblem } from '../problem.js';
import type { Outline } from '../yaml/outline.js';
import { Shaper } from '../yaml/shaper.js';
import { YamlFile } from '../yaml/yaml-file.js';
import { Layout } from './layout.js';
import { Reconciler } from './reconcile.js';
import type { Fields } from './render.js';
import { SourceText } from './source-text.js';

const MOST_ROUNDS = 8;

/** What a text says as the loader reads it, before any default is filled in. */
export function readWritten(file: string, text: string, outline: Outline): { yaml: YamlFile; data: unknown } {
  const yaml = new YamlFile(file, text);
  const data = yaml.problems.length ? undefined : new Shaper(yaml).shape(yaml.document.contents, outline);
  return { yaml, data: structuredClone(data) };
}

function hasLostAnchor(yaml: YamlFile, node: unknown): boolean {
  let lost = false;
  if (isNode(node))
    visit(node, (_, inner) => {
      lost ||= isAlias(inner) && !yaml.resolve(inner);
    });
  return lost;
}

/**
 * Gives the text that says what `change` makes of this one's data, which it must not alter.
 * Only the values that differ
 * are rewritten, since the library would lay the whole file out anew. The result is read back and compared, so what
 * shared a changed value through an alias is given its old value in the next round.
 */
export function editYaml(file: string, text: string, outline: Outline, change: (data: Fields) => Fields): string {
  let source = new SourceText(text);
  let { yaml, data } = readWritten(file, source.tidy, outline);
  const [problem] = yaml.problems;
  if (problem) throw new Refusal(`${file} has a mistake that must be mended first:\n${formatProblem(problem)}`);
  const wanted = change((data ?? {}) as Fields);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const isSound = !yaml.problems.length;
    if (isSound && isDeepStrictEqual(data, wanted)) return source.saved;
    const reconciler = new Reconciler(new Layout(source.tidy), (node) => isSound || !hasLostAnchor(yaml, node));
    const splices = reconciler.splices(yaml.document.contents, data, wanted);
    if (!splices?.length) break;
    source = source.spliced(splices);
    ({ yaml, data } = readWritten(file, source.tidy, outline));
  }
  throw new Refusal(`${file} is laid out in a way that this edit would disturb; make it in an editor.`);
}
