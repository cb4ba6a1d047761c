import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MemoryStore } from '../../src/storage/store.js';
import { simulate, writeFiles, yardArea, yardWorld } from '../support/world.js';
import { on, sphere, withGuard } from './support.js';

const ORE = { 'y-ore': { name: 'some ore', flags: ['stackable'], weight: 2 } };

describe('item triggers', () => {
  it.each([
    ['dclick', 'use sword', 'nil'],
    ['equip', 'wield sword', 'nil'],
    ['dropon_ground', 'drop sword', 'nil'],
    ['dropon_item', 'put sword bag', 'object y-bag'],
    ['dropon_char', 'give sword guard', 'object y-sword'],
  ])('%s comes after its mirror, and a cancel by either leaves the object where it was', async (type, line, other) => {
    const own = on(type, 'note(I, ARGO) return 1');
    const mirror = on(`item${type}`, 'note(I, ACT, ARGO) return VAR.answer');
    const { ann, lua, notes } = await sphere(withGuard({}, { objects: { 'y-sword': { triggers: [own] } } }), [mirror]);
    lua('oload("y-sword") oload("y-bag")');
    await ann(line);
    expect(notes()).toEqual([`player Ann object y-sword ${other}`, `object y-sword ${other}`]);
    lua('VAR.answer = 1');
    await ann(line);
    expect([notes().length, await ann('inventory'), lua('ch.ACT')]).toEqual([
      1,
      'You are carrying:\n  a sword\n  a bag',
      'nil',
    ]);
  });

  it('DropOn_Self hears of things put on what is no container, and may take them', async () => {
    const forge = { name: 'a forge', triggers: [on('dropon_self', 'ARGO.CONT = room return 1')] };
    const { ann, lua } = await sphere({ rooms: { 'y-yard': { objects: ['y-forge'] } }, objects: { 'y-forge': forge } });
    lua('oload("y-sword")');
    expect([await ann('put sword on forge'), lua('getobj("y-sword").CONT')]).toEqual(['', 'room y-yard']);
  });

  it('UnEquip can keep a thing on, but not past death', async () => {
    const { ann, lua, notes } = await sphere({
      objects: { 'y-sword': { triggers: [on('unequip', 'note("no") return 1')] } },
    });
    lua('oload("y-sword", 0, "wear")');
    await ann('remove sword');
    expect(await ann('equipment')).toContain('a sword');
    lua('damage(ch, 999)');
    expect([notes(), await ann('equipment')]).toEqual([['no', 'no'], 'You are using nothing.']);
  });

  it('Step can block the way in, and fires again on those who stay', async () => {
    const area = {
      rooms: { 'y-hall': { objects: ['y-key'] } },
      objects: { 'y-key': { triggers: [on('step', 'note(ARGN1) return VAR.answer')] } },
    };
    const { ann, lua, advance, notes } = await sphere(area);
    lua('VAR.answer = 1');
    await ann('north');
    expect(lua('VAR.answer = nil return room.key')).toBe('y-yard');
    await ann('north');
    await advance(4000);
    expect(notes()).toEqual(['0', '0', '1']);
  });

  it('Create fires once for each new thing, and not for a saved one', async () => {
    const store = new MemoryStore();
    const area = {
      rooms: { 'y-yard': { objects: ['y-key'] } },
      objects: { 'y-key': { triggers: [on('create', 'VAR.made = VAR0.made + 1')] } },
    };
    const first = await simulate(yardWorld(area), { store });
    await first.ann('get key');
    first.lua('oload("y-key") SERV.NEWITEM("y-key"):BOUNCE() SERV.NEWDUPE(NEW):BOUNCE()');
    await first.ann('save');
    const second = await simulate(first.dir, { store });
    expect([first.lua('VAR.made'), second.lua('{ VAR.made, countitems(ch, "y-key") }')]).toEqual(['3', '{4, 4}']);
  });
});

