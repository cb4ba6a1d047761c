import { once } from 'node:events';
import { chmodSync, lstatSync, mkdirSync, rmSync } from 'node:fs';
import { connect, createServer, type Server, type Socket } from 'node:net';
import { dirname, join } from 'node:path';
import { controlSocketPath, savesId } from '../protocol/control-path.js';
import { errorCode, listen, StartError } from './sockets.js';

export interface SavesLock {
  /** Hands over each connection to the control socket from now on. */
  onConnection(accept: (socket: Socket) => void): void;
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
  const refuse = (socket: Socket): void => void socket.destroy();
  let accept = refuse;
  const hold = async (path: string, connected: (socket: Socket) => void): Promise<void> => {
    const server = createServer({ allowHalfOpen: true }, connected);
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
    // It has no permissions either, so nothing is served on it.
    if (process.platform === 'linux') await hold(`\0mudlark-${savesId(worldDir)}`, refuse);
    const isFile = process.platform !== 'win32';
    if (isFile) {
      makePrivateFolder(dirname(path));
      if (!(await answers(path))) rmSync(path, { force: true });
    }
    await hold(path, (socket) => accept(socket));
    if (isFile) chmodSync(path, 0o600);
    return {
      release,
      onConnection(handler) {
        accept = handler;
      },
    };
  } catch (error) {
    release();
    throw new StartError(
      errorCode(error) === 'EADDRINUSE'
        ? `another server is already running on ${saves}; stop it first, or serve another folder with --world`
        : `cannot lock ${saves}: ${(error as Error).message}`,
    );
  }
}
