import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ProblemError } from '../../src/content/problem.js';
import { planImport } from '../../src/content/rom/plan.js';
import { readRomArea } from '../../src/content/rom/read/area.js';
import { Warnings } from '../../src/content/rom/warnings.js';
import { GAME_COMMANDS } from '../../src/game/commands/game-commands.js';
import { MILL } from '../import/importing.js';
import { tempDir } from '../support/server-process.js';
import { simulate, writeFiles } from '../support/world.js';
import { faults } from './invariants.js';
import { one, runs, TIMEOUT } from './runs.js';

const LINES = MILL.split('\n');
const place = fc.noBias(fc.nat(LINES.length - 1));
const odd = fc.oneof(
  one(
    '0',
    '-1',
    '1',
    '2',
    '99',
    '32768',
    '4294967296',
    '9'.repeat(30),
    'ABCZaz',
    '1|2',
    '"',
    ']]',
    '\\',
    '$',
    '$i',
    '\0',
  ),
  one('constructor', '__proto__', 'if', 'else', 'endif', 'or', 'mob', 'break', '==', '--', '{x', '@r', '*', 'all'),
  fc.string({ unit: 'binary', maxLength: 3 }),
);

const withWord = (line, at, word) => {
  const words = line.split(' ');
  return words.with(at % words.length, word).join(' ');
};

/** Whole lines go missing or turn up elsewhere, and single words change, so that most files can still be read. */
const edit = fc.oneof(
  place.map((at) => (lines) => lines.toSpliced(at, 1)),
  fc.tuple(place, place).map(
    ([from, to]) =>
      (lines) =>
        lines.toSpliced(to, 0, LINES[from]),
  ),
  {
    arbitrary: fc.tuple(place, fc.nat(12), odd).map(
      ([at, index, word]) =>
        (lines) =>
          lines.toSpliced(at, 1, withWord(lines[at] ?? '', index, word)),
    ),
    weight: 5,
  },
);
const mangled = fc
  .array(edit, { minLength: 1, maxLength: 3 })
  .map((edits) => edits.reduce((lines, change) => change(lines), LINES).join('\n'));

function imported(text: string) {
  const warnings = new Warnings();
  const options = { hasSettings: false, commands: GAME_COMMANDS.map(({ name }) => name) };
  try {
    return planImport([readRomArea('a.are', text, warnings)], warnings, options).outputs;
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    expect(error.problem.file).toBe('a.are');
    return undefined;
  }
}

test('a mangled area is refused, or becomes a world whose progs compile and which can be played', TIMEOUT, async () => {
  let played = 0;
  const property = fc.asyncProperty(mangled, async (text) => {
    const outputs = imported(text);
    if (!outputs?.some(({ path }) => path === 'mudlark.yaml')) return;
    const dir = writeFiles(tempDir(), Object.fromEntries(outputs.map(({ path, text }) => [path, text])));
    const game = await simulate(dir);
    rmSync(dir, { recursive: true });
    expect(game.errors().filter((line) => /cannot run|internal error/.test(line))).toEqual([]);
    for (const line of ['get all', 'wear all', 'say hello', 'list', 'open north', 'north', 'east'])
      await game.ann(line);
    await game.advance(20_000);
    expect(faults(game)).toEqual([]);
    played++;
  });
  await fc.assert(property, runs(80));
  expect(played).toBeGreaterThan(0);
});
