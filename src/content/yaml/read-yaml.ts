import type { z } from 'zod';
import { errorAt, type Problem, ProblemError } from '../problem.js';
import { outlineOf } from './outline.js';
import { type KeyUse, Shaper } from './shaper.js';
import { offsetOf, YamlFile } from './yaml-file.js';

export interface YamlReading<T> {
  /** Absent when the file has errors. */
  value?: T;
  problems: Problem[];
  defined: KeyUse[];
  used: KeyUse[];
  /** False when the file could not be parsed at all, so that what it defines is unknown. */
  parsed: boolean;
}

type Issue = z.core.$ZodIssue;

/** Of the forms that a value may take, the one that was meant is the one whose type it has. */
function* causes(issue: Issue, prefix: PropertyKey[] = []): Generator<Issue> {
  const path = [...prefix, ...issue.path];
  const inner =
    issue.code === 'invalid_union'
      ? issue.errors.find((form) => !form.some((each) => each.code === 'invalid_type' && !each.path.length))
      : issue.code === 'invalid_key' && issue.issues;
  if (inner) for (const each of inner) yield* causes(each, path);
  else yield { ...issue, path };
}

function explain(issue: Issue, name: string): [message: string, suggestion: string] {
  if (issue.code === 'too_small' && issue.origin === 'string') return [`"${name}" is empty`, 'give it a value'];
  const unit = 'origin' in issue && issue.origin === 'array' ? ' entries' : '';
  if (issue.code === 'too_small') return [`"${name}" is too small`, `the least is ${issue.minimum}${unit}`];
  if (issue.code === 'too_big') return [`"${name}" is too big`, `the most is ${issue.maximum}${unit}`];
  if (issue.code === 'invalid_type')
    return [`"${name}" cannot be read`, `it must be a ${issue.expected === 'int' ? 'whole number' : issue.expected}`];
  return [`"${name}" cannot be read`, `it ${issue.message}`];
}

function reportIssue(yaml: YamlFile, shaper: Shaper, data: unknown, issue: Issue): void {
  let container = data as Record<PropertyKey, unknown>;
  let offset = offsetOf(yaml.document.contents);
  for (const step of issue.path) {
    const source = shaper.sourceOf(container, step);
    if (container[step] === undefined) {
      // A field that is there but unreadable has been reported already.
      if (!source) yaml.report(offset, `"${String(step)}" is missing`, `add \`${String(step)}: ...\``);
      return;
    }
    if (source) offset = offsetOf(source);
    container = container[step] as Record<PropertyKey, unknown>;
  }
  yaml.report(offset, ...explain(issue, String(issue.path.findLast((step) => typeof step === 'string'))));
}

/**
 * Reads a YAML file against a schema, and finds all of its problems in one pass.
 * `inspect` may check and amend the data before the schema is applied.
 */
export function readYaml<T>(
  file: string,
  read: () => string,
  schema: z.ZodType<T>,
  inspect?: (yaml: YamlFile, shaper: Shaper) => void,
): YamlReading<T> {
  const unparsed = (problems: Problem[]): YamlReading<T> => ({ problems, defined: [], used: [], parsed: false });
  try {
    const yaml = new YamlFile(file, read());
    if (yaml.problems.length) return unparsed(yaml.problems);
    const shaper = new Shaper(yaml);
    const data = shaper.shape(yaml.document.contents, outlineOf(schema));
    if (data === undefined && yaml.problems.length) return unparsed(yaml.problems);
    inspect?.(yaml, shaper);
    const result = schema.safeParse(data ?? {});
    for (const issue of result.error?.issues ?? []) {
      for (const cause of causes(issue)) reportIssue(yaml, shaper, data ?? {}, cause);
    }
    const { problems } = yaml;
    return {
      value: problems.length ? undefined : result.data,
      problems,
      defined: shaper.defined,
      used: shaper.used,
      parsed: true,
    };
  } catch (error) {
    if (error instanceof ProblemError) return unparsed([error.problem]);
    if (error instanceof RangeError)
      return unparsed([errorAt({ file, line: 1, column: 1 }, 'values nest too deeply', 'nest them less')]);
    throw error;
  }
}
