import { MIGRATIONS, type Migrations, migrate, type RawDocument } from './migrations.js';
import { DOCUMENTS, type Document, type DocumentKind, FORMAT, pathOf, UnreadableDocument } from './records.js';

/** Absent unless the text is a JSON object. An editor may have put a byte-order mark before it. */
export function parseObject(text: string): RawDocument | undefined {
  try {
    const data = JSON.parse(text.replace(/^\uFEFF/, ''));
    return data && typeof data === 'object' && !Array.isArray(data) ? data : undefined;
  } catch {
    // The parser's message would quote the text, which may hold a password hash.
    return undefined;
  }
}

export function refuseNewer(path: string, format: unknown): void {
  if (typeof format !== 'number' || format <= FORMAT) return;
  const reason = `is in the newer format ${format}, and this Mudlark reads up to ${FORMAT}; upgrade Mudlark`;
  throw new UnreadableDocument(path, reason, true);
}

/** Throws `UnreadableDocument`. */
export function parseDocument<Kind extends DocumentKind>(
  kind: Kind,
  path: string,
  text: string,
  migrations: Migrations = MIGRATIONS,
): { document: Document<Kind>; wasMigrated: boolean } {
  const damaged = (reason: string): Error => new UnreadableDocument(path, `is damaged: ${reason}`);
  const raw = parseObject(text);
  if (!raw) throw damaged('it is not valid JSON');
  refuseNewer(path, raw.format);
  let result: ReturnType<(typeof DOCUMENTS)[DocumentKind]['safeParse']>;
  try {
    result = DOCUMENTS[kind].safeParse(migrate(kind, raw, migrations));
  } catch (error) {
    // It is nested without end, or is not what a migration expects.
    throw damaged((error as Error).message);
  }
  if (!result.success) {
    const [issue] = result.error.issues;
    throw damaged(`${issue?.path.join('.') || 'the whole'}: ${issue?.message}`);
  }
  // A copy of someone else's file would be saved over theirs.
  if ('name' in result.data && pathOf(kind, result.data.name) !== path) throw damaged('it holds another name');
  return { document: result.data as Document<Kind>, wasMigrated: raw.format !== FORMAT };
}
