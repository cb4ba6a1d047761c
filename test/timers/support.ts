import { MemoryStore } from '../../src/storage/store.js';
import { simulate, writeFiles, yardArea, yardWorld } from '../support/world.js';

/** A world that can be reloaded, and started again from what it has committed, `downtime` later. */
export async function lasting(area = {}, progs = {}, files = {}, options = {}) {
  const [dir, store] = [yardWorld(area, progs, files), new MemoryStore()];
  const start = async (more) => {
    const game = await simulate(dir, { store, ...more });
    const save = (changed) => {
      writeFiles(dir, changed);
      return game.sim.engine.reloader.reload(Object.keys(changed));
    };
    return {
      ...game,
      save,
      saveYard: (changed) => save({ 'areas/y.yaml': yardArea(changed) }),
      timers: (label: string) =>
        game.world.scheduler.timers.filter((timer) => timer.label === label).sort((a, b) => a.id - b.id),
      /** What `note` has recorded since the last call. */
      notes() {
        const notes = game.world.vars.get('notes') ?? '';
        game.lua('VAR.notes = nil');
        return String(notes).trim();
      },
      async restart(downtime = 0) {
        await game.sim.engine.saves.commit();
        return start({ time: game.sim.clock.time + downtime });
      },
    };
  };
  return start(options);
}

/** Lua that records the value of an expression. */
export const note = (expression: string) => `VAR.notes = (VAR.notes or "") .. " " .. tostring(${expression})`;

export const guardWith = (...triggers) => ({
  rooms: { 'y-yard': { mobs: ['y-guard'] } },
  mobs: { 'y-guard': { triggers } },
});
