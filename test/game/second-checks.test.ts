import { expect, test } from 'vitest';
import { play } from '../support/world.js';

const OBJECTS = {
  'y-cash': { name: 'some cash', type: 'money', value: 5 },
  'y-bag': { state: 'open' },
  'y-sword': { flags: ['two-hands'] },
  'y-shield': { name: 'a shield', wear: ['shield'] },
};

async function withTrigger(key, type, lua) {
  const objects = { ...OBJECTS, [key]: { ...OBJECTS[key], triggers: [{ type, lua }] } };
  const game = await play({ objects, rooms: { 'y-yard': { objects: ['y-cash', 'y-bread'] } } });
  game.lua('oload("y-bag") oload("y-key") oload("y-sword") oload("y-shield")');
  await game.bob('look');
  return game;
}

test.each([
  ['get cash', 'y-cash', 'ch.gold = 1e12', 'You cannot carry any more.'],
  ['get bread', 'y-bread', 'obj.owner = "Bob"', 'You cannot take a loaf of bread: it belongs to someone else.'],
  ['put key bag', 'y-key', 'force(ch, "close bag")', 'You close a bag.\nA bag is closed.'],
  ['give key bob', 'y-key', 'obj.owner = "Ann"', 'You cannot give a brass key to Bob: it belongs to someone else.'],
  ['wield sword', 'y-sword', 'force(ch, "wear shield")', 'You wear a shield as a shield.'],
])('`%s` heeds what the trigger on %s has done with `%s`', async (line, key, lua, reply) => {
  const { ann, errors } = await withTrigger(key, line.split(' ')[0], lua);
  expect([await ann(line), errors()]).toEqual([reply, []]);
});
