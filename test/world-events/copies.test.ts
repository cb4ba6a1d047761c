import { expect, test } from 'vitest';
import { crypt, ENTER } from '../instances/support.js';
import { simulate, yardWorld } from '../support/world.js';

const start = (triggers, files = {}) => simulate(yardWorld(crypt({}, { triggers }), { crypt: '' }, files));

test('being put out of a copy as it closes fires enterzone once, with a zone that can be read', async () => {
  const game = await start([{ type: 'enterzone', lua: 'send(ch, "from " .. ARGO.name .. " to " .. ch.roomkey)' }]);
  game.lua(ENTER);
  expect(game.read()).toContain('from y to y-crypt');
  game.lua('markForDelete()');
  await game.advance(100);
  expect(game.read().match(/from .*/g)).toEqual(['from y to y-hall']);
  expect(game.errors()).toEqual([]);
});

test("a zone hears a copy's events as that copy, and other zones hear them as themselves", async () => {
  const triggers = [{ type: 'levelup', lua: 'VAR0.heard = VAR0.heard + 1 zecho("Hooray")' }];
  const game = await start(triggers, { 'areas/far.yaml': JSON.stringify({ zone: 'far', triggers }) });
  await game.bob('look');
  game.lua(ENTER);
  game.lua('giveexp(ch, ch.tnl)');
  expect(game.read()).toContain('Hooray');
  expect(game.read('Bob')).not.toContain('Hooray');
  expect(game.lua('VAR.heard')).toBe('2');
});
