import { describe, expect, it } from 'vitest';
import { MemoryStore } from '../../src/storage/store.js';
import { play, playProg, simulate, yardWorld } from '../support/world.js';

const on = (type, lua, more = {}) => ({ type, lua, ...more });
const withCat = (cat = {}, { yard = {}, ...area } = {}) => ({
  ...area,
  rooms: { 'y-yard': { mobs: ['y-cat'], ...yard }, ...area.rooms },
  mobs: { 'y-cat': { damage: '1', ...cat }, ...area.mobs },
});
const TOUGH = { hp: '10000', damage: '0d0', hitroll: -99 };
const DEADLY = { hp: '10000', damage: '99', hitroll: 99 };

describe('a fight', () => {
  it('runs in rounds to a corpse, loot and experience', async () => {
    const { ann, advance, read, lua } = await play(
      withCat({ gold: 7 }, { yard: { mobs: [{ mob: 'y-cat', inventory: ['y-key'] }] } }),
    );
    expect(await ann('k cat')).toMatch(/^Your punch (misses|\w+) a cat/);
    expect(await ann('north')).toBe('You cannot walk away from a fight; try to flee.');
    expect(await ann('quit')).toBe('You cannot quit in a fight.');
    await advance(40_000);
    expect(read()).toMatch(/A cat is dead!\nYou gain 100 experience.$/);
    expect(await ann('get all corpse')).toBe(
      'You get a brass key from the corpse of a cat.\nYou get 7 gold coins from the corpse of a cat.',
    );
    await ann('put key corpse');
    await advance(300_000);
    expect(read()).toBe('The corpse of a cat rots away.');
    expect(lua('{room.contents, ch.mobkills, ch.position, ch.hppct}')).toBe('{{object y-key}, 1, "standing", 100}');
  });

  it('gives no extra blows for changing foes', async () => {
    const { ann } = await play(withCat(TOUGH, { yard: { mobs: ['y-cat', 'y-cat'] } }));
    await ann('kill cat');
    expect(await ann('kill 2.cat')).toBe('You turn on a cat.');
  });

  it('can be fled, and wimpy flees by itself', async () => {
    const { ann, advance, lua } = await play(withCat({ ...TOUGH, damage: '1', hitroll: 99 }));
    await ann('wimpy 10');
    await ann('kill cat');
    await advance(60_000);
    expect(lua('{room.key, ch.fighting == nil, getmob("cat").fighting == nil, ch.deaths}')).toBe(
      '{"y-hall", true, true, 0}',
    );
  });

  it('leaves a mob in its default position', async () => {
    const { ann, advance, lua } = await play(withCat({ ...TOUGH, position: 'resting' }));
    await ann('kill cat');
    lua('peace()');
    await advance(2000);
    expect(lua('getmob("cat").position')).toBe('resting');
  });

  it('is forbidden in safe rooms, and between players when pvp is off', async () => {
    const { ann, bob, world } = await play(withCat({}, { yard: { flags: ['safe'] } }));
    expect(await ann('kill cat')).toBe('You cannot fight here.');
    for (const player of [ann, bob]) await player('north');
    expect(await ann('kill b')).toBe('To attack a player, type their whole name.');
    world.settings.pvp = false;
    expect(await ann('kill bob')).toBe('You cannot attack other players here.');
  });

  it('is started by aggressive mobs, and joined by their faction', async () => {
    const { advance, lua } = await play(
      withCat(
        { ...TOUGH, flags: ['aggressive'], faction: 'a' },
        { yard: { mobs: ['y-cat', 'y-guard'] }, mobs: { 'y-guard': { ...TOUGH, faction: 'a' } } },
      ),
    );
    await advance(6000);
    expect(lua('{getmob("cat").fighting, getmob("guard").fighting}')).toBe('{player Ann, player Ann}');
  });

  it('fires kill, fight, hpcnt, surrender and death', async () => {
    const note = (type, phrase = undefined) => on(type, `VAR0.${type} = VAR0.${type} + 1 VAR.by = ch.name`, { phrase });
    const triggers = [
      note('kill'),
      note('fight'),
      note('hpcnt', 50),
      note('surrender'),
      on('death', 'VAR.corpse = objhere("corpse") oload("y-key")'),
    ];
    const { ann, advance, lua } = await play(withCat({ ...TOUGH, triggers }));
    await ann('kill cat');
    await advance(4000);
    lua('damage(getmob("cat"), 6000, 6000)');
    await advance(2000);
    await ann('surrender');
    await advance(4000);
    lua('damage("cat", 9999)');
    expect(lua('{VAR.kill, VAR.fight, VAR.hpcnt, VAR.surrender, VAR.by, VAR.corpse, room.contents[1].contents}')).toBe(
      '{1, 3, 1, 1, "Ann", false, {object y-key}}',
    );
  });

  it.each([
    'purgemob(self)',
    'damage(self, 99999)',
    'movechar(ch, "y-hall")',
    'rgoto("y-hall")',
    'damage(ch, 999)',
    'peace()',
  ])('survives a prog that does %s in it', async (code) => {
    for (const type of ['kill', 'fight', 'death', 'act']) {
      const { ann, advance, errors } = await play(
        withCat({ triggers: [on(type, `if not TEMPTAG.done then TEMPTAG.done = true ${code} end`)] }),
      );
      await ann('kill cat');
      await advance(60_000);
      expect(errors()).toEqual([]);
    }
  });
});

