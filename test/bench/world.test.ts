import { expect, it } from 'vitest';
import { writeFiles, writeWorld } from '../../bench/world/generate.mjs';
import { vaultFiles } from '../../bench/world/vault.mjs';
import { checkWorld } from '../../src/server/check/check.js';
import { tempDir } from '../support/server-process.js';
import { simulate } from '../support/world.js';

it('generates a world that passes check, with its share of mobs and its players spread out', async () => {
  const dir = writeWorld(tempDir(), 700);
  expect((await checkWorld(dir)).problems).toEqual([]);

  const { world, sim, errors } = await simulate(dir);
  const mobs = [...world.rooms.values()].flatMap((room) => room.mobs);
  expect([world.rooms.size, mobs.length]).toEqual([700, 200]);
  expect(mobs.filter(({ triggers }) => triggers.has('greet') && triggers.has('random'))).toHaveLength(67);
  const [ann, bob] = [await sim.player('Ann'), await sim.player('Bob')];
  expect([ann.room.key, bob.room.key]).toEqual(['z2-19', 'z4-38']);
  await sim.advance(60_000);
  expect(errors()).toEqual([]);

  writeFiles(dir, vaultFiles({ timers: 100, instanceSeconds: 30 }));
  expect((await checkWorld(dir)).problems.filter(({ severity }) => severity === 'error')).toEqual([]);
});
