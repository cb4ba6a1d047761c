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
  /** Moves a damaged document out of the way, and returns its new path. */
  setAside(path: string): Promise<string>;
  /** Copies all that is committed to a new folder. Absent if there are no files to copy. */
  backUp?(destination: string): Promise<BackupSummary>;
  close(): Promise<void>;
}

export const firstAsidePath = (path: string): string => `${path}.damaged`;

/** A place for a damaged document where no earlier one is. */
export async function asidePath(path: string, isTaken: (path: string) => boolean | Promise<boolean>): Promise<string> {
  let aside = firstAsidePath(path);
  for (let number = 2; await isTaken(aside); number++) aside = `${firstAsidePath(path)}-${number}`;
  return aside;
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

  async setAside(path: string): Promise<string> {
    const aside = await asidePath(path, (each) => this.documents.has(each));
    this.documents.set(aside, this.documents.get(path) ?? '');
    this.documents.delete(path);
    return aside;
  }

  async close(): Promise<void> {}
}
