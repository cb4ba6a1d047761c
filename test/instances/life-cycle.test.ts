import { describe, expect, it } from 'vitest';
import { loadContent } from '../../src/content/load.js';
import { formatProblem } from '../../src/content/problem.js';
import { MemoryStore } from '../../src/storage/store.js';
import { startServer } from '../support/server-process.js';
import { simulate, writeFiles, yardArea, yardWorld } from '../support/world.js';
import { crypt, ENTER, NOTE, playCrypt } from './support.js';

const WHY = 'select(2, createInstance("y-crypt"))';

describe('opening', () => {
  it('gives each owner one copy, which its party finds', async () => {
    const { lua, luaAs, group, as } = await playCrypt();
    await group('Bob');
    await as('Cal')('look');
    const id = lua('createInstance("y-crypt").gid');
    expect(luaAs('bob', WHY)).toBe('Ann has a copy of the crypt already.');
    expect(luaAs('bob', 'setInstance("y-crypt") and instance.gid')).toBe(id);
    expect(luaAs('cal', '{isInstance("y-crypt"), createInstance("y-crypt") ~= nil}')).toBe('{false, true}');
    expect(lua('setInstance("y-crypt") revertInstance() markForDelete()')).toContain('no instance is current');
    expect(lua('createInstance("y-crpyt")')).toMatch(/no instance "y-crpyt".*y-crypt/);
  });

  it('checks the size and levels of the party, and of those who join it later', async () => {
    const { lua, luaAs, group, world } = await playCrypt('', {
      minPlayers: 2,
      maxPlayers: 3,
      minLevel: 2,
      maxLevel: 5,
    });
    const level = (name, value) => Object.assign(world.players.get(name), { level: value });
    expect(lua(WHY)).toBe('The crypt needs a group of 2 or more.');
    await group('Bob');
    level('ann', 6);
    expect(lua(WHY)).toBe('Ann must be level 5 or less for the crypt.');
    level('ann', 5);
    expect(lua(WHY)).toBe('Bob must be level 2 or more for the crypt.');
    level('bob', 2);
    lua(ENTER);
    await group('Cal', 'Dee');
    expect(luaAs('cal', '{setInstance("y-crypt")}')).toBe('{false, "Cal must be level 2 or more for the crypt."}');
    for (const name of ['cal', 'dee']) level(name, 3);
    expect(lua('{addInstancePlayer("Cal"), addInstancePlayer("Dee")}')).toBe(
      '{true, false, "The crypt admits 3 at most."}',
    );
  });

  it('keeps a cooldown across a restart', async () => {
    const [dir, store] = [yardWorld(crypt({ cooldown: 3600 }), { crypt: '' }), new MemoryStore()];
    const before = await simulate(dir, { store });
    before.lua(ENTER);
    await before.advance(2000);
    const { lua, ann, advance } = await simulate(dir, { store, time: before.sim.clock.time + 88_000 });
    expect(lua(WHY)).toBe('Ann cannot enter the crypt again for 58 minutes 30 seconds.');
    expect(await ann('instance')).toBe(
      'You are in no instance.\nThe crypt: you can begin it again in 58 minutes 30 seconds.',
    );
    await advance(3_510_000);
    expect(lua('createInstance("y-crypt") ~= nil')).toBe('true');
  });

  it.each([
    [{ copies: 3 }, {}, 'The crypt is full: its limit is 3 at once. Try again later.'],
    [{}, { instances: 3 }, 'The limit of 3 instances in all is reached. Try again later.'],
    [{}, { instanceRooms: 7 }, 'The limit of 7 rooms in all copies is reached.'],
  ])('refuses a flood at a cap: %j %j', async (template, limits, reason) => {
    const { luaAs, world } = await playCrypt('', template);
    Object.assign(world.settings.limits, limits);
    expect(luaAs('', `for i = 1, 20 do createInstance("y-crypt") end return ${WHY}`)).toBe(reason);
    expect(world.instances.all.size).toBe(3);
  });

  it.each([
    [{ boot: true }, 'needs `shared: true`'],
    [{ entry: 'y-yard' }, 'must be one of `rooms`'],
    [{ exit: 'y-tomb' }, 'must be outside `rooms`'],
    [{ minLevel: 5, maxLevel: 2 }, 'must be at least `minLevel`'],
  ])('is ruled out by a template that makes no sense: %j', (template, message) => {
    expect(
      loadContent(yardWorld(crypt(template), { crypt: '' }))
        .problems.map(formatProblem)
        .join(),
    ).toContain(message);
  });
});

