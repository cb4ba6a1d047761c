import fc from 'fast-check';
import { expect, test } from 'vitest';
import { play, playProg } from '../support/world.js';
import { steered } from './rig.js';

const start = (code, area = {}, progs = {}) => steered(playProg(code, area, progs));

test('every view pages, every link opens, every key is its own, and no control character gets out', async () => {
  const odd = '"a\\27[2J\\7 b\\nc"';
  const { shell, ann, run } = await start(
    `VAR[${odd}] = ${odd} TEMPVAR.t = {1, ${odd}} ch.TAG[${odd}] = 1 ch.CTAG.x = ${odd} -- \u001b[31m
     local text = ${odd} print(text) if ARGS == "bad" then error(text) end createInstance("y-cave") wait(60)`,
    {
      rooms: { 'y-cave': { name: 'A @RCave', mobs: ['y-cat'] } },
      instances: { 'y-cave': { rooms: ['y-cave'], time: 60 } },
    },
  );
  await shell.request('page', { view: 'trace', limit: 1 });
  await ann('go');
  await ann('go bad');
  await run('break go 1');
  await run('ban Zed');
  const seen = new Set();
  const expectHarmless = (value) => expect(JSON.stringify(value).replaceAll('\\\\', '')).not.toMatch(/\\[unrtbf]/);
  const expectKeys = (actions) => expect(new Set(actions.map(({ key }) => key)).size).toBe(actions.length);
  async function follow(link) {
    if (!link || seen.has(JSON.stringify(link))) return;
    seen.add(JSON.stringify(link));
    const detail = await shell.request('detail', link);
    expectHarmless(detail);
    for (const section of detail.sections) {
      expectKeys([...detail.actions, ...(section.actions ?? [])]);
      for (const each of section.rows ?? section.fields ?? []) await follow(each.link);
    }
  }
  for (const view of (await shell.request('hello', {})).views) {
    const { rows } = await shell.request('page', { view: view.name, limit: 50 });
    expect(rows, view.name).not.toEqual([]);
    expectHarmless(rows);
    for (const row of rows) {
      expect(row.cells.id).toMatch(/^\S+$/);
      expectKeys([...view.actions, ...row.actions]);
      await follow(row.link);
    }
  }
  expect(seen.size).toBeGreaterThan(20);
  const [variable] = (await shell.request('page', { view: 'vars', limit: 1 })).rows;
  expect(await run(variable.actions.find(({ label }) => label === 'Delete').command)).toContain('is deleted');
});

test('pages of thousands of timers join up into the sorted whole', async () => {
  const { shell, world, rows } = await steered(play());
  for (let count = 0; count < 5000; count++)
    world.scheduler.after(1000 + ((count * 7919) % 300), world.startRoom, `t${count % 13}`, () => {});
  const sorted = async (sort) => (await rows(`timers owner=y-yard --sort ${sort}`)).map(({ id }) => id);
  const soonest = world.scheduler.timers.filter(({ owner }) => owner === world.startRoom);
  expect(await sorted('left')).toEqual(soonest.sort((a, b) => a.due - b.due || a.id - b.id).map(({ id }) => `${id}`));
  const whole = { left: await sorted('left'), label: await sorted('-label') };
  const asking = fc.tuple(fc.constantFrom('left', 'label'), fc.nat(5100), fc.integer({ min: 1, max: 60 }));
  await fc.assert(
    fc.asyncProperty(asking, async ([column, offset, limit]) => {
      const sort = { column, descending: column === 'label' };
      const page = await shell.request('page', { view: 'timers', filter: 'owner=y-yard', sort, offset, limit });
      const from = Math.min(offset, 5000 - limit);
      expect(page.rows.map(({ cells }) => cells.id)).toEqual(whole[column].slice(from, from + limit));
      expect([page.offset, page.total]).toEqual([from, 5000]);
    }),
    { seed: 7, numRuns: 40 },
  );
});

