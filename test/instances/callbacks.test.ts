import { describe, expect, it } from 'vitest';
import { ENTER, playCrypt } from './support.js';

const noting = (...names) => names.map((name) => `function ${name}(...) note("${name}", ...) end`).join(' ');

describe('callbacks', () => {
  it('begin at once, with globals that last and are their own', async () => {
    const game = await playCrypt('n = 0 function beginInstance() n = n + 1 note(n, ch.name, instance.key) end');
    await game.bob('look');
    for (const name of ['ann', 'bob']) game.luaAs(name, 'createInstance("y-crypt")');
    expect(game.notes()).toEqual(['1 Ann y-crypt', '1 Bob y-crypt']);
  });

  it('hear of each move once, before it, whether or not the player is registered', async () => {
    const { lua, ann, notes, gid } = await playCrypt(
      'function changeMap(id, new, old, leads) note(id, new, old, leads, getNumPlayers(new), getNumPlayers(old)) end',
    );
    lua('createInstance("y-crypt") movechar(ch, "y-crypt")');
    await ann('east');
    lua('addInstancePlayer(ch.gid) moveAllPlayers("y-crypt") passPlayersBetweenInstances("y-hall")');
    const moves = ['y-crypt y-yard', 'y-tomb y-crypt', 'y-hall y-crypt'];
    expect(notes()).toEqual(moves.map((move) => `${gid('ann')} ${move} false 0 1`));
  });

  it('let the last player go where they were going when that ends the instance', async () => {
    const { lua, ann, world } = await playCrypt('function changeMap() markForDelete() end');
    lua(ENTER);
    expect(await ann('up')).toMatch(/^The Yard/);
    expect(world.instances.all.size).toBe(0);
  });

  it('hear of mobs that spawn, are hit and die', async () => {
    const mobs = { 'y-guard': { flags: ['friendly'], hp: '30' } };
    const { lua, notes } = await playCrypt(noting('mobSpawn', 'friendlyHit', 'mobDeath'), {}, { mobs });
    lua(`${ENTER} damage(getmob("y-cat"), 1)`);
    const id = lua('local guard = mload("y-guard") damage(guard, 10) return guard.gid');
    lua('damage(getmob("y-guard"), 50)');
    const about = `y-guard ${id} y-crypt`;
    expect(notes()).toEqual([
      `mobSpawn ${about}`,
      `friendlyHit ${about} 20 30`,
      `friendlyHit ${about} 0 30`,
      `mobDeath ${about}`,
    ]);
  });

  it('hear of the deaths of registered players alone', async () => {
    const { lua, notes, gid, world } = await playCrypt(`function playerDeath(id) note(id) markForDelete() end`);
    lua('createInstance("y-crypt") movechar(ch, "y-crypt") damage(ch, 999)');
    expect(notes()).toEqual([]);
    lua('setInstance("y-crypt") addInstancePlayer("Ann") moveAllPlayers("y-tomb")');
    lua('ch.gold = 5 damage(ch, 999)');
    expect(notes()).toEqual([`${gid('ann')}`]);
    expect(world.players.get('ann').room.items.map(({ name }) => name)).toContain('the corpse of Ann');
  });

  const DISCONNECT =
    'function playerDisconnect(id, leads) note(id, leads, getNumPlayers("y-crypt"), getInstancePlayerCount()) end';

  it('hear of a quit once the player no longer counts, and take them back at login', async () => {
    const { lua, ann, notes, gid, group } = await playCrypt(DISCONNECT);
    await group('Bob');
    lua(ENTER);
    const id = gid('ann');
    await ann('quit');
    expect(notes()).toEqual([`${id} true 0 0`]);
    expect(await ann('look')).toContain('The Crypt');
    expect(lua('getAllInstancePlayerIds()')).toBe(`{${gid('ann')}}`);
  });

  it('hear of a lost link once, whether the player returns or times out', async () => {
    const { lua, ann, notes, dropLink, advance, world } = await playCrypt(DISCONNECT, { time: 3600 });
    lua(ENTER);
    dropLink('ann');
    expect(notes()).toHaveLength(1);
    await ann('look');
    expect(lua('{getInstancePlayerCount(), getNumPlayers("y-crypt")}')).toBe('{1, 1}');
    dropLink('ann');
    await advance(11 * 60_000);
    expect([notes().length, world.players.size]).toEqual([1, 0]);
    await ann('look');
    expect(lua('{getInstancePlayerCount(), room.key}')).toBe('{1, "y-crypt"}');
  });

  it('can put a player out as they quit', async () => {
    const { lua, ann } = await playCrypt('function playerDisconnect() movechar(ch, "y-yard") end');
    lua(ENTER);
    await ann('quit');
    await ann('look');
    expect(lua('setInstance("y-crypt") return {getInstancePlayerCount(), room.key}')).toBe('{0, "y-yard"}');
  });

  it('hear of a party before it changes', async () => {
    const { lua, ann, notes, gid, group } = await playCrypt(`
      function partyRemoveMember(id, party) note("remove", id, party, #ch.party.members) end
      function partyDisband(party) note("disband", party, #ch.party.members) end`);
    await group('Bob', 'Cal');
    const party = lua('createInstance("y-crypt") addInstanceParty(ch.party.gid) return ch.party.gid');
    await ann('group kick cal');
    await ann('group disband');
    expect(notes()).toEqual([`remove ${gid('cal')} ${party} 3`, `disband ${party} 2`]);
  });
});

