import { expect, test } from 'vitest';
import { parseScenario } from '../../src/builder/scenario/parse.js';
import { describeOutcome } from '../../src/builder/scenario/report.js';
import { runScenario } from '../../src/builder/scenario/run.js';
import { FILE_LIMITS, readText } from '../../src/content/text-file.js';
import { listFiles } from '../../src/content/world-files.js';
import { contentOf } from '../support/world.js';

const content = contentOf('.');

test.each(listFiles('.', 'scenario'))('%s', async (file) => {
  const outcome = await runScenario(parseScenario(file, readText('.', file, FILE_LIMITS.scenario)), { content });
  expect(describeOutcome(file, outcome)).toBe(`ok    ${file}\n`);
});
