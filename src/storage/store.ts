import type { BackupSummary } from './backup.js';

/** JSON texts by path. */
export type Batch = ReadonlyMap<string, string>;

/** Where documents are kept. */
export interface Store {
  read(path: string): Promise<string | undefined>;
  /** The paths in a folder. */
  list(folder: string): Promise<string[]>;
  /** Keeps all of the batch or none of it. One commit ends before the next begins. */
  commit(batch: Batch): Promise<void>;
  /** Moves a damaged document out of the way, or copies it if it `stays`, and returns its new path. */
  setAside(path: string, stays: boolean): Promise<string>;
  /** Copies all that is committed to a new folder. Absent if there are no files to copy. */
  backUp?(destination: string): Promise<BackupSummary>;
  close(): Promise<void>;
}

/** A place for a damaged document where no other one is. The same damage always gets the same place. */
export async function asidePath(path: string, read: Store['read']): Promise<string> {
  const text = await read(path);
  for (let number = 1; ; number++) {
    const aside = number === 1 ? `${path}.damaged` : `${path}.damaged-${number}`;
    if ([undefined, text].includes(await read(aside))) return aside;
  }
}

/** For worlds that must leave `saves/` alone. */
export class MemoryStore implements Store {
  readonly documents = new Map<string, string>();

  async read(path: string): Promise<string | undefined> {
    return this.documents.get(path);
  }

  async list(folder: string): Promise<string[]> {
    return [...this.documents.keys()].filter((path) => path.startsWith(`${folder}/`) && path.endsWith('.json'));
  }

  async commit(batch: Batch): Promise<void> {
    for (const [path, text] of batch) this.documents.set(path, text);
  }

  async setAside(path: string, stays: boolean): Promise<string> {
    const aside = await asidePath(path, (each) => this.read(each));
    this.documents.set(aside, this.documents.get(path) ?? '');
    if (!stays) this.documents.delete(path);
    return aside;
  }

  async close(): Promise<void> {}
}
