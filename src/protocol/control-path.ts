import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';

/** The same for every path that leads to one `saves/`, and different for a copy. Throws if there is no `saves/`. */
export function savesId(worldDir: string): string {
  const saves = realpathSync.native(join(worldDir, 'saves'));
  return createHash('sha256').update(saves).digest('hex').slice(0, 32);
}

/**
 * Where the server of a world listens for local tools. It is outside the world folder because a socket's path
 * holds only about 100 bytes and a socket cannot be copied. It ignores TMPDIR and XDG_RUNTIME_DIR, which differ
 * between a service and its owner's shell.
 */
export function controlSocketPath(worldDir: string): string {
  if (process.platform === 'win32') return `\\\\.\\pipe\\mudlark-${savesId(worldDir)}`;
  return `/tmp/mudlark-${process.getuid?.()}/${savesId(worldDir)}.sock`;
}