describe('a live copy', () => {
  it('counts down, follows an extension, and answers `instance`', async () => {
    const { lua, ann, read, advance, world } = await playCrypt('', { time: 90 });
    lua(ENTER);
    expect(read()).toContain('[The crypt: 1 minute 30 seconds left]');
    await advance(65_000);
    expect(read()).toBe('[The crypt: 1 minute left]\n[The crypt: 30 seconds left]');
    world.scheduler.timers.find(({ label }) => label === 'instance').start(70_000);
    await advance(10_000);
    expect(read()).toBe('[The crypt: 1 minute 10 seconds left]\n[The crypt: 1 minute left]');
    expect(await ann('instance')).toBe('The crypt: 1 minute left; inside: you.');
    lua('showInstanceTime(false)');
    await advance(59_000);
    expect(read()).toBe('');
  });

  it('ends when it has stood empty, unless a limit will end it', async () => {
    const { lua, ann, advance } = await playCrypt();
    lua(ENTER);
    await advance(700_000);
    await ann('up');
    await advance(599_000);
    expect(lua('isInstance("y-crypt")')).toBe('true');
    await advance(1000);
    expect(lua('{isInstance("y-crypt"), createInstance("y-crypt", 900) ~= nil}')).toBe('{false, true}');
    await advance(899_000);
    expect(lua('isInstance("y-crypt")')).toBe('true');
  });

  it('is empty once its player has logged out, who hears nothing of its end', async () => {
    const { lua, ann, advance, sim, read, world } = await playCrypt('', { idle: 30 });
    lua(ENTER);
    await ann('quit');
    await advance(30_000);
    await sim.player('Ann');
    expect([world.instances.all.size, world.instances.returning.size]).toEqual([0, 0]);
    expect(read()).toMatch(/^Welcome, Ann[^\n]*\n\nThe Hall/);
  });

  it('keeps variables as TAGs, and reads them as Vana does', async () => {
    const { lua } = await playCrypt();
    lua(
      `${ENTER} setInstanceVariable("n", 2.5) instance.TAG.on = true setInstanceVariable("x", 1) deleteInstanceVariable("x")`,
    );
    const get = (...args) => `getInstanceVariable(${args.join(', ')})`;
    const reads = [
      'instance.TAG.n',
      get('"n"'),
      get('"n"', 'type_int'),
      get('"n"', 'type_num'),
      get('"on"', 'type_bool'),
    ];
    expect(lua(`{${reads}}`)).toBe('{2.5, "2.5", 2, 2.5, true}');
    expect(lua(`{${[get('"x"'), `${get('"x"', 'type_int')} == nil`, get('"x"', 'type_bool')]}}`)).toBe(
      '{"", true, false}',
    );
  });

  it('takes more rooms, and respawns mobs and objects apart', async () => {
    const { lua, ann, world } = await playCrypt();
    lua(`${ENTER} purgemob("y-cat") purgeobj("y-bread") respawnInstanceMobs()`);
    expect(await ann('look')).toBe('The Crypt\n[Exits: east up]\nA cat is here.');
    lua('purgemob("y-cat") respawnInstanceReactors("y-crypt")');
    expect(await ann('look')).toBe('The Crypt\n[Exits: east up]\n  A loaf of bread is here.');
    expect(lua('{isInstanceMap("y-yard"), addInstanceMap("y-yard").key, isInstanceMap("y-yard")}')).toBe(
      '{false, "y-yard", true}',
    );
    await ann('up');
    expect(world.rooms.get('y-yard').players).toEqual([]);
  });

  it('lets the run that ends it finish, and no other', async () => {
    const { lua, notes, advance, read } = await playCrypt(`
      function beginInstance() startInstanceFutureTimer("end", 2) wait(3) note("woke") end
      function timerEnd() markForDelete() note(isInstance("y-crypt"), getNumPlayers("y-crypt")) wait(1) note("woke") end`);
    lua(ENTER);
    await advance(9000);
    expect(notes()).toEqual(['false 1']);
    expect(read().match(/has ended/g)).toHaveLength(1);
  });

  it('cannot be ended and begun without end from its exit', async () => {
    const rooms = { 'y-hall': { triggers: [{ type: 'enter', lua: `${ENTER} markForDelete()` }] } };
    const { ann, advance, errors, world } = await playCrypt('', {}, { rooms });
    await ann('north');
    await advance(100);
    expect([errors(), world.instances.all.size]).toEqual([[], 1]);
  });
});

