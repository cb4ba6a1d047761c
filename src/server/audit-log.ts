import { createWriteStream } from 'node:fs';
import { plain, withoutControls } from '../text/literal.js';
import type { World } from '../world/world.js';

/** A disk that cannot keep up must not make the server hoard lines. */
const MOST_UNWRITTEN_BYTES = 1_048_576;

/** Appends the world's `audit` events to a file. The function that it returns closes the file. */
export function keepAuditLog(world: World, path: string): () => Promise<void> {
  const file = createWriteStream(path, { flags: 'a', mode: 0o600 });
  file.on('error', (error) => world.log('error', `the audit log cannot be written: ${error.message}`));
  world.events.on('audit', (text) => {
    if (!file.writable || file.writableLength > MOST_UNWRITTEN_BYTES) return;
    file.write(`${new Date(world.clock.now()).toISOString()} ${withoutControls(plain(text))}\n`);
  });
  return () => new Promise((resolve) => file.end(() => resolve()));
}
