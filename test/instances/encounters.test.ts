import { describe, expect, it } from 'vitest';
import { filesOf } from '../support/manual.js';
import { runCli, tempDir } from '../support/server-process.js';
import { play, simulate, writeFiles, yardWorld } from '../support/world.js';
import { ENTER, playCrypt } from './support.js';

const AREA = {
  rooms: {
    'y-crypt': { name: 'The Crypt', coords: [0, 0], objects: ['y-lever'], exits: { east: 'y-tomb' } },
    'y-tomb': { name: 'The Tomb', coords: [5, 0], exits: { west: 'y-crypt' } },
  },
  objects: { 'y-lever': { name: 'a lever', flags: ['notake'], useTime: 3 } },
  packages: { pests: { mobs: [{ mob: 'y-cat', weight: 9 }, 'y-guard'] } },
  spawns: {
    one: { room: 'y-tomb', mob: 'y-cat' },
    few: { room: 'y-crypt', package: 'pests', count: 5 },
    many: { room: 'y-crypt', package: 'pests', count: 100 },
  },
};

async function inside(prog = '') {
  const game = await playCrypt(prog, {}, AREA);
  game.lua(ENTER);
  game.read();
  return game;
}

describe('spawn points', () => {
  it("load into the run's own copy, where counting and scanning stay", async () => {
    const { lua, luaAs, bob } = await inside('location("east", 4, -1, 9, 1) location_br("west", 0, 0, 1)');
    await bob('look');
    luaAs('bob', `${ENTER} spawn("one") spawn("one")`);
    expect(lua('{ spawn("one") == get_npc_id("y-cat"), countalive("y-cat"), get_npc_id("y-guard") }')).toBe(
      '{true, 1, 0}',
    );
    expect(lua('{ #scan_npc_cid("east"), #scan_npc_cid("west"), get_cdef(scan_npc_cid("east")[1]) }')).toBe(
      '{1, 0, "y-cat"}',
    );
    expect(
      lua('location("both", { "y-crypt", "y-tomb" }) spawn_at("many", "y-cat") return #scan_npc_cid("both")'),
    ).toBe('101');
    expect(lua('scan_npc_cid("eats")')).toContain('there is no location "eats"; did you mean "east"?');
  });

  it('do not count, scan or target a disabled mob', async () => {
    const { lua } = await inside('location("all", 0, 0, 5, 0)');
    lua('spawn("one") set_target(mload("y-guard"), getmob("y-cat"))');
    const census =
      '{ countalive("y-cat"), get_npc_id("y-cat") > 0, #scan_npc_cid("all"), get_target(getmob("y-guard")) > 0 }';
    lua('disablenpc("y-cat")');
    expect(lua(census)).toBe('{0, false, 1, false}');
    lua('enablenpc("y-cat")');
    expect(lua(census)).toBe('{1, true, 2, true}');
  });

  it('choose by weight', async () => {
    const { lua } = await inside();
    const cats = Number(lua('spawn_at("many", 0) return countalive("y-cat")'));
    expect([cats > 75, Number(lua('countalive("y-guard")'))]).toEqual([true, 100 - cats]);
  });

  it("call a package's kill handler in place of the mob's, once for each kill", async () => {
    const { lua, notes, gid } = await inside(`
      onKill({ "y-cat", "y-guard" }, function(key, cid, killer) note(key, cid == ARGO.gid, killer, countalive(key)) end)
      onKill("pests", function() note("pest") end)`);
    lua('spawn("one") damage(getmob("y-cat"), 999)');
    expect(notes()).toEqual([`y-cat true ${gid('ann')} 0`]);
    lua('spawn("few") damage("all", 999, 999, LP_MOBONLY)');
    expect(notes()).toEqual(Array(5).fill('pest'));
  });

  it('are checked', async () => {
    const area = { spawns: { one: { room: 'y-yard', package: 'nests' } }, packages: { pests: { mobs: 'y-cat' } } };
    const { stdout } = await runCli([
      'check',
      '--world',
      yardWorld(area, { a: 'spawn("onr") if has_target() then end' }),
    ]);
    expect(stdout).toContain('unknown package "nests"');
    expect(stdout).toContain('unknown spawn "onr"');
    expect(stdout).toContain('has_target returns 1 or 0, and in Lua 0 is true');
  });
});