describe('defences', () => {
  it.each([
    [{}, 60],
    [{ immune: ['fire'] }, 0],
    [{ immune: ['allmagic'] }, 0],
    [{ immune: ['allphysical'] }, 60],
    [{ resist: ['fire'] }, 40],
    [{ vulnerable: ['fire'] }, 90],
    [{ affects: ['sanctuary'] }, 30],
    [{ flags: ['nodamage'] }, 0],
  ])('%j leave %i of 60 fire damage', async (cat, lost) => {
    const { lua } = await play(withCat({ ...TOUGH, ...cat }));
    expect(lua('damage("cat", 60, 60, 0, "fire") return 10000 - getmob("cat").hp')).toBe(String(lost));
  });

  it('come from equipment only while it is worn', async () => {
    const { ann, lua } = await play();
    lua(
      'local sword = oload("y-sword") addstats(sword, "hp", 30) addstats(sword, "random", 4) objresists(sword, FOCUS_ALLMAGIC, 50)',
    );
    const sheet = '{ch.maxhp, ch.str + ch.int + ch.wis + ch.dex + ch.con + ch.luck}';
    expect(lua(sheet)).toBe('{20, 83}');
    await ann('wield sword');
    expect(lua(sheet)).toBe('{50, 87}');
    expect(
      lua(
        'damage(ch, 10, 10, 0, "cold") return {ch.hp, objresists(ch.equipment[1], FOCUS_COLD), objresists(ch.equipment[1], "bash")}',
      ),
    ).toBe('{15, 50, 0}');
  });
});

describe("a player's death", () => {
  it('leaves a corpse that is saved, and theirs alone', async () => {
    const [dir, store] = [
      yardWorld({ rooms: { 'y-hall': { mobs: ['y-cat'] } }, mobs: { 'y-cat': DEADLY } }),
      new MemoryStore(),
    ];
    const before = await simulate(dir, { store });
    before.lua('oload("y-sword") ch.gold = 5');
    await before.ann('north');
    await before.ann('kill cat');
    await before.advance(20_000);
    expect(before.read()).toMatch(/You have been killed!.*The Yard/s);
    const { ann, bob, lua, advance } = await simulate(dir, { store });
    await advance(86_400_000);
    await bob('north');
    expect(await bob('get sword corpse')).toContain('belongs to someone else');
    await ann('north');
    await ann('get all corpse');
    expect(lua('{ch.inventory, ch.gold, room.contents}')).toBe('{{object y-sword}, 5, {}}');
  });
});

