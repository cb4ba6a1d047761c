import { type Adapter, Low } from 'lowdb';
import { type Document, type DocumentKind, parseDocument, pathOf } from './records.js';
import type { Store } from './store.js';

/** lowdb documents whose writes are staged, to reach the store together in the next commit. */
export class Documents {
  #staged = new Map<string, string>();
  #committing = new Map<string, string>();

  constructor(readonly store: Store) {}

  get hasStaged(): boolean {
    return this.#staged.size > 0;
  }

  #adapter<Kind extends DocumentKind>(kind: Kind, path: string): Adapter<Document<Kind> | null> {
    return {
      read: async () => {
        const text = this.#staged.get(path) ?? this.#committing.get(path) ?? (await this.store.read(path));
        return text === undefined ? null : parseDocument(kind, path, text);
      },
      // It stages before it returns, so all that is written in one turn shows one moment.
      write: async (data) => void this.#staged.set(path, JSON.stringify(data)),
    };
  }

  /** Its latest state, committed or not. Throws `UnreadableDocument`. */
  async read<Kind extends DocumentKind>(kind: Kind, name: string): Promise<Document<Kind> | undefined> {
    const document = new Low(this.#adapter(kind, pathOf(kind, name)), null);
    await document.read();
    return document.data ?? undefined;
  }

  stage<Kind extends DocumentKind>(kind: Kind, name: string, data: Document<Kind>): void {
    void new Low(this.#adapter(kind, pathOf(kind, name)), data).write();
  }

  /** If it fails, all of it stays staged for the next try. */
  async commit(): Promise<void> {
    if (!this.hasStaged) return;
    [this.#committing, this.#staged] = [this.#staged, new Map()];
    try {
      await this.store.commit(this.#committing);
    } catch (error) {
      this.#staged = new Map([...this.#committing, ...this.#staged]);
      throw error;
    } finally {
      this.#committing = new Map();
    }
  }
}