describe('the owning party', () => {
  const ALL_IN =
    'createInstance("y-crypt") for _, p in ipairs(ch.party.members) do addInstancePlayer(p) end moveAllPlayers("y-crypt")';

  it('loses a member who leaves, unless they rejoin in time', async () => {
    const { lua, luaAs, bob, as, group, advance, world } = await playCrypt();
    await group('Bob', 'Cal');
    lua(ALL_IN);
    expect(await bob('group leave')).toContain('Rejoin the group within 30 seconds, or be put out of the crypt.');
    await as('Cal')('group leave');
    await group('Cal');
    await advance(30_000);
    expect([...world.players.values()].map(({ room }) => room.key)).toEqual(['y-crypt', 'y-hall', 'y-crypt']);
    expect([luaAs('bob', 'isInstance("y-crypt")'), lua('getInstancePlayerCount()')]).toEqual(['false', '2']);
  });

  it.each(['group disband', 'quit'])('leaves it to all its members after `%s`', async (command) => {
    const { lua, luaAs, ann, group, advance } = await playCrypt();
    await group('Bob');
    const id = lua('createInstance("y-crypt").gid');
    await ann(command);
    await advance(60_000);
    await ann('look');
    for (const name of ['ann', 'bob']) expect(luaAs(name, 'instance_id("y-crypt")')).toBe(id);
  });
});

describe('a shared instance', () => {
  const FERRY = { shared: true, boot: true, repeat: 60, exit: undefined };
  const save = ({ dir, sim }, files) => {
    writeFiles(dir, files);
    expect(sim.engine.reloader.reload().problems).toEqual([]);
  };

  it('starts at boot on the real rooms, once, and repeats', async () => {
    const { lua, notes, advance, world } = await playCrypt('function timerEnd() note("ding") end', FERRY);
    await advance(180_000);
    expect(notes()).toEqual(['ding', 'ding', 'ding']);
    expect([lua(WHY), world.rooms.get('y-crypt').instance.key]).toEqual(['The crypt is under way already.', 'y-crypt']);
  });

  it.each([
    [true, ['y-cat']],
    [false, ['y-guard']],
  ])('resets its rooms when it ends: %s', async (resets, mobs) => {
    const { lua, world } = await playCrypt('', { shared: true });
    lua(ENTER);
    lua(`purgemob("y-cat") mload("y-guard") setInstanceReset(${resets}) markForDelete()`);
    expect(world.rooms.get('y-crypt').mobs.map(({ key }) => key)).toEqual(mobs);
    expect(lua('room.key')).toBe('y-hall');
  });

  it("passes its players to the next, as Vana's boats do", async () => {
    const trip = { shared: true, rooms: ['y-hall'], prog: 'trip' };
    const { ann, lua, advance, notes } = await playCrypt(
      `function changeMap(id, to) if isInstanceMap(to) then addInstancePlayer(id) else removeInstancePlayer(id) end end
       function timerEnd() createInstance("y-trip", 10, true) passPlayersBetweenInstances("y-hall") end`,
      FERRY,
      { instances: { 'y-trip': trip } },
      {
        trip: `${NOTE} function changeMap(id) addInstancePlayer(id) end function timerEnd() moveAllPlayers("y-yard") note("docked") end`,
      },
    );
    lua('movechar(ch, "y-crypt")');
    await advance(60_000);
    expect(await ann('instance')).toBe('Y-trip: 10 seconds left; inside: you.');
    await advance(10_000);
    expect([lua('room.key'), notes()]).toEqual(['y-yard', ['docked']]);
  });

  it('follows a changed prog or template, and leaves nothing of the old one', async () => {
    const ring = (text) =>
      `${NOTE} function timerEnd() note("${text}") end function beginInstance() wait(100) note("${text} woke") end`;
    const game = await playCrypt(ring('old'), FERRY);
    save(game, { 'progs/crypt.lua': ring('new') });
    await game.advance(59_000);
    save(game, { 'progs/other.lua': '' });
    await game.advance(41_000);
    expect(game.notes()).toEqual(['new', 'new woke']);
    save(game, { 'areas/y.yaml': yardArea(crypt({ ...FERRY, repeat: 10 })) });
    await game.advance(20_000);
    expect(game.notes()).toEqual(['new', 'new']);
    save(game, { 'areas/y.yaml': yardArea({ rooms: crypt().rooms }) });
    await game.advance(200_000);
    expect([game.notes(), game.world.instances.all.size, game.sim.engine.scripting.waiting.size]).toEqual([[], 0, 0]);
  });

  it('differs from a copy, which keeps its prog, and ends if it loses a room', async () => {
    const game = await playCrypt('function changeMap() note("old") end');
    game.lua(ENTER);
    save(game, { 'progs/crypt.lua': '' });
    await game.ann('east');
    expect(game.notes()).toEqual(['old']);
    const instances = { 'y-crypt': { rooms: ['y-crypt'], exit: 'y-hall' } };
    save(game, { 'areas/y.yaml': yardArea({ rooms: { 'y-crypt': { name: 'The Crypt' } }, instances }) });
    expect(game.read()).toMatch(/^The crypt has ended, as it is being rebuilt.\nThe Hall/);
  });
});