describe('an object that takes time to use', () => {
  const LABELS = ['onUse', 'onUseHalt', 'onUseFinish']
    .map((label) => `${label}("y-lever", function() note("${label}", ch.name) end)`)
    .join(' ');

  it('finishes in its time, for one player at once', async () => {
    const { ann, bob, world, advance, notes, read } = await inside(LABELS);
    await bob('look');
    world.players.get('bob').placeIn(world.players.get('ann').room);
    expect(await ann('use lever')).toBe('You begin to use a lever.');
    expect(await bob('use lever')).toBe('You cannot use a lever while Ann is using it.');
    await advance(3000);
    expect([read(), notes()]).toEqual(['You finish using a lever.', ['onUse Ann', 'onUseFinish Ann']]);
  });

  it.each([
    ['moving', 'mdo("east")'],
    ['a wound', 'damage(ch, 1)'],
    ['stop', 'mdo("stop")'],
    ['its loss', 'purgeobj("y-lever")'],
  ])('is broken off by %s', async (_, code) => {
    const { ann, lua, advance, notes, errors } = await inside(LABELS);
    await ann('use lever');
    lua(code);
    await advance(5000);
    expect([notes(), errors()]).toEqual([['onUse Ann', 'onUseHalt Ann'], []]);
  });

  it('does what its type suggests when no prog has a use for it', async () => {
    const { ann } = await play({ rooms: { 'y-yard': { objects: ['y-sword', 'y-key', 'y-bag'] } } });
    await ann('get all');
    expect([await ann('use sword'), await ann('use bag'), await ann('use key')]).toEqual([
      'You wield a sword.',
      'A bag is empty.',
      'You cannot think of a way to use a brass key.',
    ]);
  });
});

