import { MemoryStore } from '../../src/storage/store.js';
import { simulate, writeFiles, yardArea, yardWorld } from '../support/world.js';

export const task = (id: string, more = {}) => ({ id, name: `Task ${id}`, ...more });

/** A world with these goals, which can be edited while it runs, or started again from its saves. */
export async function withGoals(goals) {
  const [dir, store] = [yardWorld({ goals }), new MemoryStore()];
  const game = await simulate(dir, { store });
  return {
    ...game,
    slay: (key: string) => game.lua(`damage(mload("${key}"), 1000)`),
    edit(edited) {
      writeFiles(dir, { 'areas/y.yaml': yardArea({ goals: edited }) });
      game.sim.engine.reloader.reload(['areas/y.yaml']);
    },
    async restart(after: number) {
      await game.ann('save');
      return simulate(dir, { store, time: game.world.clock.now() + after });
    },
  };
}