it("answers to eAthena's names", async () => {
  const { lua, luaAs, group, read, advance } = await playCrypt();
  await group('Bob');
  expect(
    lua('{instance_check_party(ch.party.gid, 2), instance_check_party(ch, 3), instance_check_party(ch, 1, 2)}'),
  ).toBe('{true, false, false}');
  expect(lua('{has_instance("y-tomb") == nil, instance_id(), (instance_create("y-crypt", 99999))}')).toBe(
    '{true, -1, -2}',
  );
  const id = luaAs('', 'instance_create("y-crypt", "Ann")');
  expect(lua('{(instance_create("y-crypt", ch.party)), (instance_create("y-crypt", ch, 3))}')).toBe('{-4, -1}');
  lua(`movechar(ch, has_instance("y-tomb")) instance_attach(${id}) addInstancePlayer("Bob")`);
  expect(
    luaAs('', `{instance_warpall("y-crypt", 5, 5, ${id}), instance_npcname("y-cat", ${id}).room.instance.gid}`),
  ).toBe(`{2, ${id}}`);
  read();
  luaAs('', `instance_announce(${id}, "Run!", 0) instance_set_timeout(20, 0, ${id})`);
  expect(read()).toBe('Run!\n[The crypt: 20 seconds left]');
  lua('instance_set_timeout(0, 0)');
  await advance(30_000);
  expect(luaAs('', `{instance_destroy(${id}), instance_destroy(${id})}`)).toBe('{true, false}');
  expect(lua('room.key')).toBe('y-hall');
});

it('lets the server stop cleanly, and puts players at the exit afterwards', async () => {
  const rooms = { 'y-yard': { triggers: [{ type: 'command', phrase: 'delve', lua: ENTER }] } };
  const dir = yardWorld(crypt({ time: 600 }, { rooms }), { crypt: 'function beginInstance() wait(500) end' });
  const server = await startServer(dir);
  const ann = await server.connect();
  await ann.login('Ann');
  expect(await ann.command('delve')).toContain('10 minutes left');
  expect(await server.kill()).toBe(0);
  expect(await (await (await startServer(dir)).connect()).login('Ann')).toContain('The Hall');
});
