import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { restoreBackup } from '../storage/restore-backup.js';
import { fail } from './exit.js';
import { withLockedSaves } from './locked-saves.js';

export async function restore(path: string, { world }: { world: string }): Promise<number> {
  const worldDir = resolve(world);
  if (!['mudlark.yaml', 'areas', 'saves'].some((name) => existsSync(join(worldDir, name))))
    return fail(`${worldDir} is not a world folder; name one with --world`);
  return withLockedSaves(worldDir, async (saves) => {
    const { taken, kept } = await restoreBackup(saves, resolve(path), Date.now());
    return `Restored the backup taken at ${taken}.\nThe saves that it replaced are in ${kept}`;
  });
}
