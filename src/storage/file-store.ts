import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import pLimit from 'p-limit';
import type { Clock } from '../world/clock.js';
import type { Log } from '../world/world.js';
import { type BackupSummary, writeBackup } from './backup.js';
import { type Disk, disk as realDisk, replaceFile } from './disk.js';
import { commitPath, commitText, inspectSaves, JOURNAL } from './journal.js';
import { parseObject } from './parse.js';
import { finishRestore } from './restore-backup.js';
import { asidePath, type Batch, type Store } from './store.js';

const FOLDERS = [JOURNAL, 'accounts', 'characters', 'slices', 'zones'];
/** So few are copied out at once. More wait, so that a busy server rewrites each file only now and then. */
const FEW_DOCUMENTS = 8;
const CHECKPOINT_MS = 120_000;
const CHECKPOINT_BYTES = 64 * 1_048_576;

export interface FileStoreOptions {
  clock: Clock;
  log: Log;
  disk?: Disk;
}

/**
 * A commit is one file in `journal/` that holds every document that changed, and it counts from the moment that it is
 * renamed into place. A checkpoint later copies the documents to their own files and deletes the commits. Opening the
 * store replays whatever commits are left, so a kill at any step leaves the state of one commit.
 */
export class FileStore implements Store {
  /** Committed, but not yet in their own files. */
  readonly #pending = new Map<string, string>();
  readonly #commits: { path: string; isDamaged?: boolean }[] = [];
  /** Files that the journal will replace, and that this run has never read: they may be damaged. */
  readonly #unseen = new Set<string>();
  /** All that moves or copies the documents' files takes turns. Commits need none. */
  readonly #inTurn = pLimit(1);
  readonly #disk: Disk;
  #lastCommit = 0;
  #journalBytes = 0;
  #lastCheckpoint: number;
  #checkpointFails = false;

  private constructor(
    private readonly folder: string,
    private readonly options: FileStoreOptions,
  ) {
    this.#disk = options.disk ?? realDisk;
    this.#lastCheckpoint = options.clock.now();
  }

  /** Throws `UnreadableDocument`, with nothing changed, if the saves are in a newer format. */
  static async open(folder: string, options: FileStoreOptions): Promise<FileStore> {
    const store = new FileStore(folder, options);
    await store.#recover();
    return store;
  }