describe('event sets', () => {
  const set = (name, more = {}) => ({
    triggers: ['gethit', 'dclick'].map((type) => on(type, `note("${name}") return VAR.stop == "${name}"`)),
    ...more,
  });
  const EVENTS = {
    added: set('added'),
    listed: set('listed'),
    general: set('general', { for: ['mobs', 'objects'] }),
    typed: set('typed', { types: ['key'] }),
  };
  const area = withGuard(
    { events: ['listed'], triggers: [on('gethit', 'note("own")')] },
    { events: EVENTS, objects: { 'y-key': { events: ['listed'], triggers: [on('dclick', 'note("own")')] } } },
  );

  it("run in Sphere's order, once each, until one cancels", async () => {
    const { ann, lua, notes } = await sphere(area, [on('chargethit'), on('itemdclick')]);
    lua('getmob("y-guard"):EVENTS("+added, +added") oload("y-key"):EVENTS("+added") damage("y-guard", 1)');
    expect(notes()).toEqual(['chargethit', 'added', 'listed', 'own', 'general']);
    await ann('use key');
    expect(notes()).toEqual(['itemdclick', 'added', 'listed', 'general', 'typed', 'own']);
    lua('VAR.stop = "listed" getmob("y-guard"):EVENTS("-*, +listed") damage("y-guard", 1)');
    expect([notes(), lua('getmob("y-guard").hp')]).toEqual([['chargethit', 'listed'], '499']);
    expect(lua('ch:EVENTS("+adedd")')).toContain('there is no event set "adedd"; did you mean "added"?');
  });

  it('are saved with their holder, follow edits, and outlast their definition', async () => {
    const store = new MemoryStore();
    const ward = (code) => ({ events: { ward: { triggers: [on('gethit', code), on('random', 'VAR.beat = true')] } } });
    const first = await simulate(yardWorld(ward('return 1')), { store });
    first.lua('ch:EVENTS("+ward") room:EVENTS("+ward")');
    await first.ann('save');
    const { dir, sim, lua, advance } = await simulate(first.dir, { store });
    const lost = (edit) => {
      writeFiles(dir, { 'areas/y.yaml': yardArea(edit) });
      sim.engine.reloader.reload();
      return lua('local before = ch.hp damage(ch, 1) return before - ch.hp');
    };
    await advance(4000);
    expect(lua('{ VAR.beat, room:ISEVENT("ward") }')).toBe('{true, true}');
    expect([lost(ward('return 1')), lost(ward('ARGN1 = 2')), lost({}), lost(ward('return 1'))]).toEqual([
      '0',
      '2',
      '1',
      '0',
    ]);
  });
});

