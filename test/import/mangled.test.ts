import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readArea } from '../../src/content/area-file.js';
import { ProblemError } from '../../src/content/problem.js';
import { planImport } from '../../src/content/rom/plan.js';
import { readRomArea } from '../../src/content/rom/read/area.js';
import { Warnings } from '../../src/content/rom/warnings.js';
import { MILL } from './importing.js';

const TOKENS = MILL.split(/(?<=\s)(?=\S)/);
const AWKWARD = [
  '',
  '~',
  '#',
  '#0',
  '#$',
  "'",
  '|',
  '-1',
  '0',
  '9'.repeat(400),
  'zzzz',
  '{',
  '@',
  '\t',
  ': #',
  'constructor',
];

const replacement = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.constantFrom(...TOKENS),
  fc.integer().map(String),
  fc.string({ unit: 'binary' }),
);
const edit = fc.tuple(fc.noBias(fc.nat(TOKENS.length - 1)), replacement);
const mangled = fc
  .tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.nat(MILL.length * 5))
  .map(([edits, length]) => {
    const tokens = [...TOKENS];
    for (const [index, token] of edits) tokens[index] = `${token} `;
    return tokens.join('').slice(0, length);
  });

test('a mangled file is refused at one of its lines, or becomes an area that loads', () => {
  const outcomes = new Set();
  const property = fc.property(mangled, (text) => {
    const warnings = new Warnings();
    try {
      const { outputs } = planImport([readRomArea('a.are', text, warnings)], warnings, {
        hasSettings: true,
        commands: ['say'],
      });
      const { problems, used, defined } = readArea('.', outputs[0].path, outputs[0].text);
      const known = new Set(defined.map(({ kind, key }) => kind + key));
      for (const { prog } of outputs) known.add(`prog${prog}`);
      expect([...problems, ...used.filter(({ kind, key }) => !known.has(kind + key))]).toEqual([]);
      outcomes.add('imported');
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      expect(error.problem.line).toBeLessThanOrEqual(text.split('\n').length);
      outcomes.add('refused');
    }
  });
  fc.assert(property, { seed: 24, numRuns: 600 });
  expect(outcomes).toEqual(new Set(['imported', 'refused']));
});
