import { describe, expect, it } from 'vitest';
import { MemoryStore } from '../../src/storage/store.js';
import { simulate, writeFiles, yardArea, yardWorld } from '../support/world.js';

const STOCKED = { rooms: { 'y-yard': { mobs: ['y-guard', 'y-cat'], objects: ['y-sword', 'y-bag', 'y-bread'] } } };

/** A world that can be started again from what it has committed, as after a kill. */
async function restartable(area = STOCKED) {
  const [dir, store] = [yardWorld(area), new MemoryStore()];
  const game = await simulate(dir, { store });
  const restart = async (newArea?: string) => {
    if (newArea) writeFiles(dir, { 'areas/y.yaml': newArea });
    return simulate(dir, { store });
  };
  return { ...game, store, restart };
}

describe('saves', () => {
  it('bring back a character, its objects, and every saved scope', async () => {
    const { ann, lua, advance, restart } = await restartable();
    for (const line of ['get all', 'put bread bag', 'wield sword', 'north']) await ann(line);
    lua(
      'TAG.t = {1, 2.0, {"x"}} ch.account.TAG.a = 1 VAR.v = math.mininteger room.TAG.r = 2 room.zone.TAG.z = 3 ch.gold = 9 giveexp(ch, 5)',
    );
    lua('local sword = getobj("y-sword", ch) sword.TAG.o = 4 sword.name = "Biter" TEMPVAR.gone = 1');
    await advance(2000);
    const after = await restart();
    expect(
      after.lua(
        '{TAG.t, ch.account.TAG.a, VAR.v, room.TAG.r, room.zone.TAG.z, ch.gold, ch.exp, room.key, TEMPVAR.gone}',
      ),
    ).toBe('{{1, 2.0, {"x"}}, 1, -9223372036854775808, 2, 3, 9, 5, "y-hall"}');
    expect(after.lua('{ch.equipment[1].name, ch.equipment[1].TAG.o, ch.inventory[1].contents}')).toBe(
      '{"Biter", 4, {object y-bread}}',
    );
  });

  it('keep what players left and what carries TAGs, and resets do not double it', async () => {
    const { ann, lua, advance, restart } = await restartable();
    lua(
      'ch.gold = 10 getmob("cat").TAG.fed = true movechar(getmob("cat"), "y-hall") getobj("y-bread").TAG.stale = true',
    );
    for (const line of ['get sword', 'drop sword', 'drop 3 gold', 'give 2 gold guard']) await ann(line);
    lua('give(oload("y-key"), "guard")');
    await advance(2000);
    await (await restart()).advance(2000);
    const after = await restart();
    expect(after.world.startRoom.items.map((item) => item.name).sort()).toEqual([
      '3 gold coins',
      'a bag',
      'a loaf of bread',
      'a sword',
    ]);
    expect(
      after.lua(
        '{getchars("y-yard"), getmob("cat").roomkey, getmob("cat").TAG.fed, getmob("guard").gold, getmob("guard").inventory, ch.gold}',
      ),
    ).toBe('{{mob y-guard, player Ann}, "y-hall", true, 2, {object y-key}, 5}');
  });

  it('commit both ends of a move together, and nothing else', async () => {
    const { ann, bob, as, lua, advance, store } = await restartable();
    for (const name of ['Bob', 'Cal', 'Dee']) await as(name)('look');
    lua('oload("y-key")');
    await advance(2000);
    const batches = [];
    const commit = store.commit.bind(store);
    store.commit = (batch) => commit(batches.push([...batch.keys()].sort()) && batch);
    await advance(60_000);
    await ann('give key bob');
    await ann('save');
    await bob('drop key');
    await bob('quit');
    expect(batches).toEqual([
      ['characters/character-ann.json', 'characters/character-bob.json'],
      ['characters/character-bob.json', 'zones/zone-y.json'],
    ]);
  });

  it('lose nothing whose definition goes and comes back', async () => {
    const { ann, lua, advance, restart } = await restartable();
    for (const line of ['get all', 'put bread bag', 'north', 'drop sword']) await ann(line);
    lua('mload("y-guard", "y-yard").TAG.kept = 1');
    await advance(2000);
    const bare = await restart('zone: y\nrooms: { y-yard: { name: The Yard } }');
    expect(await bare.ann('look in bag')).toBe('A bag holds:\n  a loaf of bread');
    bare.lua('room.TAG.changed = 1');
    await bare.ann('save');
    const whole = await restart(yardArea());
    expect(whole.lua('{getobj("y-bag", ch).typestr, getroom("y-hall").contents, getmob("guard").TAG.kept}')).toBe(
      '{"container", {object y-sword}, 1}',
    );
  });

  it('say when a commit fails, and catch up when one works', async () => {
    const { ann, lua, store, errors, restart } = await restartable();
    const commit = store.commit;
    store.commit = () => Promise.reject(new Error('no space left'));
    lua('VAR.x = 1');
    expect(await ann('save')).toContain('The save failed');
    expect(errors()).toEqual([expect.stringContaining('no space left')]);
    store.commit = commit;
    expect(await ann('save')).toBe('Saved.');
    expect((await restart()).lua('VAR.x')).toBe('1');
  });

  it('set a damaged zone aside, and refuse a newer format', async () => {
    const { store, restart } = await restartable();
    store.documents.set('zones/zone-y.json', '{"format":1,"rooms":');
    expect((await restart()).errors()).toEqual([expect.stringContaining('saves/zones/zone-y.json is damaged')]);
    expect(store.documents.get('zones/zone-y.json.damaged')).toBe('{"format":1,"rooms":');
    store.documents.set('world.json', '{"format":99}');
    await expect(restart()).rejects.toThrow('newer format 99');
  });
});
