import { expect, test } from 'vitest';
import { guardWith, lasting, note } from './support.js';

async function talking(code: string, progs = {}) {
  const game = await lasting(guardWith({ type: 'talk', prog: 'go' }, { type: 'delay', prog: 'late' }), {
    go: code,
    late: '',
    ...progs,
  });
  await game.ann('talk guard');
  return game;
}

test.each([
  ['wait(1)', 'Ann', 'false'],
  ['sleep(1000)', 'nil', 'nil'],
  ['sleep2(1000)', 'Ann', ''],
])('after %s, ch is %s', async (pause, ifStaying, ifGone) => {
  const { ann, advance, notes } = await talking(`${pause} ${note('ch and ch.ingame and SRC.name')}`);
  await advance(1000);
  expect(notes()).toBe(ifStaying);
  await ann('talk guard');
  await ann('quit');
  await advance(1000);
  expect(notes()).toBe(ifGone);
});

test('awake resumes the sleepers of one mob, once, and no dialog', async () => {
  const { bob, as, lua, advance, notes } = await talking(
    `if ch.name == "Cat" then mesnext() else sleep2(5000) end ${note('ch.name')}`,
  );
  await bob('talk guard');
  await as('Cat')('talk guard');
  lua(`wait(9) ${note('"other"')}`);
  expect([lua('awake("y-guard")'), notes()]).toEqual(['2', 'Ann Bob']);
  await advance(9000);
  expect(notes()).toBe('other');
});

test('waits and delays say where they were set, and cancelling a wait ends its run', async () => {
  const { timers, sim } = await talking('adddelay(3)\ncall("nap")', {
    nap: '\n\ncoroutine.wrap(function() wait(5) end)()',
  });
  expect(timers('delay')[0].source).toEqual({ prog: 'late', file: 'progs/go.lua', line: 1 });
  expect(timers('wait')[0].source).toEqual({ prog: 'nap', file: 'progs/nap.lua', line: 3 });
  timers('wait')[0].end();
  expect(sim.engine.scripting.waiting.size).toBe(0);
});

test('attachrid changes ch for the whole run, from any depth', async () => {
  const { bob, ann, notes, errors } = await talking(
    `local function name() return ch and ch.name end
    if not call("swap") then return end
    ${note('name()')} ${note('playerattached() == SRC.gid')}
    local gid = ch.gid
    detachrid() ${note('playerattached()')}
    pcall(attachrid, gid) ${note('ch.name')}`,
    { swap: 'return coroutine.wrap(function() return attachrid("bob") and ch.name == "Bob" end)()' },
  );
  expect(notes()).toBe('');
  await bob('look');
  await ann('talk guard');
  expect([notes(), errors()]).toEqual(['Bob true 0 Bob', []]);
});
