import { describe, expect, it } from 'vitest';
import { NOTE, playCrypt } from './support.js';

const opening = (lua) => ({ triggers: [{ type: 'init', lua }] });

async function playQueue(open, progs = {}, mobs = {}) {
  const area = {
    rooms: { 'y-yard': { mobs: ['y-guard', ...Object.keys(mobs)] } },
    mobs: { 'y-guard': opening(open), ...mobs },
  };
  const noting = Object.fromEntries(Object.entries(progs).map(([id, code]) => [id, NOTE + code]));
  const game = await playCrypt('', {}, area, noting);
  for (const name of ['Bob', 'Cal']) await game.as(name)('look');
  return {
    ...game,
    cal: game.as('Cal'),
    state: (...types) => game.lua(`{${types.map((type) => `getwaitingroomstate(${type}, "y-guard")`)}}`),
  };
}

describe('a waiting room', () => {
  it('shows, fills, and fires its event', async () => {
    const { ann, bob, notes, lua, state } = await playQueue('waitingroom("The Pit", 3, "go")', {
      go: 'note(ch.name, #warpwaitingpc("y-hall"), TEMPVAR.warpwaitingpcnum, TEMPVAR.warpwaitingpc[2] == ch.gid)',
    });
    expect(await ann('look')).toContain('A guard is here. [Queue: The Pit, 0/2]');
    expect(await ann('queue join')).toBe('You join the queue for The Pit (1/2).');
    expect(await bob('queue')).toBe('1. The Pit, with a guard: 1/2 waiting (Ann)\n`queue join` takes a place.');
    expect(state(0, 1, 2, 3, 4, 16, 32, 33)).toBe('{1, 3, 2, 0, "The Pit", "go", 0, 0}');
    expect(await bob('queue join guard')).toContain('The Hall');
    expect([notes(), lua('room.key'), state(0)]).toEqual([['Bob 2 2 true'], 'y-hall', '{0}']);
  });

  it('holds its event while disabled, and calls the longest waiting first', async () => {
    const { ann, bob, cal, lua, world } = await playQueue('waitingroom("Pit", 3, "go", 1) disablewaitingroomevent()', {
      go: 'warpwaitingpc("y-hall", 0, 0)',
    });
    await bob('queue join');
    await ann('queue join');
    expect(await cal('queue join')).toBe('You cannot join: the queue is full.');
    lua('enablewaitingroomevent("y-guard")');
    expect(world.rooms.get('y-hall').players.map(({ name }) => name)).toEqual(['Bob']);
  });

  it('checks levels, and takes the fee only from those it calls', async () => {
    const { ann, bob, lua, world } = await playQueue('waitingroom("Pit", 5, "", 0, 10, 1, 3)', {
      go: 'warpwaitingpc("y-hall")',
    });
    const [first, second] = world.players.values();
    Object.assign(first, { level: 4, gold: 0 });
    expect(await ann('queue join')).toBe('You cannot join above level 3.');
    first.level = 3;
    expect(await ann('queue join')).toBe('You cannot join without the fee of 10 gold.');
    first.gold = second.gold = 15;
    await ann('queue join');
    await bob('queue join');
    second.gold = 9;
    lua('getmob("y-guard"):run("go")');
    expect([first, second].map(({ gold, room }) => `${gold} ${room.key}`)).toEqual(['5 y-hall', '9 y-yard']);
  });

  it('loses those who leave, walk off or disconnect, and ends with its mob', async () => {
    const { ann, bob, cal, lua, state, dropLink, read } = await playQueue('waitingroom("Pit", 9)');
    for (const player of [ann, bob, cal]) await player('queue join');
    await ann('queue leave');
    await bob('north');
    dropLink('cal');
    expect(state(0)).toBe('{0}');
    await ann('queue join');
    lua('kickwaitingroomall("y-guard")');
    expect(read()).toBe('You are no longer in the queue for Pit.');
    await ann('queue join');
    lua('purgemob("y-guard")');
    expect(await ann('queue leave')).toBe('You are in no queue.');
  });

  it('can be closed, and can fire an event trigger', async () => {
    const cat = { triggers: [{ type: 'event', phrase: 'full', lua: 'say(ch.name) delwaitingroom("y-guard")' }] };
    const { ann, state } = await playQueue('waitingroom("Pit", 2, "y-cat::full")', {}, { 'y-cat': cat });
    expect(await ann('queue join')).toContain("A cat says 'Ann'");
    expect([state(0), await ann('queue')]).toEqual(['{-1}', 'There is no queue here.']);
  });
});

describe('a battleground', () => {
  async function playMatch() {
    const game = await playQueue(
      'waitingroom("Red", 3, "go")',
      {
        go: `createInstance("y-crypt")
          TEMPVAR.red = waitingroom2bg("y-crypt", 1, 1, "quit", "died", "y-guard")
          TEMPVAR.blue = waitingroom2bg("y-tomb", "quit", "died", "y-cat")
          bg_warp(TEMPVAR.red, "y-crypt") bg_warp(TEMPVAR.blue, "y-crypt")`,
        quit: 'note("quit", ch.name, bg_get_data(TEMPVAR.red, 0))',
        died: 'note("died", ch.name) bg_updatescore(TEMPVAR.blue, bg_get_data(TEMPVAR.blue, 2) + 1)',
      },
      { 'y-cat': opening('waitingroom("Blue", 3)') },
    );
    game.world.settings.pvp = false;
    expect(await game.cal('queue join')).toMatch(/^Which queue\?/);
    await game.cal('queue join blue');
    await game.ann('queue join 1');
    await game.bob('queue red');
    return game;
  }

  it('sets rivals against each other, and not teammates', async () => {
    const { ann, world } = await playMatch();
    expect(await ann('team')).toBe('Red: Ann, Bob\nScore: Red 0, Blue 0');
    expect(await ann('kill bob')).toBe('You cannot attack Bob, who is on your side.');
    await ann('kill cal');
    expect(world.players.get('ann').opponent?.name).toBe('Cal');
  });

  it('keeps the score, and brings the dead back in their own room', async () => {
    const { lua, luaAs, notes, read } = await playMatch();
    lua('damage(ch, 999)');
    expect(read('Cal')).toContain('Score: Red 0, Blue 1');
    luaAs('cal', 'damage(ch, 999)');
    expect(notes()).toEqual(['died Ann', 'died Cal']);
    expect(['ann', 'cal'].map((name) => luaAs(name, 'room.key'))).toEqual(['y-crypt', 'y-tomb']);
    lua('bg_updatescore("y-crypt", 7, 3)');
    expect(read('Cal')).toMatch(/Score: Red 7, Blue 3$/);
  });

  it('hears of those who quit, once, and ends with its instance', async () => {
    const { lua, ann, cal, dropLink, advance, notes } = await playMatch();
    dropLink('bob');
    await advance(11 * 60_000);
    lua('bg_leave() bg_join_team(TEMPVAR.red)');
    await ann('team leave');
    expect(notes()).toEqual(['quit Bob 1', 'quit Ann 0']);
    lua('bg_destroy(TEMPVAR.red) markForDelete()');
    expect([await cal('team'), lua('bg_get_data(TEMPVAR.blue, 0)')]).toEqual(['You are in no team.', '0']);
  });
});
