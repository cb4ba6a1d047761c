import { expect, it } from 'vitest';
import { ENTER, playCrypt } from './support.js';

it('leaves no entity, timer, run or Lua reference behind, however a copy ends', async () => {
  const mobs = { 'y-cat': { flags: ['wander'], triggers: [{ type: 'grall', lua: 'waitingroom("Q", 2) wait(99)' }] } };
  const prog =
    'function beginInstance() startInstanceFutureTimer("t", 1, 1) detachrid() addtimer(99000, "crypt") wait(99) end';
  const { luaAs, advance, world, sim, errors } = await playCrypt(prog, { time: 3, idle: 1 }, { mobs });
  const { scripting } = sim.engine;
  const endings = ['markForDelete()', 'movechar(ch, "y-hall")', 'stopAllInstanceTimers()', ''];
  async function cycles(count) {
    for (let cycle = 0; cycle < count; cycle++) {
      luaAs('ann', `${ENTER} ${endings[cycle % endings.length]}`);
      await advance(3000);
    }
    return [world.entities.size, world.scheduler.timers.length, scripting.waiting.size, scripting.references];
  }
  const before = await cycles(8);
  expect(await cycles(300)).toEqual(before);
  expect([errors(), world.instances.copiedRooms, scripting.memory.others.size]).toEqual([[], 0, 0]);
});
