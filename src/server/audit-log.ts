import { appendFile } from 'node:fs/promises';
import { plain, withoutControls } from '../text/literal.js';
import type { World } from '../world/world.js';

/** A disk that is full or cannot keep up must not make the server hoard lines. */
const MOST_UNWRITTEN = 1_048_576;

/**
 * Appends the world's `audit` events to a file, which is opened for each write. Lines that could not be written go
 * out with the next. The function that it returns writes what is left.
 */
export function keepAuditLog(world: World, path: string): () => Promise<void> {
  let unwritten = '';
  let dropped = 0;
  let isFailing = false;
  let writing: Promise<void> | undefined;
  const add = (text: string): void => {
    unwritten += `${new Date(world.clock.now()).toISOString()} ${text}\n`;
  };

  async function writeAll(): Promise<void> {
    try {
      do {
        const { length } = unwritten;
        await appendFile(path, unwritten, { mode: 0o600 });
        unwritten = unwritten.slice(length);
        if (dropped) add(`${dropped} lines were lost here, as they could not be written`);
        dropped = 0;
      } while (unwritten);
      if (isFailing) world.log('info', 'the audit log can be written again');
      isFailing = false;
    } catch (error) {
      const { message, syscall } = error as NodeJS.ErrnoException;
      if (!isFailing) world.log('error', `the audit log cannot be written: ${message}`);
      // The write may have stopped in the middle of a line.
      if (syscall === 'write' && !unwritten.startsWith('\n')) unwritten = `\n${unwritten}`;
      isFailing = true;
    }
    writing = undefined;
  }

  world.events.on('audit', (text) => {
    if (unwritten.length > MOST_UNWRITTEN) dropped++;
    else add(withoutControls(plain(text)));
    writing ??= writeAll();
  });
  return async () => {
    await writing;
    if (unwritten) writing ??= writeAll();
    await writing;
  };
}
