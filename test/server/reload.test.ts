import { cpSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WorldWatcher } from '../../src/content/world-watcher.js';
import { startServer } from '../support/server-process.js';
import { play, playProg, writeFiles, yardArea, yardWorld } from '../support/world.js';

function save({ dir, sim }, files) {
  for (const [file, text] of Object.entries(files)) {
    if (text === undefined) rmSync(join(dir, file));
    else writeFiles(dir, { [file]: text });
  }
  return sim.engine.reloader.reload(Object.keys(files));
}
const saveYard = (game, area) => save(game, { 'areas/y.yaml': yardArea(area) });
const ONE_ROOM = 'zone: y\nrooms: { y-yard: { name: The Yard } }';

describe('progs', () => {
  it('change at once, while waiting runs finish on their old code', async () => {
    const game = await playProg('wait(5) say("old")');
    await game.ann('go');
    save(game, { 'progs/go.lua': 'say("new")' });
    expect(await game.ann('go')).toBe("A guard says 'new'");
    await game.advance(5000);
    expect(game.read()).toBe("A guard says 'old'");
  });

  it('stay as they were after an error, which builders alone are told of', async () => {
    const game = await playProg('say("old")');
    await game.bob('look');
    game.world.players.get('ann').role = 'builder';
    save(game, { 'progs/go.lua': '\nsay("new"' });
    expect(game.read()).toMatch(/old version keeps running.*progs\/go.lua:2:10: error: '\)' expected/s);
    expect(game.read('Bob')).toBe('');
    expect(save(game, { 'progs/go.lua': undefined }).problems[0].message).toContain('prog "go" is used here');
    expect(await game.ann('go')).toBe("A guard says 'old'");
  });
});

describe('a Lua syntax mistake', () => {
  it('is placed at its column, in a prog, in inline Lua and in text not yet saved', async () => {
    const game = await play();
    const places = (problems) => problems.map(({ file, line, column }) => `${file}:${line}:${column}`);
    expect(places(save(game, { 'progs/a.lua': '\nif ch != nil then end' }).problems)).toEqual(['progs/a.lua:2:7']);
    save(game, { 'progs/a.lua': undefined });
    const area = (gap) => `zone: z\ntriggers:\n  - { type: init,${gap}lua: 'x = = 1' }`;
    expect(places(save(game, { 'areas/z.yaml': area(' ') }).problems)).toEqual(['areas/z.yaml:3:29']);
    const unsaved = game.sim.engine.reloader.problemsWith(new Map([['areas/z.yaml', area('   ')]]));
    expect(places(unsaved)).toEqual(['areas/z.yaml:3:31']);
  });
});

