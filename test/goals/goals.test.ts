import { describe, expect, it } from 'vitest';
import { problemsIn, problemsOf } from '../check/support.js';
import { play, playProg, yardWorld } from '../support/world.js';
import { task, withGoals } from './support.js';

const chores = (tasks, more = {}) => ({ chores: { name: 'Chores', tasks, ...more } });
const states = (...ids: string[]) => `{${ids.map((id) => `taskstate(ch, "chores", "${id}") or "-"`)}}`;
const OPEN = 'opengoal(ch, "chores")';
const complete = (id: string) => `completetask(ch, "chores", "${id}")`;

describe('tasks', () => {
  it('open in order, and complete the goal when all that are needed are done', async () => {
    const { lua, read } = await withGoals(
      chores([task('a', { hints: ['Sweep.'] }), task('extra', { optional: true }), task('b')], { ordered: true }),
    );
    expect(lua(OPEN)).toBe('true');
    expect(read()).toBe(
      'New goal: Chores. Type `tasklog chores` to see how it stands.\nNew task: Task a\n  Hint: Sweep.',
    );
    expect(lua(complete('b'))).toBe('false');
    lua(complete('a'));
    expect(lua(states('a', 'extra', 'b'))).toBe('{"done", "open", "open"}');
    read();
    lua('completetask(ch, "chores", 3)');
    expect(read()).toBe('Task done: Task b\nGoal done: Chores');
    expect(lua('{goalstate(ch, "chores"), ch.questsdone}')).toBe('{"done", 1}');
  });

  it('stay hidden, and hold the goal back, until a prog opens them', async () => {
    const { lua, ann } = await withGoals(chores([task('secret', { hidden: true }), task('a')]));
    lua(`${OPEN} ${complete('a')}`);
    expect(await ann('tasklog chores')).toBe('open    Chores, 1 of 1 done\n  1. done    Task a');
    expect(lua(complete('secret'))).toBe('false');
    lua('opentask(ch, "chores", "secret")');
    expect(await ann('tasklog')).toBe('open    Chores, 1 of 2 done\n  1. open    Task secret\n  2. done    Task a');
  });

  it('keep the hints that were given', async () => {
    const { lua, ann } = await withGoals(chores([task('a', { hints: ['One.', 'Two.', 'Three.'] })]));
    lua(OPEN);
    expect(lua('{givehint(ch, "chores", "a", 3), givehint(ch, "chores", "a", 3)}')).toBe('{true, false}');
    expect(await ann('tasklog cho 1')).toBe('  1. open    Task a\n     Hint: One.\n     Hint: Three.');
    expect(lua('givehint(ch, "chores", "a", 4)')).toContain('the task "a" has no hint 4');
    expect(await ann('tasklog chores 2')).toBe('You know of no task 2 in Chores.');
  });

  it('count kills for the whole group, but only while they are open', async () => {
    const kills = [{ mob: 'y-cat', count: 2 }, { mob: 'y-guard' }];
    const { lua, ann, bob, read, slay } = await withGoals(chores([task('cull', { kills })]));
    slay('y-cat');
    await bob('follow ann');
    await ann('group bob');
    lua(`${OPEN} opengoal(getmob("bob"), "chores")`);
    slay('y-cat');
    expect(read('Bob')).toContain('Killed: a cat, 1 of 2.');
    for (const key of ['y-cat', 'y-cat']) slay(key);
    expect(lua('{taskkills(ch, "chores", "cull"), taskkills(ch, "chores", "cull", "y-guard")}')).toBe('{2, 0}');
    slay('y-guard');
    expect(lua('{goalstate(ch, "chores"), goalstate(getmob("bob"), "chores")}')).toBe('{"done", "done"}');
  });
});

describe('rewards', () => {
  const reward = { gold: 5, qp: 2, exp: 10, trains: 1, objects: ['y-sword'] };
  const HOLDINGS = '{ch.gold, ch.qp, ch.exp, ch.trains, #ch.inventory, ch.questsdone}';
  const TWICE = `for _ = 1, 2 do ${OPEN} ${complete('a')} ${complete('a')} completegoal(ch, "chores") resetgoal(ch, "chores") end`;

  it('are paid once, even after a reset', async () => {
    const { lua } = await withGoals(chores([task('a', { reward: { gold: 1 } })], { reward }));
    lua(TWICE);
    expect(lua(HOLDINGS)).toBe('{6, 2, 10, 4, 1, 1}');
  });

  it('are paid once each time round when the goal is repeatable', async () => {
    const { lua } = await withGoals(chores([task('a', { reward: { gold: 1 } })], { reward, repeatable: true }));
    lua(TWICE);
    expect(lua(HOLDINGS)).toBe('{12, 4, 20, 5, 2, 2}');
  });

  it('are not doubled by a prog that the reward sets off', async () => {
    const goals = chores([task('a', { reward: { exp: 500, gold: 1 } })], { reward: { gold: 10 }, repeatable: true });
    const triggers = [{ type: 'act', phrase: 'level', lua: `${complete('a')} completegoal(ch, "chores")` }];
    const { lua } = await play({ goals, rooms: { 'y-yard': { mobs: ['y-cat'] } }, mobs: { 'y-cat': { triggers } } });
    lua(`${OPEN} ${complete('a')}`);
    expect(lua('{ch.level, ch.gold}')).toBe('{2, 11}');
  });

  it('cannot be used to load objects without end', async () => {
    const { lua, world } = await withGoals(chores([], { reward: { objects: ['y-sword'] }, repeatable: true }));
    expect(lua(`while true do ${OPEN} completegoal(ch, "chores") resetgoal(ch, "chores") end`)).toContain('load limit');
    expect(world.players.get('ann').items.length).toBeLessThan(1000);
  });
});

