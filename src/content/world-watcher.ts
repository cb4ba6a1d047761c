import { once } from 'node:events';
import { relative, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { SETTINGS_FILE } from './settings.js';
import { kindOf } from './world-files.js';

/** Editors save in several steps, and a file is read once they have been quiet for this long. */
const QUIET_MS = 80;
/** Files that keep changing are read this often all the same. */
const LONGEST_WAIT_MS = 500;
const WATCHED = new Set(['', SETTINGS_FILE, 'areas', 'progs']);

/** Reports the settings, areas, progs and scenarios that are saved, renamed or deleted. */
export class WorldWatcher {
  readonly #watcher: FSWatcher;
  readonly #changed = new Set<string>();
  #listener: ((files: string[]) => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #firstChange = 0;

  private constructor(worldDir: string) {
    const fileAt = (path: string): string => relative(worldDir, path).replaceAll(sep, '/');
    const ignored = (path: string): boolean => !WATCHED.has(fileAt(path).split('/')[0] ?? '');
    this.#watcher = watch(worldDir, { ignoreInitial: true, ignored, atomic: false });
    this.#watcher.on('all', (_, path) => {
      const file = fileAt(path);
      if (file === SETTINGS_FILE || kindOf(file)) this.#note(file);
    });
  }

  static async start(worldDir: string, log: (level: 'warn', message: string) => void): Promise<WorldWatcher> {
    const watcher = new WorldWatcher(worldDir);
    watcher.#watcher.on('error', (error) =>
      log('warn', `edits may be missed, so use \`reload\`: ${(error as Error).message}`),
    );
    await once(watcher.#watcher, 'ready').catch(() => {});
    return watcher;
  }

  /** Paths are relative to the world folder. Changes since the start are reported too. */
  listen(listener: (files: string[]) => void): void {
    this.#listener = listener;
    this.#report();
  }

  #note(file: string): void {
    if (!this.#changed.size) this.#firstChange = performance.now();
    this.#changed.add(file);
    if (this.#timer && performance.now() - this.#firstChange > LONGEST_WAIT_MS) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#report(), QUIET_MS);
  }

  #report(): void {
    this.#timer = undefined;
    if (!this.#listener || !this.#changed.size) return;
    const files = [...this.#changed];
    this.#changed.clear();
    this.#listener(files);
  }

  close(): Promise<void> {
    clearTimeout(this.#timer);
    return this.#watcher.close();
  }
}
