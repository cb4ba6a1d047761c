import {
  appendFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { SETTINGS_FILE } from '../content/settings.js';
import { GENERATED_FILES, writeEditorFiles } from '../server/reference/editor-files.js';
import { EXIT, fail } from './exit.js';
import { PACKAGE_ROOT } from './package-root.js';

const STARTER_WORLD = [SETTINGS_FILE, 'areas', 'progs'];
const CLASHES_NAMED = 3;

/** The files at or below `path`, relative to the package. */
function starterFiles(path: string): string[] {
  const source = join(PACKAGE_ROOT, path);
  if (!statSync(source).isDirectory()) return [path];
  return readdirSync(source).flatMap((name) => starterFiles(join(path, name)));
}

/** Saves hold password hashes, and must stay out of the world's repository. */
function ignoreSaves(dir: string): void {
  const path = join(dir, '.gitignore');
  const rules = existsSync(path) ? readFileSync(path, 'utf8') : '';
  if (/^\/?saves\b\/?\*?\s*$/m.test(rules)) return;
  appendFileSync(path, `${rules && !rules.endsWith('\n') ? '\n' : ''}/saves/\n`);
}

function forShell(dir: string): string {
  const nearby = relative('.', dir) || '.';
  const path = nearby.startsWith('..') ? dir : nearby;
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

function setUpEditors(dir: string): void {
  for (const chore of writeEditorFiles(dir)) process.stderr.write(`warning: ${chore}`);
}

/** For a world that was imported, or made by an older version. */
export function refreshEditorFiles(dir: string): number {
  if (!existsSync(join(dir, SETTINGS_FILE))) return fail(`there is no ${SETTINGS_FILE} in ${dir}; nothing was written`);
  setUpEditors(dir);
  process.stdout.write(`Wrote the schemas and Lua definitions in ${join(dir, 'editor')}.\n`);
  return EXIT.done;
}

export function init(dir: string): number {
  if (statSync(dir, { throwIfNoEntry: false })?.isDirectory() === false) return fail(`${dir} is not a folder`);
  const files = STARTER_WORLD.flatMap(starterFiles);
  const clashes = [...files, ...Object.keys(GENERATED_FILES)].filter((file) =>
    lstatSync(join(dir, file), { throwIfNoEntry: false }),
  );
  if (clashes.length > 0) {
    const more = clashes.length > CLASHES_NAMED ? ` and ${clashes.length - CLASHES_NAMED} more` : '';
    return fail(`${dir} already has ${clashes.slice(0, CLASHES_NAMED).join(', ')}${more}; nothing was written`);
  }

  for (const file of files) {
    mkdirSync(dirname(join(dir, file)), { recursive: true });
    // Written, not copied, so that the files are editable even when the package's are read-only.
    writeFileSync(join(dir, file), readFileSync(join(PACKAGE_ROOT, file)), { flag: 'wx' });
  }
  mkdirSync(join(dir, 'saves'), { recursive: true, mode: 0o700 });
  ignoreSaves(dir);
  setUpEditors(dir);

  process.stdout.write(
    `Created a starter world in ${dir}. Run it with\n\n  mudlark serve --world ${forShell(dir)}\n\n` +
      'and connect with telnet or a MUD client to the address it prints.\n' +
      'Settings are in mudlark.yaml, rooms and creatures in areas/, and scripts in progs/.\n',
  );
  return EXIT.done;
}