describe('time limits', () => {
  it('fail a task, which can be reset for another try', async () => {
    const { lua, read, advance } = await withGoals(chores([task('a', { time: 60 })]));
    lua(OPEN);
    await advance(59_000);
    expect(lua('goaltime(ch, "chores", "a")')).toBe('1');
    read();
    await advance(1000);
    expect(read()).toBe('Out of time: Task a');
    expect(lua(complete('a'))).toBe('false');
    lua('resettask(ch, "chores", "a")');
    expect(read()).toBe('New task: Task a (1m 0s left)');
  });

  it('hold across a restart, and pass while the server is down', async () => {
    const game = await withGoals(chores([task('a')], { time: 600 }));
    game.lua(OPEN);
    const [soon, late] = [await game.restart(500_000), await game.restart(700_000)];
    expect(await soon.ann('goals')).toContain('Chores (1m 40s left)');
    await soon.advance(100_000);
    expect(soon.read()).toBe('Out of time: Chores');
    expect(late.lua(`{goalstate(ch, "chores"), completegoal(ch, "chores")}`)).toBe('{"failed", false}');
  });
});

describe('edits to a goal', () => {
  it('keep progress through reordering, and through removal and return', async () => {
    const [a, b] = [task('a'), task('b', { kills: [{ mob: 'y-cat', count: 3 }] })];
    const { lua, ann, edit, slay } = await withGoals(chores([a, b]));
    lua(`${OPEN} ${complete('a')}`);
    slay('y-cat');
    edit({});
    expect(await ann('goals')).toBe('You know of no goals.\nYou have 0 quest points, and have completed 0 goals.');
    edit(chores([task('c'), b, a]));
    expect(lua(states('a', 'b', 'c'))).toBe('{"done", "open", "open"}');
    expect(lua('taskkills(ch, "chores", "b")')).toBe('1');
  });

  it('complete a goal whose last task has gone', async () => {
    const { lua, ann, edit } = await withGoals(chores([task('a'), task('b', { time: 5 })]));
    lua(`${OPEN} ${complete('a')}`);
    edit(chores([task('a')]));
    expect(await ann('goals')).toContain('Goal done: Chores');
  });
});

describe('goals', () => {
  it('lists what a player may know of, and opens automatic ones at login', async () => {
    const goals = { a: { name: 'Later' }, b: { name: 'Secret', hidden: true }, c: { name: 'Now', automatic: true } };
    const { ann } = await withGoals(goals);
    expect((await ann('goals')).split('\n').slice(1, -1)).toEqual(['  c  open    Now', '  a  not yet Later']);
    expect(await ann('tasklog secret')).toBe('You know of no such goal. Type `goals` for the list.');
  });

  it('mean nothing to a mob', async () => {
    const { ann } = await playProg('say(tostring(opengoal(self, "chores")) .. tostring(goalstate(self, "chores")))', {
      goals: chores([]),
    });
    expect(await ann('go')).toBe("A guard says 'falsenil'");
  });

  it('are checked by name, as are the keys and ids in them', async () => {
    expect(await problemsOf('opengoal(ch, "chore")', {}, { goals: chores([]) })).toEqual([
      expect.stringContaining('1:14: error: unknown goal "chore"'),
    ]);
    const goals = chores([task('a', { kills: [{ mob: 'y-dog' }] }), task('A')]);
    expect((await problemsIn(yardWorld({ goals }))).join('\n')).toMatch(/unknown mob "y-dog".*\n.*"id"/);
  });
});

it('quest points are given, spent, saved and audited', async () => {
  const game = await withGoals({});
  const audited = [];
  game.world.events.on('audit', (line) => audited.push(line));
  expect(game.lua('giveqp(ch, 5) return {takeqp(ch, 6), takeqp(ch, 2)}')).toBe('{false, true}');
  expect(audited.join()).toMatch(/giveqp 5 to player Ann.*takeqp 2 from player Ann/);
  expect(await (await game.restart(0)).ann('qp')).toContain('You have 3 quest points');
});