describe('timers', () => {
  const TIMER_END = 'function timerEnd(...) note(...) end';

  it('fire by name, repeat, stop, and say where they were set', async () => {
    const { lua, notes, advance, world } = await playCrypt(TIMER_END);
    lua(`${ENTER}\nstartInstanceFutureTimer("once", 5) startInstanceFutureTimer("again", 4, 3)`);
    expect(lua('{startInstanceFutureTimer("once", 1), checkInstanceTimer("once"), checkInstanceTimer("no")}')).toBe(
      '{false, 5, 0}',
    );
    expect(world.scheduler.timers.find(({ label }) => label === 'once')).toMatchObject({
      owner: { kind: 'instance' },
      source: { file: 'test.lua', line: 2 },
    });
    await advance(9900);
    lua('stopInstanceTimer("again")');
    await advance(9000);
    expect(notes()).toEqual(['again true', 'once true', 'again true', 'again false']);
  });

  it('can be stopped or set again from their own timerEnd', async () => {
    const { lua, notes, advance } = await playCrypt(`function timerEnd(name, due)
      note(name, due)
      if name == "a" and due then stopInstanceTimer("a") end
      if name == "b" and not again then again = startInstanceFutureTimer("b", 1) end
    end`);
    lua(`${ENTER} startInstanceFutureTimer("a", 1, 1) startInstanceFutureTimer("b", 2)`);
    await advance(9000);
    expect(notes()).toEqual(['a true', 'a false', 'b true', 'b true']);
  });

  it('find the next such second of the hour, never now', async () => {
    const { lua, notes, advance } = await playCrypt(TIMER_END);
    lua(`${ENTER} startInstanceSecondOfHourTimer("top", 0) startInstanceSecondOfHourTimer("ferry", 905, 900)`);
    expect(lua('{checkInstanceTimer("top"), checkInstanceTimer("ferry")}')).toBe('{3600, 905}');
    await advance(1_805_000);
    expect(notes()).toEqual(['ferry true', 'ferry true']);
  });

  it('end the instance at its limit, after timerEnd, and drop the rest silently', async () => {
    const { lua, notes, advance, read } = await playCrypt(
      'function timerEnd(...) note(getNumPlayers("y-crypt"), ...) end',
      { time: 5 },
    );
    lua(`${ENTER} startInstanceFutureTimer("late", 9) startInstanceFutureTimer("instance", 8)`);
    read();
    await advance(20_000);
    expect(notes()).toEqual(['1 instance true']);
    expect(read()).toMatch(/^The crypt has ended: its time is up.\nThe Hall/);
  });

  it.each([
    ['stopInstanceTimer("instance")', []],
    ['stopAllInstanceTimers()', ['x false']],
  ])('end it on %s, with no timerEnd for the limit', async (code, heard) => {
    const { lua, notes } = await playCrypt(TIMER_END, { time: 60 });
    lua(`${ENTER} startInstanceFutureTimer("x", 9) ${code}`);
    expect([lua('isInstance("y-crypt")'), notes()]).toEqual(['false', heard]);
  });

  it('go round in a persistent instance, until it stops being one', async () => {
    const { lua, notes, advance } = await playCrypt(`function timerEnd()
      note(checkInstanceTimer("instance"))
      rounds = (rounds or 0) + 1
      if rounds == 3 then setInstancePersistence(0) end
    end`);
    lua('createInstance("y-crypt", 5, false, 20)');
    await advance(44_000);
    expect(lua('setInstance("y-crypt") return {isInstancePersistent(), checkInstanceTimer("instance")}')).toBe(
      '{true, 1}',
    );
    await advance(1000);
    expect([notes(), lua('isInstance("y-crypt")')]).toEqual([['20', '20', '20'], 'false']);
  });

  it('are bounded', async () => {
    const { lua, luaAs } = await playCrypt();
    lua(ENTER);
    const flood = (from) => luaAs('ann', `for i = ${from}, ${from + 99} do startInstanceFutureTimer("t" .. i, 9) end`);
    for (let from = 0; from < 1000; from += 100) flood(from);
    expect(flood(1000)).toContain('1000 timers at most');
    expect(lua('startInstanceFutureTimer("x", -1)')).toContain('seconds must be from 0 to');
  });
});
