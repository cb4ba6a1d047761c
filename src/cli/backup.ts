import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ControlError } from '../protocol/control.js';
import { ControlClient } from '../protocol/control-client.js';
import { datedFolder, describeBackup, writeBackup } from '../storage/backup.js';
import { finishRestore } from '../storage/restore-backup.js';
import { EXIT, fail } from './exit.js';
import { withLockedSaves } from './locked-saves.js';

export async function backup(destination: string | undefined, { world }: { world: string }): Promise<number> {
  const worldDir = resolve(world);
  if (!existsSync(join(worldDir, 'saves'))) return fail(`${worldDir} has no saves/ to back up`);
  const path = destination === undefined ? await datedFolder(worldDir, Date.now()) : resolve(destination);
  let client: ControlClient | undefined;
  try {
    client = await ControlClient.connect(worldDir);
    if (!client)
      return await withLockedSaves(worldDir, async (saves) => {
        await finishRestore(saves);
        return describeBackup(await writeBackup(saves, path, { time: Date.now() }));
      });
    // As a URL, any path is one word.
    const answer = await client.request('run', { line: `save --backup ${pathToFileURL(path).href}` });
    if (answer.type === 'done') process.stdout.write(`${answer.text}\n`);
    return EXIT.done;
  } catch (error) {
    if (error instanceof ControlError) return fail(error.message);
    throw error;
  } finally {
    client?.close();
  }
}
