import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { enterGame } from '../../src/server/login.js';
import { nameAt, pathOf } from '../../src/storage/records.js';
import { MemoryStore } from '../../src/storage/store.js';
import { Slice } from '../../src/world/slice.js';
import { startServer } from '../support/server-process.js';
import { simulate, writeFiles, yardWorld } from '../support/world.js';
import { faultyDisk, filesIn, openStore } from './support.js';

const [ANN, BOB] = ['characters/character-ann.json', 'characters/character-bob.json'];

async function start(dir, options = {}, time?: number) {
  const store = await openStore(join(dir, 'saves'), options);
  onTestFinished(() => store.close());
  return { ...(await simulate(dir, { store, time })), store };
}

/** A stopped world in which Ann and Bob each have a sword, and the yard has a TAG. */
async function savedWorld() {
  const dir = yardWorld();
  const { lua, bob, sim } = await start(dir);
  await bob('look');
  lua('oload("y-sword") give(oload("y-sword"), "bob") room.TAG.r = 1 VAR.v = 2');
  await sim.sessions.stop();
  return { dir, saves: join(dir, 'saves') };
}

it('a full disk keeps the last good save, alerts the admins, and recovers', async () => {
  let isFull = false;
  const { dir, saves } = await savedWorld();
  const disk = faultyDisk((step) => isFull && step === 'write' && 'before');
  const { ann, bob, lua, read, world, store, errors, advance, sim } = await start(dir, { disk });
  await bob('look');
  world.players.get('bob').role = 'admin';
  await ann('save');
  await store.close();
  const good = filesIn(saves);
  isFull = true;
  lua('ch.gold = 5');
  for (let tries = 0; tries < 2; tries++) expect(await ann('save')).toMatch(/^The save failed/);
  expect(read('Bob')).toMatch(/^\[Saves\] Saving fails.*no space left on device$/);
  expect(errors()).toEqual([expect.stringContaining('ENOSPC')]);
  expect(filesIn(saves)).toEqual(good);
  await bob('quit');
  await sim.player('Bob');
  expect(read('Bob')).toContain('[Saves] Saving fails');

  isFull = false;
  await advance(500);
  await expect.poll(() => read('Bob'), { timeout: 30_000 }).toContain('Saving works again');
  await store.close();
  expect((await start(dir)).lua('ch.gold')).toBe('5');
});

describe('a damaged document', () => {
  const edited = (fields) => (text) => JSON.stringify({ ...JSON.parse(text), ...fields });
  const nested = `${'[{"key":"y-bag","name":"","items":'.repeat(20_000)}[]${'}]'.repeat(20_000)}`;

  it.each([
    ['cut short', BOB, (text) => text.slice(0, 50)],
    ['empty', BOB, () => ''],
    ['a copy of another', BOB, edited({ name: 'Ann' })],
    ['too rich', BOB, edited({ gold: 1e15 })],
    ['past a TAG limit', BOB, edited({ tags: [['k'.repeat(200), 1]] })],
    ['of a wrong type', BOB, edited({ items: [{ key: 'y-bag', name: '', altered: { flags: 5 } }] })],
    ['nested without end', BOB, () => `{"format":1,"name":"Bob","account":"Bob","items":${nested}}`],
    ['an account', 'accounts/account-bob.json', () => 'null'],
  ])('that is %s is set aside, and keeps its name taken until it is mended', async (_, path, damage) => {
    const { dir, saves } = await savedWorld();
    const sound = readFileSync(join(saves, path), 'utf8');
    writeFiles(saves, { [path]: damage(sound) });
    for (let run = 0; run < 2; run++) {
      const { ann, bob, sim } = await start(dir);
      const { roster } = sim.engine;
      const tries = await Promise.allSettled([roster.passwordHashOf('Bob'), roster.passwordHashOf('Bob')]);
      for (const { reason } of tries) expect(reason.message).toContain(`set aside as saves/${path}.damaged`);
      expect(await roster.create('Bob', { passwordHash: '' }).catch(() => false)).toBe(false);
      expect(await ann('inventory')).toContain('a sword');
      if (run) {
        writeFiles(saves, { [path]: `\uFEFF${sound}\r\n` });
        expect(await bob('inventory')).toContain('a sword');
      }
      await sim.sessions.stop();
    }
    const asides = Object.entries(filesIn(saves)).filter(([file]) => file.includes('.damaged'));
    expect(asides).toEqual([[`${path}.damaged`, damage(sound)]]);
  });

  it('that fails halfway into the world is not saved over', async () => {
    const { dir, saves } = await savedWorld();
    const damaged = edited({ affects: [{ name: 'odd', left: 5 }] })(filesIn(saves)[BOB]);
    writeFiles(saves, { [BOB]: damaged });
    const { sim, world } = await start(dir);
    await expect(sim.engine.roster.enter('Bob', () => {})).rejects.toThrow(`${BOB} is damaged`);
    expect([...world.players.keys()]).toEqual(['ann']);
    await sim.sessions.stop();
    expect(filesIn(saves)[BOB]).toBe(damaged);
  });

  it.each([
    ['world.json', '{1, 1, false}'],
    ['zones/zone-y.json', '{1, false, 2}'],
    ['slices/slice-bans.json', '{1, 1, 2}'],
  ])('at %s costs only what it held, each time', async (path, left) => {
    const { dir, saves } = await savedWorld();
    for (const damage of ['first', 'second']) {
      writeFiles(saves, { [path]: damage });
      const { lua, errors, sim } = await start(dir);
      expect(errors()).toEqual([expect.stringContaining(`saves/${path} is damaged`)]);
      expect(lua('{#ch.inventory, room.TAG.r or false, VAR.v or false}')).toBe(left);
      await sim.sessions.stop();
    }
    expect(filesIn(saves)).toMatchObject({ [`${path}.damaged`]: 'first', [`${path}.damaged-2`]: 'second' });
  });

  it('is told from one that is newer or cannot be read, which stays where it is', async () => {
    const { dir, saves } = await savedWorld();
    rmSync(join(saves, ANN));
    mkdirSync(join(saves, ANN));
    writeFiles(saves, { [BOB]: '{"format":99}' });
    const server = await startServer(dir);
    const client = await server.connect();
    for (const name of ['Ann', 'Bob']) {
      client.send(name);
      await client.until(`${name} cannot be loaded`);
    }
    await server.until(/Ann cannot log in.*EISDIR.*Bob cannot log in.*newer format 99/s);
    expect(await server.kill()).toBe(0);
    expect(filesIn(join(saves, 'characters'))).toEqual({ 'character-bob.json': '{"format":99}' });
  });
});

