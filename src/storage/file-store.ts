import { dirname, join } from 'node:path';
import type { Clock } from '../world/clock.js';
import type { Log } from '../world/world.js';
import { type Disk, disk as realDisk } from './disk.js';
import { FORMAT, UnreadableDocument } from './records.js';
import type { Batch, Store } from './store.js';

const JOURNAL = 'journal';
const FOLDERS = [JOURNAL, 'accounts', 'characters', 'slices', 'zones'];
const DOCUMENT_PATH = /^(\w+\/)?[\w%.-]+\.json$/;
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
  readonly #commits: string[] = [];
  readonly #disk: Disk;
  #lastCommit = 0;
  #journalBytes = 0;
  #lastCheckpoint: number;
  #checkpointing: Promise<void> | undefined;

  private constructor(
    private readonly folder: string,
    private readonly options: FileStoreOptions,
  ) {
    this.#disk = options.disk ?? realDisk;
    this.#lastCheckpoint = options.clock.now();
  }

  static async open(folder: string, options: FileStoreOptions): Promise<FileStore> {
    const store = new FileStore(folder, options);
    await store.#recover();
    return store;
  }

  async #recover(): Promise<void> {
    const disk = this.#disk;
    for (const name of FOLDERS) await disk.makeFolder(join(this.folder, name));
    for (const folder of [this.folder, dirname(this.folder)]) await disk.syncFolder(folder);
    for (const name of (await disk.list(join(this.folder, JOURNAL))).sort()) {
      const path = `${JOURNAL}/${name}`;
      if (name.endsWith('.tmp')) await disk.remove(join(this.folder, path));
      if (!/^\d+\.json$/.test(name)) continue;
      for (const [document, text] of parseCommit(path, (await disk.read(join(this.folder, path))) ?? ''))
        this.#pending.set(document, text);
      this.#commits.push(path);
      this.#lastCommit = Number.parseInt(name, 10);
    }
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
    const path = `${JOURNAL}/${String(++this.#lastCommit).padStart(12, '0')}.json`;
    const entries = [...batch].map(([document, text]) => `${JSON.stringify(document)}:${text}`);
    const text = `{"format":${FORMAT},"documents":{\n${entries.join(',\n')}\n}}\n`;
    await this.#replace(path, text);
    // It is in the journal now, even if the next step fails, so a checkpoint must know of it.
    this.#commits.push(path);
    this.#journalBytes += text.length;
    for (const [document, json] of batch) this.#pending.set(document, json);
    await this.#disk.syncFolder(join(this.folder, JOURNAL));
    const isOld = this.options.clock.now() - this.#lastCheckpoint > CHECKPOINT_MS;
    if (this.#pending.size <= FEW_DOCUMENTS || isOld || this.#journalBytes > CHECKPOINT_BYTES)
      void this.#checkpointOrLog();
  }

  async #replace(path: string, text: string): Promise<void> {
    const target = join(this.folder, path);
    try {
      await this.#disk.write(`${target}.tmp`, text);
      await this.#disk.rename(`${target}.tmp`, target);
    } catch (error) {
      await this.#disk.remove(`${target}.tmp`).catch(() => {});
      throw error;
    }
  }

  /** A failure loses nothing, since the journal still holds it all. */
  #checkpointOrLog(): Promise<void> {
    this.#checkpointing ??= this.#checkpoint()
      .catch((error: Error) =>
        this.options.log('error', `the journal could not be copied out, and is kept: ${error.message}`),
      )
      .finally(() => {
        this.#checkpointing = undefined;
      });
    return this.#checkpointing;
  }

  async #checkpoint(): Promise<void> {
    const [documents, commits] = [[...this.#pending], [...this.#commits]];
    if (!commits.length) return;
    const journal = join(this.folder, JOURNAL);
    this.#lastCheckpoint = this.options.clock.now();
    this.#journalBytes = 0;
    // No document may be newer on the disk than the journal is.
    await this.#disk.syncFolder(journal);
    for (const [path, text] of documents) await this.#replace(path, `${text}\n`);
    for (const folder of new Set(documents.map(([path]) => dirname(path))))
      await this.#disk.syncFolder(join(this.folder, folder));
    for (const path of commits) {
      // Oldest first, one at a time: an old commit left behind by itself would be replayed over newer documents.
      await this.#disk.remove(join(this.folder, path));
      await this.#disk.syncFolder(journal);
      this.#commits.shift();
    }
    for (const [path, text] of documents) if (this.#pending.get(path) === text) this.#pending.delete(path);
    if (this.#pending.size <= FEW_DOCUMENTS) await this.#checkpoint();
  }

  async setAside(path: string): Promise<string> {
    const aside = `${path}.damaged-${Math.floor(this.options.clock.now())}`;
    await this.#disk.rename(join(this.folder, path), join(this.folder, aside));
    return aside;
  }

  async close(): Promise<void> {
    await this.#checkpointing;
    await this.#checkpointOrLog();
  }
}

function parseCommit(path: string, text: string): [string, string][] {
  const damaged = new UnreadableDocument(
    path,
    'is damaged; move it and all later files out of that folder to go back to the commit before it',
  );
  let commit: { format?: number; documents?: Record<string, unknown> } | null;
  try {
    commit = JSON.parse(text);
  } catch {
    throw damaged;
  }
  if (Number(commit?.format) > FORMAT)
    throw new UnreadableDocument(path, 'is in a newer format; upgrade Mudlark', true);
  if (!commit?.documents || !Object.keys(commit.documents).every((document) => DOCUMENT_PATH.test(document)))
    throw damaged;
  return Object.entries(commit.documents).map(([document, data]) => [document, JSON.stringify(data)]);
}