describe('areas', () => {
  it('leave a fight going, with its wounds, its pace and its end', async () => {
    const yard = (name) => ({
      rooms: { 'y-yard': { mobs: ['y-guard'] } },
      mobs: { 'y-guard': { name, hp: '60', damage: '0', triggers: [{ type: 'fight', lua: 'VAR0.n = VAR0.n + 1' }] } },
    });
    const game = await play(yard('a guard'));
    await game.ann('kill guard');
    game.lua('damage(ch.fighting, 20)');
    const state = '{ch.fighting.gid, ch.fighting.hp, ch.fighting.fighting.name, ch.fighting.clones}';
    const before = game.lua(state);
    expect(saveYard(game, yard('a tall guard')).reloaded).toEqual(['areas/y.yaml']);
    expect([game.lua(state), before]).toEqual([before, expect.stringContaining('"Ann", 1}')]);
    await game.advance(10_000);
    expect(game.lua('VAR.n')).toBe('5');
    await game.advance(200_000);
    expect([game.read(), game.errors()]).toEqual([expect.stringContaining('A tall guard is dead!'), []]);
  });

  it('change for every copy, and keep floor items, TAGs and open doors', async () => {
    const yard = { mobs: ['y-cat'], objects: ['y-sword', 'y-key'], exits: { north: { to: 'y-hall', door: 'gate' } } };
    const game = await play({ rooms: { 'y-yard': yard } });
    for (const line of ['get all', 'drop sword', 'open gate']) await game.ann(line);
    game.lua('room.TAG.x, getmob("cat").TAG.x = 1, 2');
    saveYard(game, {
      rooms: { 'y-yard': { ...yard, name: 'The Court', objects: [...yard.objects, 'y-bag'] } },
      mobs: { 'y-cat': { name: 'a fat cat' } },
    });
    expect(await game.ann('look')).toBe(
      'The Court\nCobbles.\n[Exits: north]\n  A sword is here.\n  A bag is here.\nA fat cat is here.',
    );
    expect(game.lua('{room.TAG.x, getmob("cat").TAG.x}')).toBe('{1, 2}');
  });

  it('never double a repeating timer', async () => {
    const triggers = [{ type: 'random', lua: 'VAR0.n = VAR0.n + 1' }];
    const game = await play();
    for (let edit = 0; edit < 5; edit++)
      saveYard(game, { rooms: { 'y-yard': { desc: `v${edit}`, mobs: ['y-cat'] } }, mobs: { 'y-cat': { triggers } } });
    await game.advance(40_000);
    expect(game.lua('VAR.n')).toBe('10');
    expect(game.world.scheduler.timers.filter(({ label }) => label === 'reset').length).toBe(1);
  });

  it('move players out of a deleted room, and lose nothing if it comes back', async () => {
    const game = await play();
    await game.ann('north');
    game.lua('oload("y-sword") oload("y-bag") room.TAG.x = 1 mload("y-cat", "y-yard").TAG.x = 2');
    await game.ann('drop sword');
    save(game, { 'areas/y.yaml': ONE_ROOM });
    expect(game.read()).toBe('The place you were in is no more.\nThe Yard\n[Exits: None]');
    expect(await game.ann('inventory')).toContain('a bag');
    await game.advance(2000);
    saveYard(game, {});
    expect(game.lua('{getroom("y-hall").contents, getroom("y-hall").TAG.x, getmob("cat").TAG.x}')).toBe(
      '{{object y-sword}, 1, 2}',
    );
    expect(game.errors()).toEqual([]);
  });

  it('wait for the file that they need, and then go live with it', async () => {
    const game = await play();
    expect(saveYard(game, { rooms: { 'y-yard': { exits: { down: 'z-1' } } } }).problems[0].message).toBe(
      'unknown room "z-1"',
    );
    expect(save(game, { 'progs/other.lua': '' }).reloaded).toEqual(['progs/other.lua']);
    expect(game.errors().length).toBe(1);
    expect(save(game, { 'areas/z.yaml': 'zone: z\nrooms: { z-1: { name: Cellar } }' }).reloaded).toEqual([
      'areas/y.yaml',
      'areas/z.yaml',
    ]);
    expect(await game.ann('down')).toContain('Cellar');
  });

  it('re-equip the mobs in the game, and take back only what no player has touched', async () => {
    const guarded = (reset, bag) => ({
      rooms: { 'y-yard': { mobs: [{ mob: 'y-guard', ...reset }], objects: [{ object: 'y-bag', contents: bag }] } },
      objects: { 'y-axe': { name: 'an axe', type: 'weapon' } },
    });
    const game = await play(guarded({ count: 2, equipment: ['y-sword'], inventory: ['y-key'] }, ['y-key']));
    const [guard] = game.world.rooms.get('y-yard').mobs;
    game.lua('oload("y-key")');
    await game.ann('give key guard');
    saveYard(game, guarded({ equipment: ['y-axe'] }, ['y-bread']));
    const { mobs, items } = guard.room;
    expect(mobs.map(({ gid }) => gid)).toEqual([guard.gid]);
    expect(guard.items.map(({ key, worn, touched }) => [key, worn, touched])).toEqual([
      ['y-key', undefined, true],
      ['y-axe', 'wield', false],
    ]);
    expect(items[0].items.map(({ key }) => key)).toEqual(['y-bread']);
  });

  it("change a loaded mob's health, position and gold, and leave it as wounded", async () => {
    const rooms = { 'y-yard': { mobs: ['y-cat'] } };
    const game = await play({ rooms, mobs: { 'y-cat': { hp: '10' } } });
    const [cat] = game.world.rooms.get('y-yard').mobs;
    cat.hp.now = 5;
    saveYard(game, { rooms, mobs: { 'y-cat': { hp: '100', position: 'sleeping', gold: 3 } } });
    expect([cat.hp.now, cat.hp.max, cat.position, cat.gold, cat.room.mobs.length]).toEqual([50, 100, 'sleeping', 3, 1]);
  });

  it('hand a room to another file with all that is in it, and go on being edited meanwhile', async () => {
    const game = await play();
    await game.ann('north');
    game.lua('room.TAG.x = 1');
    const yard = (name) => `zone: y\nrooms:\n  y-yard: { name: ${name}, exits: { north: y-hall } }\n`;
    const hall = '  y-hall: { name: The Hall }\n';
    expect(save(game, { 'areas/z.yaml': `zone: z\nrooms:\n${hall}` }).reloaded).toEqual([]);
    expect(save(game, { 'areas/y.yaml': yard('Court') + hall }).reloaded).toEqual(['areas/y.yaml']);
    expect(save(game, { 'areas/y.yaml': yard('Court') }).problems).toEqual([]);
    expect([game.read(), game.lua('{room.key, room.zone.key, room.TAG.x}')]).toEqual(['', '{"y-hall", "z", 1}']);
  });

  it('can be renamed, but cannot take the start room away', async () => {
    const game = await play();
    expect(save(game, { 'areas/y.yaml': undefined }).problems[0].file).toBe('mudlark.yaml');
    expect(save(game, { 'areas/yard.yaml': yardArea() }).problems).toEqual([]);
    expect(await game.ann('north')).toContain('The Hall');
  });
});

