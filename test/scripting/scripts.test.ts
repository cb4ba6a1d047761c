import { expect, it } from 'vitest';
import { play } from '../support/world.js';

async function catWith(code) {
  const game = await play({ rooms: { 'y-yard': { mobs: ['y-cat'] } } }, { brain: code });
  const { scripting } = game.sim.engine;
  const [cat] = game.world.startRoom.mobs;
  const script = scripting.openScript('brain', cat);
  scripting.enter(script, undefined, 'ai', cat);
  const call = (body, ...args) =>
    scripting.enter(script, { body, args }, body, cat, { ch: game.world.players.get('ann') });
  return { ...game, scripting, cat, call };
}

it("keeps a script's globals between calls, each with its own context", async () => {
  const { call, read } = await catWith(
    'count = 0 function poke(n) count = count + n say(ch.name .. count) return true end',
  );
  expect([call('poke', 2), call('missing'), call('poke', 3)]).toEqual(['true', 'default', 'true']);
  expect(read()).toBe("A cat says 'Ann2'\nA cat says 'Ann5'");
});

it("charges all of a script's runs together, and ends them with its owner", async () => {
  const code = 'hoard = {} function grow() hoard[#hoard + 1] = ("x"):rep(1e6) end while true do wait(1) end';
  const { call, errors, cat, scripting, world } = await catWith(code);
  for (let time = 0; time < 17; time++) call('grow');
  expect(errors()).toEqual([expect.stringContaining('memory limit')]);
  world.turn++;
  cat.extract();
  expect([scripting.waiting.size, scripting.memory.others.size, call('grow')]).toEqual([0, 0, 'default']);
});

it("gives no run another's thread", async () => {
  const { call, read } = await catWith(
    'function steal() say(tostring(coroutine.resume(mine))) end mine = coroutine.running() wait(9) say("woke")',
  );
  call('steal');
  expect(read()).toBe("A cat says 'false'");
});
