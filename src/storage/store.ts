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
  close(): Promise<void>;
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
    this.documents.set(`${path}.damaged`, this.documents.get(path) ?? '');
    this.documents.delete(path);
    return `${path}.damaged`;
  }

  async close(): Promise<void> {}
}
