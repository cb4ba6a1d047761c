import { expect, it } from 'vitest';
import { playProg } from '../support/world.js';

it('killsee attacks someone whom the actor cannot see', async () => {
  const { ann, lua, errors } = await playProg('addaffect(ch, "invisible") killsee(ch)');
  await ann('go');
  expect([lua('getmob("y-guard").fighting.name'), errors()]).toEqual([expect.stringContaining('Ann'), []]);
});

it('purge takes a mob, or else an object, and never a player', async () => {
  const code =
    'mload("y-cat") oload("y-key", 0, "room") for _, name in ipairs{"cat", "key", "ann", "moon"} do purge(name) end';
  const { ann, lua, errors } = await playProg(code);
  await ann('go');
  expect([lua('{getchars(room), room.contents}'), errors()]).toEqual(['{{mob y-guard, player Ann}, {}}', []]);
});
