import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { play, playProg } from '../support/world.js';

describe('speaking', () => {
  it('reaches the right readers with the right codes', async () => {
    const code = `echo("$n nods at $N, and $e smiles.", ch, LP_CAPS) echoat(ch, "$n nods.") sayto(ch, "psst") emote("yawns.")
      echoaround("a bell") zecho("thunder") send(ch, "$n costs $5")`;
    const { ann, bob, as, read } = await playProg(code);
    await as('Cal')('north');
    await bob('look');
    expect(await ann('go')).toBe("a guard nods.\nA guard says 'psst'\nA guard yawns.\nthunder\n$n costs $5");
    expect(read('Bob')).toBe('A guard nods at Ann, and he smiles.\nA guard yawns.\nthunder');
    expect(read('Cal')).toBe('a bell\nthunder');
  });

  it('keeps typed text as text through storage, slicing and echoes', async () => {
    const { ann } = await playProg(
      'TAG.said = ARGS:upper() echoat(ch, TAG.said:sub(2)) mdo("say " .. ARGS) send(ch, plain(ARGS) == "@@r$n" and "same")',
    );
    expect(await ann('go @@r$n')).toBe("@R$N\nA guard says '@@r$n'\nsame");
  });
});

describe('loading, finding and purging', () => {
  it('loads onto the actor, a target or the floor, and gives', async () => {
    const { ann, lua } = await playProg(
      'give(oload("y-sword", 5), ch) oload("y-bread", nil, "room") oload("y-key", 0, nil, ch) oload("y-sword", nil, "wear") oload("y-bag") give("y-bag", "ann")',
    );
    expect(await ann('go')).toBe('A guard gives you a sword.\nA guard wields a sword.\nA guard gives you a bag.');
    expect(
      lua(
        '{getobj("y-sword", ch).level, carries(ch, "brass"), objhere("y-bread"), wears(getmob("guard"), "y-sword"), hasobj(ch, "key")}',
      ),
    ).toBe('{5, true, true, true, true}');
    expect(lua('getobj("y-sword", getmob("y-guard"), LP_CARRIEDONLY)')).toBe('nil');
  });

  it('counts and destroys', async () => {
    const { lua } = await play();
    lua('for i = 1, 3 do oload("y-sword") end oload("y-sword", 0, "wear")');
    expect(lua('{countitems(ch, "y-sword"), countitems(ch, "y-sword", LP_ALLOBJS)}')).toBe('{3, 4}');
    expect(lua('{destroy(ch, "y-sword", LP_ONEONLY), destroy(ch, "y-sword")}')).toBe('{1, 3}');
    expect(lua('destroy(ch, "all")')).toContain('cannot be used on a player');
  });

  it('purges by scope, and spares what is protected', async () => {
    const { lua, ann } = await play({
      mobs: { 'y-guard': { flags: ['nopurge'] } },
      objects: { 'y-key': { flags: ['precious'] } },
    });
    lua('for _, key in ipairs{"y-yard", "y-yard", "y-hall"} do mload("y-cat", key) end mload("y-guard")');
    expect(lua('purgemob("y-cat") return #getchars("y-yard")')).toBe('3');
    expect(lua('purgemob("all") return {room.peoplecount, mobexists("y-cat"), mobexists("y-cat", room)}')).toBe(
      '{2, true, false}',
    );
    expect(lua('purgemob("y-cat")')).toContain('found no "y-cat"');
    expect(lua('purgemob("y-cat", LP_WORLD + LP_ALLMOBS) purgemob("y-cat", LP_NOERR) return mobexists("y-cat")')).toBe(
      'false',
    );
    expect(lua('purgemob(ch)')).toContain('players cannot be purged');
    lua('oload("y-bag") oload("y-key") oload("y-bread")');
    await ann('put all bag');
    expect(lua('purgeobj("all", LP_CARRIEDONLY) return ch.inventory')).toBe('{object y-key}');
  });

  it('suggests a key, and names a bad argument', async () => {
    const { lua } = await play();
    expect(lua('mload("y-gaurd")')).toBe('mload: there is no mob "y-gaurd"; did you mean "y-guard"?');
    expect(lua('send(room, "x")')).toBe('send: ch must be CH, not room y-yard');
    expect(lua('oload("y-bag", 3.0).level')).toBe('3');
  });
});

describe('moving and commanding', () => {
  it('transfers, summons and goes', async () => {
    const code = `mload("y-cat") transfer("all", "y-hall", LP_MOBONLY) VAR.cat = getmob("cat").roomkey
      summon("y-cat") transfer(ch, "y-hall") VAR.found = pgoto("ann") and not mgoto("dragon") rgoto(room) VAR.home = self.roomkey`;
    const { ann, lua, errors } = await playProg(code);
    await ann('go');
    expect(errors()).toEqual([]);
    expect(lua('{VAR.cat, getmob("cat").roomkey, ch.roomkey, ch.lastroom.key, VAR.found, VAR.home}')).toBe(
      '{"y-hall", "y-yard", "y-hall", "y-yard", true, "y-yard"}',
    );
  });

  it('forces and acts at a distance', async () => {
    const { ann, bob, read } = await playProg(
      'force(ch, "say made") doat("bob", "say there", LP_PLRONLY) mdo("emote pokes " .. getmob(ch.name).name)',
    );
    await bob('north');
    expect(await ann('go')).toBe("You say 'made'\nA guard pokes Ann");
    expect(read('Bob')).toBe("A guard says 'there'");
  });

  it.each(['quit', 'password a b', 'account add Eve'])('cannot force %s', async (line) => {
    const { ann, errors, world } = await playProg(`force(ch, "${line}")`);
    world.players.get('ann').role = 'admin';
    expect(await ann('go')).toBe('');
    expect(errors()).toEqual([expect.stringContaining('is not a command that a prog can give')]);
  });
});

