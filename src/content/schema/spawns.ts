import { z } from 'zod';
import type { PackageDef, SpawnDef } from '../../world/spawn-definitions.js';
import { keyOf, named, nameOf, whole } from './fields.js';

const spawn = z
  .strictObject({
    room: keyOf('room').describe("Where the mobs appear; in an instance, the copy's own room."),
    mob: keyOf('mob').optional().describe('What appears.'),
    package: nameOf('package').optional().describe('Chooses what appears, in place of `mob`.'),
    count: whole(1, 100).default(1).describe('How many appear each time.'),
  })
  .refine((def) => !(def.mob && def.package), { path: ['package'], message: 'cannot be given along with `mob`' })
  .meta({ title: 'spawn point' }) satisfies z.ZodType<SpawnDef>;

const choice = z
  .union([
    keyOf('mob'),
    z
      .strictObject({
        mob: keyOf('mob').describe('What may appear.'),
        weight: whole(1, 1_000_000).default(1).describe('Its share of the chances.'),
      })
      .meta({ title: 'package entry' }),
  ])
  .transform((given) => (typeof given === 'string' ? { mob: given, weight: 1 } : given));

const spawnPackage = z
  .strictObject({ mobs: z.array(choice).min(1).describe("Each is a mob's key, or a package entry.") })
  .meta({ title: 'package' }) satisfies z.ZodType<PackageDef>;

export const spawnSections = {
  spawns: named('spawn', spawn).describe('Spawn points by name, for `spawn` and `spawn_at`.'),
  packages: named('package', spawnPackage).describe('Weighted choices of mobs for spawn points, by name.'),
};
