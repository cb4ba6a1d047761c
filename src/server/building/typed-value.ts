/** What a builder types after a field's name, as the value that the schema asks for there. */
import { isDeepStrictEqual } from 'node:util';
import { readWritten } from '../../content/edit/edit-yaml.js';
import { type FieldPath, spelledOut, type Update } from '../../content/edit/field-path.js';
import { isFields } from '../../content/edit/render.js';
import type { Outline } from '../../content/yaml/outline.js';
import { Refusal } from '../../world/refusal.js';

export const isFreeText = (outline: Outline): boolean => outline.type === 'string' && !outline.enum && !outline.refers;

/** Text is taken as typed. YAML is read only where the field is not text. */
export function readValue(typed: string, outline: Outline): unknown {
  const isAnything = !outline.type && !outline.anyOf;
  if (isAnything && String(Number(typed)) === typed && Number.isFinite(Number(typed))) return Number(typed);
  const isYaml = outline.type !== 'string' && /^([[{].*[\]}]|".*"|true|false)$/.test(typed);
  if (!isYaml && outline.type === 'object')
    throw new Refusal('That field has fields of its own: set one as FIELD.NAME, or all as { name: value, ... }.');
  const { yaml, data } = readWritten('', isYaml ? typed : JSON.stringify(typed), outline);
  const [problem] = yaml.problems;
  if (problem) throw new Refusal(`Nothing was changed: ${problem.message}; ${problem.suggestion}`);
  return data;
}

/** `y-cat` names `{ mob: y-cat, count: 2 }` too. */
function names(wanted: unknown, item: unknown, outline: Outline): boolean {
  const [part, whole] = [spelledOut(wanted, outline), spelledOut(item, outline)];
  if (!isFields(part) || !isFields(whole)) return part === whole;
  return Object.entries(part).every(([name, value]) => isDeepStrictEqual(value, whole[name]));
}

/** One mapping, or words between spaces and commas. Quotes hold words together: `+'cure light'`. */
function entriesIn(typed: string): string[] {
  if (/^[+-]?\{/.test(typed)) return [typed];
  return [...typed.matchAll(/([+-]?)(?:(['"])(.*?)\2|([^\s,]+))/g)].map(
    ([, sign, , quoted, bare]) => `${sign}${quoted ?? bare}`,
  );
}

function listUpdate(typed: string, path: FieldPath, current: unknown): Update {
  const outline = path.outline.items ?? {};
  const isSigned = (word: string): boolean => /^[+-]/.test(word) && !['number', 'integer'].includes(outline.type ?? '');
  const changes = entriesIn(typed).map((word) => ({
    word,
    value: readValue(isSigned(word) ? word.slice(1) : word, outline),
  }));
  // Such a list, as an object's `wear`, follows from other fields until it is written, even if it is written empty.
  const isImplied = outline.enum && !path.outline.default;
  return (old) => {
    let list = isSigned(typed) ? ((old ?? (isImplied && current ? current : [])) as unknown[]) : [];
    for (const { word, value } of changes) {
      const index = list.findLastIndex((item) => names(value, item, outline));
      if (isSigned(word) && word.startsWith('-')) {
        if (index < 0) throw new Refusal(`${word.slice(1)} is not in ${path.name}.`);
        list = list.toSpliced(index, 1);
      } else if (index < 0 || !outline.enum) list = [...list, value];
    }
    return list.length || isImplied ? list : undefined;
  };
}

/** A list takes `a b` to replace it, and `+a -b` to change it. `current` is the value in the running world. */
export function typedUpdate(typed: string, path: FieldPath, current?: unknown): Update {
  if (path.outline.type === 'array' && !typed.startsWith('[')) return listUpdate(typed, path, current);
  const value = readValue(typed, path.outline);
  return () => value;
}
