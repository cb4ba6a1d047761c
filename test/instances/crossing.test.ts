import { expect, it } from 'vitest';
import { flee } from '../../src/game/combat/flee.js';
import { ENTER, NOTE, playCrypt } from './support.js';

it('keeps mobs from following or fleeing out', async () => {
  const rooms = { 'y-crypt': { name: 'The Crypt', mobs: ['y-cat'], exits: { up: 'y-yard' } } };
  const { lua, ann, world } = await playCrypt('', {}, { rooms });
  lua(ENTER);
  const player = world.players.get('ann');
  const [cat] = player.room.mobs;
  cat.opponent = cat.leader = player;
  expect(Array.from({ length: 20 }, () => flee(cat))).not.toContain(true);
  cat.opponent = undefined;
  await ann('up');
  expect([player.room.key, cat.room.key]).toEqual(['y-yard', 'y-crypt']);
});

it("leads a portal to the copy's room, and nowhere from outside", async () => {
  const objects = { 'y-arch': { name: 'an arch', type: 'portal', destination: 'y-tomb' } };
  const { lua, ann } = await playCrypt('', {}, { objects });
  lua('oload("y-arch")');
  expect(await ann('enter arch')).toBe('You cannot enter an arch: it leads nowhere.');
  lua(ENTER);
  lua('oload("y-arch")');
  await ann('enter arch');
  expect(lua('{room.key, room.instance ~= nil}')).toBe('{"y-tomb", true}');
});

it('lets magic move people within a copy, and neither into one nor into its pattern', async () => {
  const { lua, luaAs, bob, ann, world } = await playCrypt();
  await bob('look');
  lua(ENTER);
  expect(lua('teleport(ch, "y-tomb")')).toBe('true');
  expect(luaAs('', `setInstance(${lua('instance.gid')}) return teleport(getmob("bob"), "y-crypt")`)).toBe('false');
  expect(luaAs('bob', 'for i = 1, 50 do if randroom().key == "y-tomb" then return true end end return false')).toBe(
    'false',
  );
  expect(await bob('where ann')).toContain('You find nobody');
  world.players.get('ann').role = 'admin';
  await ann('goto y-crypt');
  expect(lua('{room.key, room.instance ~= nil}')).toBe('{"y-crypt", true}');
});

it("sends a named event to the copy's own zone and mobs", async () => {
  const triggers = [{ type: 'event', phrase: 'ring', lua: `${NOTE} note(I.key, instance and instance.gid)` }];
  const area = { triggers, mobs: { 'y-cat': { triggers } }, rooms: { 'y-yard': { mobs: ['y-cat'] } } };
  const { lua, luaAs, bob, notes } = await playCrypt('', {}, area);
  await bob('look');
  luaAs('bob', ENTER);
  const id = lua(`${ENTER} donpcevent("::ring") return instance.gid`);
  luaAs('', 'donpcevent("::ring")');
  expect(notes()).toEqual([`y ${id}`, `y-cat ${id}`, 'y nil', 'y-cat nil']);
});

it('takes a player out of a queue when a shared instance puts them at its exit', async () => {
  const mobs = { 'y-cat': { triggers: [{ type: 'init', lua: 'waitingroom("Q", 5)' }] } };
  const { lua, ann } = await playCrypt('', { shared: true }, { mobs });
  lua(ENTER);
  expect(await ann('queue join')).toContain('You join');
  lua('markForDelete()');
  expect(await ann('queue leave')).toBe('You are in no queue.');
});

it("takes its own mobs along when it ends, TAGs or not, and sends the world's home", async () => {
  const { lua, world } = await playCrypt('', {}, { rooms: { 'y-yard': { mobs: ['y-guard'] } } });
  lua(`local guard = getmob("y-guard") guard.TAG.x = 1 ${ENTER} movechar(guard, "y-tomb")`);
  lua('local cat = getmob("y-cat") cat.TAG.x = 1 give(oload("y-key"), "cat") movechar(cat, "y-yard") markForDelete()');
  const { mobs, items } = world.rooms.get('y-yard');
  expect([mobs, items].map((things) => things.map(({ key }) => key))).toEqual([['y-guard'], ['y-key']]);
});
