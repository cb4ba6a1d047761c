// Makes a checkout runnable: installs what is missing, and compiles when the source has changed.
// It runs before anything is installed, so it is plain JavaScript with no dependencies.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const STAMP = 'dist/.source-hash';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile()).sort();
}

/** Output goes to stderr, because callers read the stdout of `npm pack` and `npm start`. */
function run(command, args) {
  const shell = command === 'npm' && process.platform === 'win32';
  const { status, error } = spawnSync(command, args, { stdio: ['ignore', 2, 2], shell });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  return Object.entries(readJson('package-lock.json').packages).every(([folder, { version, optional }]) => {
    const manifest = join(folder, 'package.json');
    return !folder || optional || (existsSync(manifest) && readJson(manifest).version === version);
  });
}

function install() {
  // The npm that started this script passes its settings down, such as --global or --omit=dev.
  const settings = ['--global=false', '--location=project', '--dry-run=false', '--include=dev', '--include=optional'];
  run('npm', ['install', '--no-save', '--ignore-scripts', '--no-audit', '--no-fund', ...settings]);
}

function sourceHash() {
  const hash = createHash('sha256');
  for (const path of ['package-lock.json', 'tsconfig.json', ...filesIn('src')]) {
    hash.update(`${path}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}

function compile(hash) {
  rmSync(STAMP, { force: true });
  run(process.execPath, ['node_modules/typescript/bin/tsc']);
  // tsc leaves the output of deleted sources behind, and it would be packed.
  for (const output of filesIn('dist')) {
    const source = output.replace(/^dist/, 'src').replace(/\.js$/, '.ts');
    if (output.endsWith('.js') && !existsSync(source) && !existsSync(`${source}x`)) rmSync(output);
  }
  writeFileSync(STAMP, hash);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const hash = sourceHash();
if (!isInstalled()) install();
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== hash) compile(hash);
