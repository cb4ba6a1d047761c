import { type DocumentKind, FORMAT } from './records.js';

export type RawDocument = Record<string, unknown>;
/** Rewrites a document of one format as the next format has it. It gets every kind of document. */
export type Migration = (document: RawDocument, kind: DocumentKind) => RawDocument;
/** By the format that each one reads. */
export type Migrations = ReadonlyMap<number, Migration>;

/** None is ever removed: a character who stays away keeps an old format for years. */
export const MIGRATIONS: Migrations = new Map();

/** Gives the document itself if there is nothing to do. */
export function migrate(kind: DocumentKind, document: RawDocument, migrations: Migrations): RawDocument {
  const { format } = document;
  const step = typeof format === 'number' && format < FORMAT && migrations.get(format);
  return step ? migrate(kind, { ...step(document, kind), format: format + 1 }, migrations) : document;
}
