import { type Adapter, Low } from 'lowdb';
import pLimit from 'p-limit';
import { MIGRATIONS, type Migrations } from './migrations.js';
import { parseDocument } from './parse.js';
import { type Document, type DocumentKind, pathOf, UnreadableDocument } from './records.js';
import type { Store } from './store.js';

/** lowdb documents whose writes are staged, to reach the store together in the next commit. */
export class Documents {
  #staged = new Map<string, string>();
  #committing = new Map<string, string>();

  /** Two readers of one damaged document must not both set it aside. */
  readonly #inTurn = pLimit(1);

  constructor(
    readonly store: Store,
    private readonly migrations: Migrations = MIGRATIONS,
  ) {}

  get hasStaged(): boolean {
    return this.#staged.size > 0;
  }

  #adapter<Kind extends DocumentKind>(kind: Kind, path: string): Adapter<Document<Kind> | null> {
    return {
      read: () => this.#inTurn(() => this.#load(kind, path)),
      // It stages before it returns, so all that is written in one turn shows one moment.
      write: async (data) => void this.#staged.set(path, JSON.stringify(data)),
    };
  }

  #unsaved(path: string): string | undefined {
    return this.#staged.get(path) ?? this.#committing.get(path);
  }

  #stored(path: string): Promise<string | undefined> {
    return this.store.read(path).catch((error: Error) => {
      throw new UnreadableDocument(path, `cannot be read: ${error.message}`, true);
    });
  }

  async #load<Kind extends DocumentKind>(kind: Kind, path: string): Promise<Document<Kind> | null> {
    const text = this.#unsaved(path) ?? (await this.#stored(path));
    if (text === undefined) return null;
    try {
      const { document, wasMigrated } = parseDocument(kind, path, text, this.migrations);
      // The world's document is read first, so the first commit marks the saves as too new for older releases.
      if (wasMigrated && kind === 'world') this.stage(kind, '', document);
      return document;
    } catch (error) {
      if (!(error instanceof UnreadableDocument) || error.mayBeSound || this.#unsaved(path)) throw error;
      // Someone's file stays too, and keeps the name taken: a stranger would get all that goes by that name.
      const stays = kind === 'character' || kind === 'account';
      const aside = await this.store.setAside(path, stays).catch((failure: Error) => {
        throw new UnreadableDocument(path, `${error.reason}; it cannot be set aside: ${failure.message}`, true);
      });
      throw new UnreadableDocument(path, `${error.reason}; it is set aside as saves/${aside}`);
    }
  }

  /** Its latest state, committed or not. Throws `UnreadableDocument`, having set aside one that is damaged. */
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
