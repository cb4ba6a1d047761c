import { expect, test } from 'vitest';
import { playProg } from '../support/world.js';

test('a printed line names its file, line and owner, as an error does', async () => {
  const { ann, sim } = await playProg('print("one")\ndebugprint("two")\ncall("other")', {}, { other: '\nerror("no")' });
  sim.log.length = 0;
  await ann('go');
  expect(sim.log).toEqual([
    'info: progs/go.lua:1: one (command trigger on mob y-guard)',
    'info: progs/go.lua:2: two (command trigger on mob y-guard)',
    'error: progs/other.lua:2: no (command trigger on mob y-guard, called from progs/go.lua:3)',
  ]);
});