describe('creature AI', () => {
  const SPELLS = {
    jab: { target: 'enemy', damage: '1', lag: 1, willCharges: 1, mana: 2 },
    blast: { target: 'enemies', damage: '5', lag: 0, willCharges: -2, cooldown: 30, cooldownGroup: 'big' },
    ward: { lag: 0, group: 'wards', affect: { stats: { str: 2 } } },
    aegis: { lag: 0, time: 3, group: 'wards', tier: 2, affect: { stats: { str: 5 } } },
  };
  const world = (ai, rooms = {}) =>
    play(
      {
        rooms: { 'y-yard': { mobs: ['y-guard'] }, ...rooms },
        mobs: { 'y-guard': { ai: 'mind', damage: '0' } },
        spells: SPELLS,
      },
      { mind: ai },
    );

  it('loops with globals of its own, and has entry points beside the loop or in place of it', async () => {
    const { lua, advance, read } = await world(
      'n = 0 function tell(word) say(n .. (word or "")) end while true do n = n + 1 wait(1) end',
    );
    await advance(2500);
    lua('aiscript_call(get_npc_id("y-guard"), "tell", "!") ai_script_jump(mload("y-guard"), "tell")');
    await advance(1000);
    lua('ai_script_jump(get_npc_id("y-guard"), "tell", true)');
    await advance(5000);
    lua('ai_script_jump(get_npc_id("y-guard"), "tell")');
    expect(read().match(/'.*'/g)).toEqual(["'3!'", "'1'", "'4'", "'4'"]);
    expect(lua('ai_script_jump(get_npc_id("y-guard"), "nope")')).toContain('has no function "nope"');
    expect(lua('ai_script_jump(999999, "tell")')).toBe('false');
  });

  it('ends with its mob, begins again when edited, and sleeps with its zone', async () => {
    const { dir, sim, lua, ann, advance, read, world: w } = await world('while true do wait(1) end');
    const { waiting } = sim.engine.scripting;
    await advance(10);
    writeFiles(dir, { 'progs/mind.lua': 'say("new") while true do wait(1) end' });
    sim.engine.reloader.reload();
    await advance(10);
    expect([read(), waiting.size]).toEqual(["A guard says 'new'", 1]);
    lua('mload("y-guard") purgemob(getmob("y-guard"))');
    await advance(10);
    expect(waiting.size).toBe(1);
    await ann('quit');
    await advance(400_000);
    expect([w.players.size, waiting.size]).toEqual([0, 0]);
    await sim.player('Bob');
    await advance(10);
    expect(waiting.size).toBe(1);
  });

  it('waits its turn to use abilities, builds charges and spends them', async () => {
    const { lua, advance, errors } = await world(`
      set_target(self, getmob("ann") or randchar())
      local _, why = use("blast")
      local since, will = set_elapsed_time(), getwill()
      use("jab") use("jab")
      VAR.mid = { why, getwillcharge(), will > getwill(), is_busy(), time_offset(since), is_target_enemy() }
      use("blast")
      VAR.last = { getwillcharge(), getcooldown("big"), getcooldown("jab") }`);
    await advance(3000);
    expect(lua('VAR.mid')).toBe('{"You have not built up enough will charges.", 2, true, 1, 1000, 1}');
    expect([lua('VAR.last'), errors()]).toEqual(['{0, 1, 0}', []]);
  });

  it('does not spin on an ability that is not ready', async () => {
    const { advance, errors } = await world('while true do use("blast") end');
    await advance(10_000);
    expect(errors()).toEqual([]);
  });

  it('keeps the highest tier of a group, and dispels by sign', async () => {
    const { lua, advance } = await world(`
      local base = get_property("strength")
      use("ward") local first = get_buff_tier("wards")
      use("aegis") use("ward")
      set_target(self, self)
      VAR.seen = { first, get_target_buff_tier("wards"), get_target_property("str") - base,
        dispel_target_property("str", -1), dispel_target_property("str", 1), get_buff_tier("wards") }`);
    await advance(4000);
    expect(lua('VAR.seen')).toBe('{1, 2, 5, 0, 1, 0}');
  });

  it('measures in steps, and aims at the room of its target', async () => {
    const { ann, lua, advance, read } = await world(`
      use("jab", randchar()) use("jab") set_target(self, randchar()) peace() wait(3)
      VAR.seen = { get_target_range(), target_in_range(0), target_in_range(1), count_enemy_near(0), count_enemy_at(0), (use("jab")) }
      set_gtae() use("blast")`);
    await advance(1500);
    await ann('north');
    await advance(3000);
    expect(lua('VAR.seen')).toBe('{1, 0, 1, 0, 1, false}');
    expect(read()).toContain("A guard's blast wounds you. [5]");
  });

  it('walks the shortest way through doors, at its own speed', async () => {
    const { lua, advance } = await world('set_speed(200)', {
      'y-hall': { exits: { east: { to: 'y-far', door: 'gate' }, up: { to: 'y-loft', state: 'locked' } } },
      'y-far': { name: 'Far', coords: [3, 4] },
      'y-loft': { name: 'Loft' },
    });
    await advance(10);
    const where = () => lua('getmob("y-guard").roomkey');
    expect(
      lua('local id = find_cdef("y-guard") return { order_walk(id, "y-loft"), order_walk(id, 3, 4), get_speed(id) }'),
    ).toBe('{false, true, 200}');
    await advance(1000);
    expect(where()).toBe('y-hall');
    await advance(1000);
    expect(where()).toBe('y-far');
  });

  it('sends sounds as GMCP, and effects as text', async () => {
    const {
      world: w,
      advance,
      read,
    } = await world('set_target(self, randchar()) visual_effect_t("$n glares at $N.") play_sound("Pack|Roar.ogg")');
    const sent = [];
    w.players.get('ann').link.gmcp = (...message) => sent.push(message);
    await advance(10);
    expect(read()).toBe('A guard glares at Ann.');
    expect(sent).toContainEqual(['Client.Media.Play', { name: 'Pack/Roar.ogg', type: 'sound' }]);
  });
});

it('has an example in the manual that passes `check` and plays through', async () => {
  const dir = writeFiles(tempDir(), { ...filesOf('encounters'), 'mudlark.yaml': 'start: vault-door' });
  expect((await runCli(['check', '--json', '--world', dir])).stdout.trim()).toBe('[]');
  const { ann, lua, advance, read, errors } = await simulate(dir);
  await ann('descend');
  await ann('use winch');
  await advance(5000);
  lua('damage("all", 99, 99, LP_MOBONLY)');
  await advance(2000);
  expect(read()).toMatch(/Something heavy is coming.*The keeper arrives from the east/s);
  lua('damage("vault-keeper", 60)');
  await advance(2000);
  expect(read()).toContain('The keeper rattles a ring of keys.\n[Instance] The vault: Wings stir overhead.');
  expect([lua('countalive("vault-bat")'), errors()]).toEqual(['2', []]);
});
