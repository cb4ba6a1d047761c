import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { keepAuditLog } from '../../src/server/audit-log.js';
import { play } from '../support/world.js';

async function withNoFolder() {
  const game = await play();
  const folder = join(game.dir, 'logs');
  const flush = keepAuditLog(game.world, join(folder, 'audit.log'));
  const audit = (text) => {
    game.world.events.emit('audit', text);
    return flush();
  };
  const lines = () => readFileSync(join(folder, 'audit.log'), 'utf8').match(/(?<=Z ).*/g);
  return { ...game, audit, lines, mend: () => mkdirSync(folder) };
}

test('lines that cannot be written go out once they can, with one complaint', async () => {
  const { audit, mend, lines, sim } = await withNoFolder();
  await audit('one');
  await audit('two');
  mend();
  await audit('three');
  expect(lines()).toEqual(['one', 'two', 'three']);
  expect(sim.log.filter((line) => line.includes('audit'))).toEqual([
    expect.stringMatching(/^error: the audit log cannot be written: ENOENT/),
    'info: the audit log can be written again',
  ]);
});

test('only so much is kept meanwhile, and the file says how much was not', async () => {
  const { audit, mend, lines } = await withNoFolder();
  for (const text of ['x'.repeat(1_048_576), 'lost']) await audit(text);
  mend();
  await audit('lost too');
  expect(lines().slice(1)).toEqual(['2 lines were lost here, as they could not be written']);
});