describe('handles', () => {
  it('are equal for one entity, and are checked after a purge', async () => {
    const { lua } = await play();
    expect(
      lua(
        'local t = {[ch] = 1} return {t[getmob("ann")], SRC == ch, ch.room == room, room.north.target == getroom("y-hall"), room.east == nil}',
      ),
    ).toBe('{1, true, true, true, true}');
    expect(lua('local cat = mload("y-cat") purgemob(cat) return cat.ingame')).toBe('false');
    for (const use of ['return cat.name', 'cat.TAG.x = 1', 'tags.x = 1', 'send(cat, "x")']) {
      expect(lua(`local cat = mload("y-cat") local tags = cat.TAG purgemob(cat) ${use}`)).toContain(
        'already extracted',
      );
    }
  });

  it('write only what is settable', async () => {
    const { lua, ann } = await play();
    expect(lua('ch.level = 50')).toBe('"level" is read-only');
    expect(lua('ch.glod = 1')).toBe('CH has no property "glod"; did you mean "gold"?');
    expect(lua('ch.gold = -1')).toContain('gold must be from 0');
    expect(lua('ch.name = "Eve"')).toContain('for mobs alone');
    lua('local cat = mload("y-cat") cat.longname = "A tiger sulks." cat.data1 = 7 mload("y-cat") room.zonedata2 = 3');
    expect(await ann('look')).toContain('A tiger sulks.\nA cat is here.');
    expect(lua('{mload("y-cat").data1, room.zone.TAG.data2, room.data1, mud.hour, mud.season, mud.time()}')).toBe(
      '{7, 3, 0, 8, "spring", 8}',
    );
  });
});

describe('waiting', () => {
  it('pauses one run alone, with globals and LOCALs of its own', async () => {
    const { ann, bob, advance, read } = await playProg('who = ch.name LOCAL.n = ARGS wait(2) say(who .. LOCAL.n)');
    await ann('go 1');
    await advance(1000);
    await bob('go 2');
    read();
    await advance(1000);
    expect(read()).toBe("A guard says 'Ann1'");
    await advance(1000);
    expect(read()).toBe("A guard says 'Bob2'");
  });

  it('works inside pcall, a called prog and a coroutine', async () => {
    const code =
      'local step = coroutine.wrap(function() pcall(call, "nap") coroutine.yield("a") sleep(500) return "b" end) say(step() .. step())';
    const { ann, advance, read } = await playProg(code, {}, { nap: 'wait(1)' });
    await ann('go');
    await advance(1499);
    expect(read()).toBe('');
    await advance(1);
    expect(read()).toBe("A guard says 'ab'");
  });

  it('ends with its owner, and finds a player who left to be gone', async () => {
    const { ann, bob, lua, advance, sim, errors } = await playProg('wait(5) VAR.here = tostring(ch.ingame)');
    await bob('go');
    await bob('quit');
    await advance(5000);
    expect(lua('VAR.here')).toBe('false');
    await ann('go');
    lua('purgemob("guard")');
    expect(sim.engine.scripting.waiting.size).toBe(0);
    await advance(5000);
    expect([lua('VAR.here'), errors()]).toEqual(['false', []]);
  });

  it('is refused where Lua cannot pause', async () => {
    const { lua } = await play();
    expect(lua('table.sort({1, 2}, function() wait(1) end)')).toContain('cannot wait inside a comparator');
    expect(lua('table.sort({1, 2}, coroutine.wrap(function() wait(1) end))')).toContain(
      'cannot wait inside a comparator',
    );
    expect(lua('coroutine.yield()')).toContain('outside a coroutine');
  });
});

describe('errors', () => {
  it('name file, line, trigger and owner', async () => {
    const { ann, errors } = await playProg('\ncall("inner")', {}, { inner: '\n\nlocal x = nil + 1' });
    await ann('go');
    expect(errors()).toEqual([
      'progs/inner.lua:3: attempt to perform arithmetic on a nil value (command trigger on mob y-guard, called from progs/go.lua:2)',
    ]);
  });

  it('place inline Lua on its line of the area file', async () => {
    const { ann, errors, dir } = await play({
      rooms: { 'y-yard': { triggers: [{ type: 'look', lua: 'local a\nlocal b\nerror("here")\n' }] } },
    });
    await ann('look');
    const line =
      readFileSync(`${dir}/areas/y.yaml`, 'utf8')
        .split('\n')
        .findIndex((text) => text.includes('error(')) + 1;
    expect(errors()).toEqual([`areas/y.yaml:${line}: here (look trigger on room y-yard)`]);
  });

  it('leave the game running when a prog does not compile', async () => {
    const { ann, errors } = await playProg('\nsay(“hi”)');
    expect(errors()).toEqual([expect.stringMatching(/^progs\/go.lua:2: .*curly quotes/)]);
    await ann('go');
    expect(errors()).toEqual([expect.stringMatching(/^progs\/go.lua:2: .*command trigger on mob y-guard/)]);
  });
});
