import { once } from 'node:events';
import { type Stats, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { SETTINGS_FILE } from './settings.js';
import { kindOf } from './world-files.js';

/** Editors save in several steps, and a file is read once they have been quiet for this long. */
const QUIET_MS = 80;
/** Files that keep changing are read this often all the same. One that may be half written is given this long. */
const LONGEST_WAIT_MS = 500;
/** A file that has less than this of its size left may be half written. */
const SHRUNK = 0.9;
const COARSEST_FILE_CLOCK_MS = 2000;
const WATCHED = new Set(['', SETTINGS_FILE, 'areas', 'progs']);

type Warn = (level: 'warn', message: string) => void;

const isWorldFile = (file: string): boolean => file === SETTINGS_FILE || !!kindOf(file);

/** Reports the settings, areas, progs and scenarios that are saved, renamed or deleted. */
export class WorldWatcher {
  /** Each file as it was when last reported. */
  readonly #known = new Map<string, Stats>();
  readonly #changed = new Set<string>();
  readonly #missed = new Set<string>();
  readonly #folders = new Set<string>();
  #watcher: FSWatcher | undefined;
  #folderWasReplaced = false;
  #listener: ((files: string[]) => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #firstChange = 0;

  private constructor(
    private readonly worldDir: string,
    private readonly log: Warn,
  ) {}

  static async start(worldDir: string, log: Warn): Promise<WorldWatcher> {
    const watcher = new WorldWatcher(resolve(worldDir), log);
    await watcher.#watch();
    watcher.#takeChanges();
    return watcher;
  }

  /** Counts as changed whatever may differ from `files` as they were read at `time`, before the watching began. */
  catchUp(files: Iterable<string>, time: number): void {
    const read = new Set(files);
    for (const file of new Set([...read, ...this.#known.keys()])) {
      const stats = this.#known.get(file);
      if (stats && read.has(file) && stats.ctimeMs < time - COARSEST_FILE_CLOCK_MS) continue;
      this.#missed.add(file);
    }
  }

  /** Paths are relative to the world folder. Changes since the start are reported too. */
  listen(listener: (files: string[]) => void): void {
    this.#listener = listener;
    this.#report();
  }

  /** Notes every file that there is or was; `#takeChanges` sorts out which of them differ. */
  async #watch(): Promise<void> {
    const fileAt = (path: string): string => relative(this.worldDir, path).replaceAll(sep, '/');
    const ignored = (path: string): boolean => !WATCHED.has(fileAt(path).split('/')[0] ?? '');
    void this.#watcher?.close();
    this.#folders.clear();
    this.#watcher = watch(this.worldDir, { ignored, atomic: false })
      .on('addDir', (path) => this.#folders.add(fileAt(path)))
      .on('all', (_, path) => this.#note(fileAt(path)))
      // The library misses a file that is replaced by one with the same date, and a folder that is replaced quickly.
      .on('raw', (event, name, details) => {
        const { watchedPath = '' } = details as { watchedPath?: string };
        const file = fileAt(resolve(watchedPath, name ?? ''));
        if (event === 'rename' && this.#folders.has(file)) {
          this.#folderWasReplaced = true;
          this.#wait();
        } else this.#note(file);
      })
      .on('error', (error) => this.log('warn', `edits may be missed, so use \`reload\`: ${(error as Error).message}`));
    for (const file of this.#known.keys()) this.#note(file);
    await once(this.#watcher, 'ready').catch(() => {});
  }

  #note(file: string): void {
    if (!isWorldFile(file)) return;
    this.#changed.add(file);
    this.#wait();
  }

  get #isOverdue(): boolean {
    return performance.now() - this.#firstChange > LONGEST_WAIT_MS;
  }

  #wait(): void {
    if (!this.#timer) this.#firstChange = performance.now();
    else if (this.#isOverdue) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#report(), QUIET_MS);
  }

  #stat(file: string): Stats | undefined {
    try {
      return statSync(join(this.worldDir, file));
    } catch {
      return undefined;
    }
  }

  #takeChanges(): string[] {
    const files = [...this.#changed].filter((file) => {
      const [old, now] = [this.#known.get(file), this.#stat(file)];
      if (now) this.#known.set(file, now);
      else this.#known.delete(file);
      return old?.ino !== now?.ino || old?.size !== now?.size || old?.ctimeMs !== now?.ctimeMs;
    });
    this.#changed.clear();
    return files;
  }

  #report(): void {
    clearTimeout(this.#timer);
    // Loading a file in the middle of its writing would turn the players out of the rooms that it lacks.
    const hasShrunk = (file: string): boolean =>
      (this.#stat(file)?.size ?? 0) < SHRUNK * (this.#known.get(file)?.size ?? 0);
    const mustWait = !this.#isOverdue && [...this.#changed].some(hasShrunk);
    this.#timer = mustWait ? setTimeout(() => this.#report(), QUIET_MS) : undefined;
    if (mustWait || !this.#listener) return;
    const files = [...new Set([...this.#takeChanges(), ...this.#missed])];
    this.#missed.clear();
    if (this.#folderWasReplaced) void this.#watch();
    this.#folderWasReplaced = false;
    if (files.length) this.#listener(files);
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#watcher?.close();
  }
}
