/** The files in `journal/`. Each document has a line of its own, so damage to one line spares the others. */
import { join } from 'node:path';
import type { Disk } from './disk.js';
import { parseObject, refuseNewer } from './parse.js';
import { FORMAT } from './records.js';
import type { Batch } from './store.js';

export const JOURNAL = 'journal';
const DOCUMENT_PATH = /^(world|(account|character|slice|zone)s\/\2-[\w%-]*)\.json$/;

export interface Commit {
  path: string;
  number: number;
  documents: [path: string, text: string][];
  /** `documents` are those that could still be read. */
  isDamaged: boolean;
}

export const commitPath = (number: number): string => `${JOURNAL}/${String(number).padStart(12, '0')}.json`;

export function commitText(batch: Batch): string {
  const entries = [...batch].map(([document, text]) => `${JSON.stringify(document)}:${text}`);
  return `{"format":${FORMAT},"documents":{\n${entries.join(',\n')}\n}}\n`;
}

function parseCommit(path: string, text: string): Pick<Commit, 'documents' | 'isDamaged'> {
  const commit = parseObject(text);
  refuseNewer(path, commit?.format ?? Number(/^\{"format":(\d+),/.exec(text)?.[1] ?? 0));
  const whole = typeof commit?.documents === 'object' && commit.documents;
  const entries = whole
    ? Object.entries(whole)
    : text.split('\n').flatMap((line) => Object.entries(parseObject(`{${line.replace(/,\s*$/, '')}}`) ?? {}));
  const sound = entries.filter(([document]) => DOCUMENT_PATH.test(document));
  return {
    documents: sound.map(([document, data]) => [document, JSON.stringify(data)]),
    isDamaged: !whole || sound.length < entries.length,
  };
}

/**
 * The commits in a folder of saves, oldest first. It changes nothing, and throws `UnreadableDocument` if they, or any
 * document that a world needs in order to start, are in a newer format.
 */
export async function inspectSaves(folder: string, disk: Disk): Promise<Commit[]> {
  const pathsIn = async (name: string): Promise<string[]> =>
    (await disk.list(join(folder, name))).filter((file) => file.endsWith('.json')).map((file) => `${name}/${file}`);
  const read = async (path: string): Promise<string> => (await disk.read(join(folder, path))) ?? '';
  for (const path of ['world.json', ...(await pathsIn('slices')), ...(await pathsIn('zones'))]) {
    const text = await read(path);
    if (!text.startsWith(`{"format":${FORMAT},`)) refuseNewer(path, parseObject(text)?.format);
  }
  const commits: Commit[] = [];
  for (const path of await pathsIn(JOURNAL)) {
    const [, digits] = /\/(\d+)\.json$/.exec(path) ?? [];
    if (digits) commits.push({ path, number: Number(digits), ...parseCommit(path, await read(path)) });
  }
  return commits.sort((a, b) => a.number - b.number);
}
