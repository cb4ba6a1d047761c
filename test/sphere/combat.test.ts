import { describe, expect, it } from 'vitest';
import { on, sphere, withGuard } from './support.js';

const guardHealth = (lua) => Number(lua('getmob("y-guard").hp'));

describe('GetHit', () => {
  it('hears every source of damage, and can change the amount and the focus', async () => {
    const triggers = [on('GetHit', 'note(ARGN1, ARGN2, SRC) ARGN1 = ARGN1 * 2 ARGN2 = VAR.focus or ARGN2')];
    const { lua, notes } = await sphere(withGuard({ triggers, immune: ['cold'] }));
    lua('damage("y-guard", 10)');
    lua('VAR.focus = FOCUS_COLD damage("y-guard", 10, 10, 0, "fire")');
    expect([notes(), guardHealth(lua)]).toEqual([['10 -1 player Ann', '10 9 player Ann'], 480]);
  });

  it.each([
    ['returns 1', 'return 1', 500],
    ['returns 0', 'ARGN1 = 3 return 0', 497],
    ['waits', 'ARGN1 = 3 wait(1) return 1', 490],
    ['sets a negative amount', 'ARGN1 = -50', 500],
    ['hurts its own mob again', 'damage(self, 1)', 489],
    ['has CALL change it', 'CALL("halve")', 495],
  ])('leaves the right health when it %s', async (_, code, health) => {
    const { lua, notes } = await sphere(withGuard({ triggers: [on('gethit', code)] }), [], {
      halve: 'ARGN1 = ARGN1 / 2',
    });
    lua('damage("y-guard", 10)');
    expect([guardHealth(lua), notes()]).toEqual([health, []]);
  });

  it('gives the default after an error', async () => {
    const { lua, notes } = await sphere(withGuard({ triggers: [on('gethit', 'ARGN1 = 0 ARGN2 = "hot"')] }));
    lua('damage("y-guard", 10)');
    expect([guardHealth(lua), notes()[0]]).toEqual([490, expect.stringContaining('ARGN2 must be number')]);
  });
});

describe('a blow', () => {
  const swing = async (triggers) => {
    const game = await sphere(withGuard({ triggers: [on('gethit')] }), triggers);
    game.lua('oload("y-sword", 0, "wear")');
    game.read();
    game.lua('kill("y-guard", LP_ONEONLY)');
    return [game.notes(), game.read(), guardHealth(game.lua)];
  };

  it('goes through HitTry, Hit and GetHit, with the weapon and the victim', async () => {
    const [notes, text, health] = await swing([
      on('hittry', 'note(SRC, ARGO) ACTDIFF = 0'),
      on('hit', 'note("hit") ARGN1 = 7'),
    ]);
    expect([notes, text, health]).toEqual([
      ['mob y-guard object y-sword', 'hit', 'gethit'],
      'Your blow grazes a guard. [7]',
      493,
    ]);
  });

  it('is withheld by HitTry, or cancelled by Hit before GetHit', async () => {
    expect(await swing([on('hittry', 'return 1'), on('hit'), on('hitmiss')])).toEqual([[], '', 500]);
    expect(await swing([on('hittry', 'ACTDIFF = 0'), on('hit', 'return 1')])).toEqual([[], '', 500]);
  });

  it('misses with a negative ACTDIFF, which HitMiss can silence or undo', async () => {
    const hopeless = on('hittry', 'ACTDIFF = 100');
    expect(await swing([hopeless, on('hitmiss', 'note(ACTDIFF)')])).toEqual([
      ['-100'],
      'Your blow misses a guard.',
      500,
    ]);
    expect(await swing([hopeless, on('hitmiss', 'return 1')])).toEqual([[], '', 500]);
    expect((await swing([hopeless, on('hitmiss', 'ACTDIFF = 0')]))[0]).toEqual(['gethit']);
  });
});

describe('a mob', () => {
  it.each([
    ['return 0', false],
    ['return 1', false],
    ['return 2', true],
  ])('that is aggressive and whose NPCLookAtChar does `%s` attacks: %s', async (code, attacks) => {
    const { advance, read } = await sphere(withGuard({ flags: ['aggressive'], triggers: [on('npclookatchar', code)] }));
    await advance(4000);
    expect(read().includes("A guard's blow")).toBe(attacks);
  });

  it.each([
    [0, 'y-key'],
    [1, 'nil'],
    [2, 'y-sword'],
  ])('that scavenges and answers %i for the first object takes %s', async (answer, key) => {
    const { lua, advance } = await sphere(
      withGuard(
        { flags: ['scavenger'], triggers: [on('npclookatitem', `if ARGO.key == "y-sword" then return ${answer} end`)] },
        {
          rooms: { 'y-yard': { mobs: ['y-guard'], objects: ['y-sword', 'y-key'] } },
          objects: { 'y-sword': { value: 9 }, 'y-key': { value: 1 } },
        },
      ),
    );
    await advance(4000);
    expect(
      lua('for _, key in ipairs({ "y-sword", "y-key" }) do if carries(getmob("y-guard"), key) then return key end end'),
    ).toBe(key);
  });

  it.each([
    ['return 1', false, 'y-yard'],
    ['ARGN1 = 1', false, 'y-yard'],
    ['return 0', true, 'y-yard'],
    ['ARGN2 = -1', undefined, 'y-hall'],
  ])('whose NPCActFight does `%s`', async (code, strikes, room) => {
    const { ann, lua, advance, read } = await sphere(withGuard({ triggers: [on('npcactfight', code)] }));
    await ann('kill guard');
    await advance(12_000);
    if (strikes !== undefined) expect(read().includes("A guard's blow")).toBe(strikes);
    expect(lua('getmob("y-guard").roomkey')).toBe(room);
  });

  it('follows, lags behind, keeps its distance and gives up, as NPCActFollow says', async () => {
    const { ann, lua, advance, world } = await sphere(
      withGuard({ triggers: [on('npcactfollow', 'ARGN2, ARGN3 = VAR0.far, 1 return VAR.answer')] }),
    );
    const [guard] = world.mobTemplates.get('y-guard').live;
    lua('force("y-guard", "follow ann")');
    await ann('north');
    expect(guard.room.key).toBe('y-hall');
    lua('VAR.answer = 0');
    await ann('south');
    await advance(4000);
    expect(guard.room.key).toBe('y-hall');
    lua('VAR.answer = 2');
    await advance(3000);
    expect(guard.room.key).toBe('y-yard');
    lua('VAR.far = 1');
    await advance(9000);
    expect(guard.room.key).toBe('y-hall');
    lua('VAR.answer = 1');
    await advance(3000);
    expect(guard.leader).toBeUndefined();
  });

  it.each([
    [{ bars: ['north'] }, 'You push past a guard.', 40],
    [{ bars: ['south'] }, 'The Hall', 50],
    [{ triggers: [on('personalspace', 'ARGN1 = 4 return 0')] }, 'The Hall', 46],
    [{ triggers: [on('personalspace', 'return 1')] }, 'You cannot get past a guard.', 50],
    [{ triggers: [on('personalspace', 'ARGN1 = 51')] }, 'You cannot push past a guard until you have rested.', 50],
  ])('that bars the way (%#)', async (guard, firstLine, moves) => {
    const { ann, lua } = await sphere(withGuard(guard));
    expect([(await ann('north')).split('\n')[0], Number(lua('ch.moves'))]).toEqual([firstLine, moves]);
  });
});