describe('growing', () => {
  const school = withCat({ flags: ['trainer', 'teacher'] });

  it('levels up, trains and practises', async () => {
    const { ann, lua, read } = await play(school);
    expect(await ann('class th')).toBe('Your class is now thief.');
    await ann('race elf');
    lua('giveexp(ch, 1100)');
    expect(read()).toMatch(/level 2!.*level 3!/s);
    expect(await ann('class mage')).toBe('You cannot change your class after level 1.');
    expect(await ann('train dex')).toBe('You train your dex.');
    expect(await ann('practice back')).toBe('You practise backstab. [68%]');
    expect(lua('{ch.level, ch.dex, ch.trains, ch.tnl, hasclass(ch, CLASS_THIEF), ch.maxhp}')).toBe(
      '{3, 19, 4, 700, true, 42}',
    );
    await ann('north');
    expect(await ann('train dex')).toBe('You cannot train without a trainer.');
  });

  it('recovers faster asleep, and notices nothing', async () => {
    const { ann, bob, lua, advance, read } = await play();
    await bob('look');
    lua('damage("bob", 19) damage(ch, 19)');
    await ann('sleep');
    await bob('say hello');
    await advance(25_000);
    expect(read()).toBe('');
    expect(await ann('north')).toContain('in your sleep');
    expect(lua('{ch.hp, getmob("bob").hp}')).toBe('{11, 6}');
  });
});

describe('spells and skills', () => {
  const classes = { all: 1 };
  const spells = {
    'iron hide': {
      classes,
      mana: 2,
      affect: { seconds: 60, stats: { str: 2 }, affects: ['flying'], ends: 'You soften.' },
    },
    spark: { classes, number: 900, target: 'enemy', damage: '5', focus: 'fire', mana: 4 },
    'slow song': { classes, time: 3, heal: '5' },
    mark: { classes, target: 'anyone', triggers: [on('effect', 'TAG.by = ch.name .. ARGN2')] },
  };
  const castUntilItWorks = async ({ ann, advance }, line) => {
    while (!(await ann(line)).startsWith('You cast')) await advance(30_000);
  };

  it('leave affects that are saved, and wear off in time played', async () => {
    const [dir, store] = [yardWorld({ spells }), new MemoryStore()];
    const before = await simulate(dir, { store });
    await castUntilItWorks(before, "cast 'iron h'");
    await before.advance(20_000);
    await before.ann('quit');
    const { lua, advance, read, ann } = await simulate(dir, { store });
    expect(await ann('affects')).toMatch(/iron hide +0m 40s +flying, str \+2/);
    expect(lua('{affected(ch, "flying"), affected(ch, "iron hide"), ch.str}')).toBe('{true, true, 18}');
    await advance(40_000);
    expect([read(), lua('ch.str')]).toEqual(['You soften.', '16']);
  });

  it('cost mana, wait out the lag, and run their Lua', async () => {
    const game = await play({ ...withCat(TOUGH), spells });
    await castUntilItWorks(game, 'cast mark cat');
    expect(game.lua('getmob("cat").TAG.by')).toBe('Ann1');
    expect(await game.ann('c spark cat')).toBe('You ready spark.');
    await game.advance(2000);
    expect(game.lua('{ch.mana < 10, ch.fighting}')).toBe('{true, mob y-cat}');
    expect(await game.ann('backstab')).toBe('You do not know backstab.');
  });

  it('are interrupted by moving', async () => {
    const { ann, advance, read } = await play({ spells });
    expect(await ann('cast slow song')).toBe('You begin to cast slow song.');
    expect(await ann('north')).toContain('Your slow song is interrupted.');
    await advance(5000);
    expect(read()).toBe('');
  });

  it('are cast by progs, by name or number', async () => {
    const { ann, bob, lua } = await playProg('cast(900, "all", LP_PLRONLY) cast("iron hide")', { spells });
    await bob('look');
    expect(await ann('go')).toContain("A guard's spark wounds you. [5]");
    expect(lua('{ch.hp, getmob("bob").hp, affected(getmob("guard"), "flying")}')).toBe('{15, 15, true}');
  });
});