it('a commit while a character is still loading leaves what they carry', async () => {
  const [dir, store] = [yardWorld(), new MemoryStore()];
  const { bob, ann, lua, sim } = await simulate(dir, { store });
  await bob('look');
  lua('give(oload("y-sword"), "bob")');
  await bob('quit');
  const read = store.read.bind(store);
  const seen = [];
  store.read = async (path) => {
    await sim.engine.saves.commit();
    seen.push(store.documents.get(BOB));
    return read(path);
  };
  await sim.sessions.open(99, 'simulation', (session) => enterGame(session, 'Bob')).settled();
  await ann('save');
  expect([...seen, store.documents.get(BOB)]).toEqual(Array(3).fill(expect.stringContaining('y-sword')));
});

it('a saved timer keeps its due time through restarts', async () => {
  const dir = yardWorld({}, { ring: 'VAR.rung = (VAR.rung or 0) + 1' });
  let game = await start(dir);
  const due = game.world.clock.now() + 3_600_000;
  game.lua('addtimer(3600000, "ring") detachrid() addtimer(3600000, "ring")');
  for (const time of [due - 2_000_000, due - 1000]) {
    await game.sim.sessions.stop();
    game = await start(dir, {}, time);
  }
  await game.advance(999);
  expect(game.lua('VAR.rung or 0')).toBe('0');
  await game.advance(1);
  expect(game.lua('VAR.rung')).toBe('2');
  await game.sim.sessions.stop();
});

it('a slice that changes in place on something in a room is saved', async () => {
  const [dir, store] = [yardWorld(), new MemoryStore()];
  const counter = new Slice('counter', () => ({ count: 0 }));
  for (let run = 0; run < 2; run++) {
    const { world, lua, ann } = await simulate(dir, { store });
    if (!run) lua('mload("y-cat")');
    for (let step = 1; step <= 2; step++) {
      counter.edit(world.startRoom.mobs[0]).count++;
      await ann('save');
      expect(store.documents.get('zones/zone-y.json')).toContain(`"count":${2 * run + step}`);
    }
  }
});

describe('names', () => {
  const ODD = ['con', 'constructor', '__proto__', '../x', 'a\\b', 'a:b', "it's (*)!~", 'nul.', '%41', 'a+b', 'é', '😀'];

  it.each(ODD)('%s has a plain file of its own', (name) => {
    expect(pathOf('zone', name)).toMatch(/^zones\/zone-[\w%-]+\.json$/);
    expect(nameAt('zone', pathOf('zone', name))).toBe(name);
    expect(nameAt('slice', pathOf('slice', name.toUpperCase()))).toBe(name.toUpperCase());
  });

  it('of players, zones and TAGs come back as they were', async () => {
    const zones = ['con', 'constructor', '__proto__', 'MixedCase'];
    const areas = zones.map((key, at) => [`areas/z${at}.yaml`, `zone: ${key}\nrooms: { ${key}-1: { name: Odd } }`]);
    const dir = yardWorld({}, {}, Object.fromEntries(areas));
    const players = ['Con', 'Nul', 'Constructor', 'Prototype', 'Tostring'];
    const holders = (world) => [
      world.vars,
      ...zones.flatMap((key) => {
        const room = world.rooms.get(`${key}-1`) ?? world.rooms.get(`${key.toLowerCase()}-1`);
        return [room.tags, room.zone.tags];
      }),
      ...players.map((name) => world.players.get(name.toLowerCase())).flatMap((each) => [each.tags, each.account.tags]),
    ];
    for (const isFirst of [true, false]) {
      const { sim, world, errors } = await start(dir);
      for (const name of players) await sim.player(name);
      for (const [at, tags] of holders(world).entries()) {
        if (isFirst) for (const key of ODD) tags.set(key, `${at} ${key}`);
        expect(ODD.map((key) => tags.get(key))).toEqual(ODD.map((key) => `${at} ${key}`));
      }
      expect(errors()).toEqual([]);
      await sim.sessions.stop();
    }
  });
});