describe('the watcher', () => {
  async function watching(dir) {
    const watcher = await WorldWatcher.start(dir, () => {});
    onTestFinished(() => watcher.close());
    const reported = [];
    watcher.listen((files) => reported.push(...files));
    const next = async (file) => {
      await vi.waitUntil(() => reported.splice(0).includes(file), { timeout: 20_000, interval: 5 });
    };
    return { reported, next };
  }

  it('goes on following a folder that was deleted and restored', async () => {
    const [dir, copy] = [yardWorld({}, { 'deep/go': '1' }), yardWorld({}, { 'deep/go': '2' })];
    const { next } = await watching(dir);
    rmSync(join(dir, 'progs'), { recursive: true });
    cpSync(join(copy, 'progs'), join(dir, 'progs'), { recursive: true });
    await next('progs/deep/go.lua');
    for (const name of ['go', 'new', 'go']) {
      writeFiles(dir, { [`progs/deep/${name}.lua`]: 'again' });
      await next(`progs/deep/${name}.lua`);
    }
  });

  it('sees a file replaced by one of the same date', async () => {
    const dir = yardWorld({}, { go: '1' }, { copy: '2' });
    for (const file of ['progs/go.lua', 'copy']) utimesSync(join(dir, file), 2000, 1000);
    const { next } = await watching(dir);
    renameSync(join(dir, 'copy'), join(dir, 'progs/go.lua'));
    await next('progs/go.lua');
  });

  it('gives a file that has shrunk time to be finished', async () => {
    const dir = yardWorld();
    const { reported, next } = await watching(dir);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    onTestFinished(() => void vi.useRealTimers());
    writeFiles(dir, { 'areas/y.yaml': 'zone: y' });
    while (!vi.getTimerCount()) await new Promise(setImmediate);
    vi.advanceTimersByTime(400);
    expect(reported).toEqual([]);
    await next('areas/y.yaml');
  });
});

it('follows saves on disk, in place, by rename and in new folders', async () => {
  const dir = yardWorld(
    { rooms: { 'y-yard': { triggers: [{ type: 'command', phrase: 'go', prog: 'go' }] } } },
    { go: '' },
  );
  const server = await startServer(dir);
  const ann = await server.connect();
  await ann.login('Ann');
  for (const version of ['one', 'two', 'three']) {
    writeFiles(dir, { 'progs/.go.tmp': `send(ch, "${version}")` });
    renameSync(join(dir, 'progs/.go.tmp'), join(dir, 'progs/go.lua'));
    await server.until('reloaded progs/go.lua');
    expect(await ann.command('go')).toContain(version);
  }
  writeFiles(dir, { 'progs/new/deep.lua': 'send(ch, "deep")', 'progs/go.lua': 'call("deep")' });
  while (!/reloaded.*deep.lua/.test(server.output) || server.output.split('progs/go.lua').length < 5)
    await server.until('reloaded');
  expect(await ann.command('go')).toContain('deep');
});

it('notices the edits that were made between the reading and the watching', async () => {
  const dir = yardWorld({}, { kept: 'return 1', gone: 'return 2' });
  rmSync(join(dir, 'progs/gone.lua'));
  writeFiles(dir, { 'progs/new.lua': 'return 3' });
  const watcher = await WorldWatcher.start(dir, () => {});
  const reports = [];
  watcher.catchUp(['mudlark.yaml', 'areas/y.yaml', 'progs/kept.lua', 'progs/gone.lua'], Date.now() + 60_000);
  watcher.listen((files) => reports.push(files));
  await watcher.close();
  expect(reports).toEqual([['progs/gone.lua', 'progs/new.lua']]);
});
