import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

export type FileKind = 'area' | 'prog' | 'scenario';

const FOLDERS: Record<FileKind, string> = { area: 'areas', prog: 'progs', scenario: 'progs' };
const ENDINGS: Record<FileKind, RegExp> = { area: /\.ya?ml$/i, prog: /\.lua$/i, scenario: /\.play$/i };

/** Editors keep their locks and drafts under such names. */
const isHidden = (name: string): boolean => /^[.#~]/.test(name);

/** What a path relative to the world folder is, whether or not it exists. */
export function kindOf(file: string): FileKind | undefined {
  const parts = file.split('/');
  if (parts.some(isHidden)) return undefined;
  return (Object.keys(FOLDERS) as FileKind[]).find((kind) => parts[0] === FOLDERS[kind] && ENDINGS[kind].test(file));
}

/** The files of one kind, in name order, relative to the world folder and with `/` between folders. */
export function listFiles(worldDir: string, kind: FileKind): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  const walk = (folder: string): void => {
    const path = join(worldDir, folder);
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory() || visited.has(realpathSync(path))) return;
    visited.add(realpathSync(path));
    for (const entry of readdirSync(path, { withFileTypes: true })) {
      if (isHidden(entry.name)) continue;
      if (!entry.isDirectory() && ENDINGS[kind].test(entry.name)) files.push(`${folder}/${entry.name}`);
      else if (!entry.isFile()) walk(`${folder}/${entry.name}`);
    }
  };
  walk(FOLDERS[kind]);
  return files.sort();
}