test('the first pages of timers, which are found without sorting, agree with the listing', async () => {
  const { shell, world, rows } = await steered(play());
  for (let count = 0; count < 300; count++) world.scheduler.after((count * 7919) % 40, undefined, 't', () => {});
  const whole = (await rows('timers')).map(({ id }) => id);
  for (const offset of [0, 130, 900]) {
    const page = await shell.request('page', { view: 'timers', offset, limit: 50 });
    expect(page.rows.map(({ cells }) => cells.id)).toEqual(
      whole.slice(Math.min(offset, whole.length - 50)).slice(0, 50),
    );
  }
});

test('filters take text, !text and column=word', async () => {
  const { rows, run } = await start('');
  const keys = async (filter) => (await rows(`world ${filter}`)).map(({ key }) => key);
  expect(await keys('kind=room')).toEqual(['y-yard', 'y-hall']);
  expect(await keys('"the HALL"')).toEqual(['y-hall']);
  expect(await keys('kind=room !hall')).toEqual(['y-yard']);
  expect(await keys('!triggers=')).toEqual(['y-guard']);
  expect(await keys('kind=room --sort key --limit 1')).toEqual(['y-hall']);
  expect(await run('world knid=room')).toBe('usage: there is no column "knid"; did you mean "kind"?');
  expect(await run('world --top 3')).toContain('usage: there is no option --top');
});

test('progs counts calls, instructions and errors, and lines once they are shown', async () => {
  const progs = { inner: 'for i = 1, 500 do local x = i end\nif ARGS == "bad" then error("no") end' };
  const { rows, ann, show } = await start('CALL("inner")\nCALL("inner")', {}, progs);
  await ann('go');
  await show('prog go');
  await ann('go bad');
  await ann('go bad');
  const [go, inner] = await rows('progs file=progs/go.lua').then(async (first) => [
    ...first,
    ...(await rows('progs inner')),
  ]);
  expect([go, inner]).toMatchObject([
    { calls: 3, errors: 0 },
    { calls: 4, errors: 2 },
  ]);
  expect(Math.round(go.instructions / 1000)).toBe(4);
  expect(go.total).toBeGreaterThan(go.worst);
  expect(await show('prog go')).toContain(' 2 1 | CALL("inner")\n 0 2 | CALL("inner")');
  expect(await rows('errors')).toMatchObject([
    { count: 2, place: 'progs/inner.lua:2', message: 'no', traceback: 'progs/inner.lua:2, progs/go.lua:1' },
  ]);
});

test('a trace records what its filter names, with arguments, result and writes', async () => {
  const { rows, ann, bob, advance, sim, shell } = await start('ch.TAG.n = 1\nwait(1)\nVAR.v = ARGS\nreturn true');
  await bob('look');
  const answer = rows('trace player=bob');
  while (!sim.engine.scripting.events.listenerCount('end')) await new Promise(setImmediate);
  await ann('go');
  await bob('go far');
  await advance(2000);
  const entry = { prog: 'go', entity: 'mob y-guard', player: 'Bob', args: 'ARGS="far"', result: 'true' };
  expect(await answer).toMatchObject([{ ...entry, writes: 'TAG.n = 1 on player Bob; VAR.v = "far"' }]);
  expect(await rows('trace')).toHaveLength(1);

  // A dashboard that has moved on stops paying for it.
  await shell.request('page', { view: 'trace', limit: 1 });
  await advance(31_000);
  expect(sim.engine.scripting.events.listenerCount('end')).toBe(0);
});

test('the overview keeps the history of its rates', async () => {
  const { rows, ann, advance, sim } = await start('');
  for (const commands of [1, 3]) {
    for (let count = 0; count < commands; count++) await ann('go');
    await advance(1000);
    sim.engine.monitor.vitals.sample();
  }
  expect(await rows('overview /s')).toMatchObject([
    { id: 'commands', value: 3, history: [1, 3] },
    { id: 'runs', value: 3 },
    { id: 'errors', value: 0 },
  ]);
});
