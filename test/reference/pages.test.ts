import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { outlineOf } from '../../src/content/yaml/outline.js';
import { fieldTables } from '../../src/server/reference/field-tables.js';
import { referencePages } from '../../src/server/reference/pages.js';

test.each(Object.entries(referencePages()))('docs/reference/%s is up to date', (name, text) => {
  expect(readFileSync(`docs/reference/${name}`, 'utf8'), 'run `npm run docs`').toBe(text);
});

test('each kind of mapping in a schema gets a table, even two of one name', () => {
  const boat = z.strictObject({ size: z.strictObject({ feet: z.int().min(1).default(9).describe('a|b <c>') }) });
  const schema = z.strictObject({ size: z.strictObject({ acres: z.number() }), boats: z.array(boat).optional() });
  const text = fieldTables(outlineOf(schema)).join('\n');
  expect(text.match(/^## .*/gm)).toEqual(['## file', '## size', '## boats', '## boats size']);
  expect(text).toContain('| `feet` | a\\|b &lt;c> | `9` | whole number from 1 |');
});