  async #recover(): Promise<void> {
    const [disk, { log }] = [this.#disk, this.options];
    const kept = await finishRestore(this.folder, disk);
    if (kept) log('warn', `an interrupted restore is now finished; the saves that it replaced are in ${kept}`);
    for (const { path, number, documents, isDamaged } of await inspectSaves(this.folder, disk)) {
      for (const [document, text] of documents) this.#pending.set(document, text);
      this.#commits.push({ path, isDamaged });
      this.#lastCommit = number;
      if (!isDamaged) continue;
      const read = documents.map(([document]) => document).join(', ') || 'nothing';
      log('error', `saves/${path} is damaged; ${read} could be read from it, and its other changes are lost`);
    }
    for (const path of this.#pending.keys()) this.#unseen.add(path);
    for (const name of FOLDERS) await disk.makeFolder(join(this.folder, name));
    for (const folder of [this.folder, dirname(this.folder)]) await disk.syncFolder(folder);
    for (const name of await disk.list(join(this.folder, JOURNAL)))
      if (name.endsWith('.tmp')) await disk.remove(join(this.folder, JOURNAL, name));
    await this.#checkpointOrLog();
  }

  async read(path: string): Promise<string | undefined> {
    return this.#pending.get(path) ?? this.#disk.read(join(this.folder, path));
  }

  async list(folder: string): Promise<string[]> {
    const pending = [...this.#pending.keys()].filter((path) => path.startsWith(`${folder}/`));
    const files = (await this.#disk.list(join(this.folder, folder))).map((name) => `${folder}/${name}`);
    return [...new Set([...pending, ...files.filter((path) => path.endsWith('.json'))])].sort();
  }

  async commit(batch: Batch): Promise<void> {
    // A failed commit keeps its number. If its file arrived after all, the next try replaces it.
    const [path, text] = [commitPath(this.#lastCommit + 1), commitText(batch)];
    try {
      await replaceFile(this.#disk, join(this.folder, path), text);
    } catch (error) {
      // It may be the journal itself that fills the disk.
      this.#checkpointSoon();
      throw error;
    }
    // It is in the journal now, even if the next step fails, so a checkpoint must know of it.
    this.#lastCommit++;
    this.#commits.push({ path });
    this.#journalBytes += text.length;
    for (const [document, json] of batch) this.#pending.set(document, json);
    await this.#disk.syncFolder(join(this.folder, JOURNAL));
    const isOld = this.options.clock.now() - this.#lastCheckpoint > CHECKPOINT_MS;
    if (this.#pending.size <= FEW_DOCUMENTS || isOld || this.#journalBytes > CHECKPOINT_BYTES) this.#checkpointSoon();
  }

  #checkpointSoon(): void {
    if (!this.#inTurn.pendingCount) void this.#checkpointOrLog();
  }

  /** A failure loses nothing, since the journal still holds it all. */
  #checkpointOrLog(): Promise<void> {
    return this.#inTurn(() => this.#checkpoint()).catch((error: Error) => {
      if (!this.#checkpointFails)
        this.options.log('error', `the journal could not be copied out, and is kept: ${error.message}`);
      this.#checkpointFails = true;
    });
  }

  async #checkpoint(): Promise<void> {
    const [disk, documents, commits] = [this.#disk, [...this.#pending], [...this.#commits]];
    if (!commits.length) return;
    const journal = join(this.folder, JOURNAL);
    this.#lastCheckpoint = this.options.clock.now();
    this.#journalBytes = 0;
    // No document may be newer on the disk than the journal is.
    await disk.syncFolder(journal);
    for (const [path, text] of documents) {
      const old = this.#unseen.has(path) ? await disk.read(join(this.folder, path)) : undefined;
      if (old !== undefined && !parseObject(old)) await this.#moveAsideAndLog(path);
      this.#unseen.delete(path);
      await replaceFile(disk, join(this.folder, path), `${text}\n`);
    }
    for (const folder of new Set(documents.map(([path]) => dirname(path))))
      await disk.syncFolder(join(this.folder, folder));
    for (const { path, isDamaged } of commits) {
      // Oldest first, one at a time: an old commit left behind by itself would be replayed over newer documents.
      const file = join(this.folder, path);
      if (isDamaged && (await disk.exists(file))) await this.#moveAsideAndLog(path);
      else await disk.remove(file);
      await disk.syncFolder(journal);
      this.#commits.shift();
    }
    for (const [path, text] of documents) if (this.#pending.get(path) === text) this.#pending.delete(path);
    this.#checkpointFails = false;
  }

  async #moveAside(path: string, stays = false): Promise<string> {
    const disk = this.#disk;
    const aside = await asidePath(path, (each) => disk.read(join(this.folder, each)));
    const [from, to] = [join(this.folder, path), join(this.folder, aside)];
    if (!stays) await disk.rename(from, to);
    else if (!(await disk.exists(to))) await replaceFile(disk, to, await readFile(from));
    return aside;
  }

  async #moveAsideAndLog(path: string): Promise<void> {
    this.options.log('warn', `the damaged saves/${path} is set aside as saves/${await this.#moveAside(path)}`);
  }

  setAside(path: string, stays: boolean): Promise<string> {
    return this.#inTurn(async () => {
      if (this.#pending.has(path)) await this.#checkpoint();
      return this.#moveAside(path, stays);
    });
  }

  /** With checkpoints held off, the files stand still and the journal only grows, so the game goes on saving. */
  async backUp(destination: string): Promise<BackupSummary> {
    await this.#checkpointOrLog();
    return this.#inTurn(() => {
      const commits = new Set(this.#commits.map(({ path }) => path));
      const wanted = (path: string): boolean => !/^journal\/\d+\.json$/.test(path) || commits.has(path);
      return writeBackup(this.folder, destination, { wanted, time: this.options.clock.now(), disk: this.#disk });
    });
  }

  close(): Promise<void> {
    return this.#checkpointOrLog();
  }
}
