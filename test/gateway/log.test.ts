import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { MAX_QUEUED_LOG_BYTES } from '../../src/gateway/limits.js';
import { logTo } from '../../src/gateway/log.js';

test('an entry has a time and a level, and cannot forge another or drive the terminal', () => {
  const stream = new PassThrough({ encoding: 'utf8' });
  logTo(stream)('warn', 'one\x1b[2J\ntwo\n');
  expect(stream.read()).toMatch(/^\d{4}-\d\d-\d\dT[\d:.]+Z warn one\n {2}two\n$/);
});

test('a log that nobody reads stops growing', () => {
  const stream = new PassThrough();
  for (let count = 0; count < 3000; count++) logTo(stream)('info', 'x'.repeat(1000));
  expect(stream.writableLength).toBeLessThan(MAX_QUEUED_LOG_BYTES + 2000);
});
