import { join } from 'node:path';
import { lockSaves, type SavesLock } from '../gateway/saves-lock.js';
import { StartError } from '../gateway/sockets.js';
import { BackupError } from '../storage/manifest.js';
import { UnreadableDocument } from '../storage/records.js';
import { EXIT, fail } from './exit.js';

/** Works on a world's saves while no server can, prints what `work` says, and gives the exit code. */
export async function withLockedSaves(worldDir: string, work: (saves: string) => Promise<string>): Promise<number> {
  const saves = join(worldDir, 'saves');
  let lock: SavesLock | undefined;
  try {
    lock = await lockSaves(worldDir);
    process.stdout.write(`${await work(saves)}\n`);
    return EXIT.done;
  } catch (error) {
    if (error instanceof BackupError || error instanceof UnreadableDocument) return fail(error.message);
    if (!(error instanceof StartError)) throw error;
    const isHeld = error.message.includes('already running');
    return fail(isHeld ? `a server, backup or restore is running on ${saves}; stop it first` : error.message);
  } finally {
    lock?.release();
  }
}