describe("Sphere's objects", () => {
  it('are made, piled and bounced', async () => {
    const { ann, lua, read } = await sphere({ objects: ORE });
    lua('for _ = 1, 2 do SERV.NEWITEM("y-ore") NEW.AMOUNT = 3 NEW:BOUNCE() end');
    expect([read(), lua('getobj("y-ore").AMOUNT')]).toEqual([
      'You receive some ore (3).\nYou receive some ore (3).',
      '6',
    ]);
    expect([await ann('drop ore'), await ann('drop 2 ore')]).toEqual(['You drop some ore.', 'You drop some ore (2).']);
    expect(await ann('look')).toContain('(3) Some ore is here.');
    expect(lua('{ take(ch, "y-ore", 4), take(ch, "y-ore", 2), countitems(ch, "y-ore") }')).toBe('{false, true, 1}');
    expect(lua('SERV.NEWITEM("mudlark-coins") NEW.AMOUNT = 30 NEW:BOUNCE() return ch.gold')).toBe('30');
    expect(lua('local cat = ch:NEWNPC("y-cat") return cat == NEW and cat == ch.ACT')).toBe('true');
  });

  it('are used up one at a time', async () => {
    const { ann, lua } = await sphere({ objects: { 'y-bread': { amount: 3 }, 'y-sword': { amount: 3 } } });
    lua('oload("y-bread") oload("y-sword")');
    for (const line of ['eat bread', 'use bread', 'wield sword']) await ann(line);
    expect(await ann('inventory')).toBe('You are carrying:\n  a loaf of bread\n  (2) a sword');
  });

  it('are never lost or doubled, whatever is done with a stack and whichever drops are cancelled', async () => {
    const fickle = ['dropon_item', 'dropon_char', 'dropon_ground', 'get'].map((type) =>
      on(type, 'return 1', { phrase: '30' }),
    );
    const { ann, bob, lua, world } = await sphere({
      objects: { 'y-ore': { ...ORE['y-ore'], amount: 20, triggers: fickle } },
    });
    await bob('look');
    lua('oload("y-ore") oload("y-bag", 0, "room")');
    const line = fc.tuple(
      fc.constantFrom(ann, bob),
      fc.constantFrom('drop %', 'get %', 'put % bag', 'get % bag', 'give % ann', 'give % bob'),
      fc.constantFrom('ore', '3 ore', 'all.ore', '2.ore', '99 ore'),
    );
    for (const [who, verb, what] of fc.sample(line, { seed: 1, numRuns: 500 })) {
      await who(verb.replace('%', what));
      expect([...world.itemTemplates.get('y-ore').live].reduce((sum, item) => sum + item.amount, 0)).toBe(20);
    }
  });

  it('keep UID, LINK and MORE across a restart, and a copy gets a UID of its own', async () => {
    const store = new MemoryStore();
    const first = await simulate(yardWorld(), { store });
    first.lua('local key = oload("y-key") key.LINK, key.MORE, key.TAG.a = ch.UID, 0x17a8, 1 VAR.uid = key.UID');
    await first.ann('save');
    const { lua } = await simulate(first.dir, { store });
    expect(
      lua(
        'local key = SERV.UID(VAR.uid) SERV.NEWDUPE(key) return { key.LINK == ch, NEW.MORE, NEW.TAG.a, NEW.UID ~= key.UID }',
      ),
    ).toBe('{true, 6056, 1, true}');
    expect(lua('SERV.NEWDUPE(ch)')).toContain('only mobs and objects can be copied');
  });

  it('read constants that cannot be changed', async () => {
    const { lua } = await sphere({ defnames: { Toll: 5, motto: 'Onward' } });
    expect(lua('{ DEF.TOLL, DEF.motto, DEF0.none, EVAL("toll * 2") }')).toBe('{5, "Onward", 0, 10}');
    expect(lua('DEF.toll = 1')).toContain('DEF is read-only');
  });

  it('let a builder run any prog on a target', async () => {
    const { ann, world } = await sphere(withGuard({}), [], {
      add: 'return I.key .. " " .. ARGN1 + ARGN2 .. " " .. SRC.name',
    });
    world.players.get('ann').role = 'admin';
    expect([await ann('runprog add on guard 2 3'), await ann('runprog add 1 1')]).toEqual([
      'y-guard 5 Ann',
      'ann 2 Ann',
    ]);
  });
});

describe('terrain', () => {
  const hall = (flags, room = {}) =>
    sphere({
      rooms: { 'y-hall': { objects: ['y-thing'], ...room } },
      objects: {
        'y-thing': { name: 'a thing', flags },
        'y-plank': { name: 'a plank', flags: ['platform', 'climbable'] },
      },
    });

  it.each([
    [['blocking'], {}, 'You cannot go that way: a thing is in the way.'],
    [['water'], {}, 'You cannot go that way without a boat.'],
    [[], { flags: ['blocked'] }, 'You cannot go that way: it is blocked.'],
  ])('keeps players out until it is bridged (%#)', async (flags, room, refusal) => {
    const { ann, lua } = await hall(flags, room);
    expect(await ann('north')).toBe(refusal);
    lua('oload("y-plank").P = "y-hall"');
    expect(await ann('north')).toContain('The Hall');
  });

  it('burns, lights, roofs and is climbed', async () => {
    const { ann, lua, advance, read } = await hall(['fire', 'light', 'roof'], {
      sector: 'field',
      flags: ['dark'],
      exits: { south: { to: 'y-yard', flags: ['climb'] } },
    });
    expect(await ann('north')).toMatch(/^The Hall.*You are burned by a thing/s);
    await advance(4000);
    expect(read()).toContain('You are burned');
    expect(lua('room.TILEFLAGS == tilef_damaging + tilef_roof + tilef_lightSource')).toBe('true');
    expect(await ann('south')).toBe('You cannot go that way without something to climb.');
    lua('getobj("y-thing").CAN = CAN_I_CLIMB');
    expect(await ann('south')).toContain('The Yard');
  });
});
