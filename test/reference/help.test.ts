import { expect, test } from 'vitest';
import { FAMILIES, HANDLE_TYPES } from '../../src/scripting/api/catalogue.js';
import { TRIGGERS } from '../../src/world/trigger-types.js';
import { play } from '../support/world.js';

async function asBuilder() {
  const game = await play();
  game.world.players.get('ann').role = 'builder';
  return game;
}

test('a builder has help on every function, handle type and trigger', async () => {
  const { ann } = await asBuilder();
  const declarations = [
    ...FAMILIES.flatMap((family) => family.functions),
    ...HANDLE_TYPES.flatMap((type) => [type, ...(type.methods ?? []), ...(type.functions ?? [])]),
    ...Object.entries(TRIGGERS).map(([name, { help }]) => ({ name, help })),
  ];
  for (const { name, help } of declarations) expect(await ann(`help ${name}`)).toContain(help);
});

test('a name with several meanings shows them all, the command first', async () => {
  const { ann } = await asBuilder();
  expect(await ann('help give')).toMatch(/^give .*\nLua: give\(obj.*\nTrigger: give\n/s);
  expect(await ann('help i')).toMatch(/^inventory.*\nLua global: I/s);
  expect(await ann('help ch.gold')).toMatch(/^Lua property: ch.gold: integer/);
  expect(await ann('help mlaod')).toContain('did you mean "mload"?');
});

test('the indexes stand for the entries, and players see neither', async () => {
  const { ann, bob } = await asBuilder();
  expect(await ann('help topics')).toMatch(/^(?!.*mload).*lua.*triggers/);
  expect(await ann('help lua')).toContain('mload');
  expect(await ann('help triggers')).toContain('greet');
  expect(await bob('help mload')).toMatch(/^There is no help on that/);
  expect(await bob('help give')).not.toContain('Lua');
});