describe('groups and pets', () => {
  it('follow, assist and share', async () => {
    const { ann, bob, advance, lua, read } = await play({
      rooms: { 'y-hall': { mobs: ['y-cat'] } },
      mobs: { 'y-cat': { hp: '30', damage: '0d0' } },
    });
    await bob('follow ann');
    expect(await ann('follow bob')).toBe('You cannot follow Bob, who is following you.');
    expect(await ann('group bob')).toBe("Bob joins Ann's group.");
    await ann('north');
    await ann('kill cat');
    await advance(30_000);
    expect(read('Bob')).toMatch(/You follow Ann.*You come to the aid of Ann.*You gain 70 experience/s);
    lua('ch.party.TAG.won = 1 movechar(ch, "y-yard", LP_GROUP)');
    expect(lua('{getmob("bob").roomkey, getmob("bob").party.TAG.won, ch.groupsize}')).toBe('{"y-yard", 1, 2}');
    await bob('quit');
    expect(lua('ch.party')).toBe('nil');
  });

  it('a pet obeys its master alone, and is saved once, with them', async () => {
    const [dir, store] = [yardWorld(), new MemoryStore()];
    const before = await simulate(dir, { store });
    before.lua('addpet(ch, mload("y-cat")) give(oload("y-key"), "cat")');
    expect(await before.bob('order cat say no')).toBe('A cat takes no orders from you.');
    expect(await before.ann('order cat say mew')).toContain("A cat says 'mew'");
    await before.ann('north');
    await before.advance(2000);
    const { lua, world } = await simulate(dir, { store });
    expect(lua('{getpet(ch).roomkey, getpet(ch).inventory, getpet(ch).owner}')).toBe(
      '{"y-hall", {object y-key}, player Ann}',
    );
    expect(world.mobTemplates.get('y-cat').live.size).toBe(1);
  });
});

describe('objects', () => {
  it('expire on their timers, unless a prog keeps them', async () => {
    const triggers = [on('expire', 'if not TAG.spared then TAG.spared = true obj.timer = 5 end')];
    const { lua, advance, read } = await play({ objects: { 'y-bread': { timer: 10, triggers } } });
    expect(lua('oload("y-bread").timer')).toBe('10');
    await advance(14_000);
    expect(read()).toBe('');
    await advance(1000);
    expect(read()).toBe('A loaf of bread crumbles to nothing.');
  });

  it('let wield, open and unlock be cancelled', async () => {
    const no = (type, phrase = undefined) => on(type, 'send(ch, "No.") return true', { phrase });
    const { ann, lua } = await play({
      rooms: { 'y-yard': { exits: { north: { to: 'y-hall', door: 'gate' } }, triggers: [no('open', 'north')] } },
      objects: {
        'y-sword': { triggers: [no('wield')] },
        'y-bag': { state: 'locked', key: 'y-key', triggers: [no('unlock')] },
      },
    });
    lua('oload("y-sword") oload("y-bag") oload("y-key")');
    for (const line of ['wield sword', 'open gate', 'unlock bag']) expect(await ann(line)).toBe('No.');
  });
});

it('audits property writes, addstats and giveexp', async () => {
  const { ann, world } = await playProg('ch.gold = 5\ngiveexp(ch, 1) addstats(oload("y-key"), "str", 1)');
  const lines = [];
  world.events.on('audit', (line) => lines.push(line));
  await ann('go');
  expect(lines).toEqual(
    ['1: set gold of player Ann to 5', '2: giveexp 1 to player Ann', '2: addstats str 1 to object y-key'].map(
      (what) => `progs/go.lua:${what} (command trigger on mob y-guard)`,
    ),
  );
});
