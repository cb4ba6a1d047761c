import { once } from 'node:events';
import { chmodSync, lstatSync, mkdirSync, rmSync } from 'node:fs';
import { connect, createServer, type Server } from 'node:net';
import { dirname, join } from 'node:path';
import { controlSocketPath, savesId } from '../protocol/control-path.js';
import { errorCode, listen, StartError } from './sockets.js';

export interface SavesLock {
  release(): void;
}

function makePrivateFolder(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const found = lstatSync(folder);
  if (!found.isDirectory() || found.uid !== process.getuid?.() || (found.mode & 0o077) !== 0) {
    throw new Error(`${folder} must be a folder that only you can open; remove it and start again`);
  }
}

async function answers(path: string): Promise<boolean> {
  const probe = connect(path);
  try {
    await once(probe, 'connect');
    return true;
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ECONNREFUSED') return false;
    throw error;
  } finally {
    probe.destroy();
  }
}

/**
 * Claims a world's `saves/`, creating it if need be, by listening on the control socket. The kernel ends a listener
 * with its process, so a killed server leaves no claim behind. Throws `StartError`.
 */
export async function lockSaves(worldDir: string): Promise<SavesLock> {
  const saves = join(worldDir, 'saves');
  const servers: Server[] = [];
  const hold = async (path: string): Promise<void> => {
    const server = createServer((socket) => socket.destroy());
    await listen(server, { path });
    // A failed accept leaves the listener, and so the claim, in place.
    servers.unshift(server.on('error', () => {}));
  };
  const release = (): void => {
    for (const server of servers) server.close();
  };

  try {
    mkdirSync(saves, { recursive: true, mode: 0o700 });
    const path = controlSocketPath(worldDir);
    // Two servers could both find a socket file dead and replace it. An abstract name has no file and one holder.
    if (process.platform === 'linux') await hold(`\0mudlark-${savesId(worldDir)}`);
    const isFile = process.platform !== 'win32';
    if (isFile) {
      makePrivateFolder(dirname(path));
      if (!(await answers(path))) rmSync(path, { force: true });
    }
    await hold(path);
    if (isFile) chmodSync(path, 0o600);
    return { release };
  } catch (error) {
    release();
    throw new StartError(
      errorCode(error) === 'EADDRINUSE'
        ? `another server is already running on ${saves}; stop it first, or serve another folder with --world`
        : `cannot lock ${saves}: ${(error as Error).message}`,
    );
  }
}
