import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { FilePlace } from '../../protocol/console.js';

const NOT_FOUND = 127;

/** Most editors take `+LINE`, and those that do not are known by name. */
export function editorArguments(editor: string, path: string, line: number): string[] {
  const isOneOf = (names: string): boolean => new RegExp(`(^|/)(${names})["']?(\\s|$)`).test(editor);
  if (isOneOf('code|code-insiders|codium|cursor')) return ['--goto', `${path}:${line}`];
  return isOneOf('subl|zed|hx|helix') ? [`${path}:${line}`] : [`+${line}`, path];
}

/** Runs the builder's editor on the terminal. `EDITOR` may hold arguments, so a shell reads it, as it does for git. */
export async function runEditor(worldDir: string, { file, line }: FilePlace, signal: AbortSignal): Promise<void> {
  const editor = process.env.EDITOR || process.env.VISUAL || 'vi';
  const args = editorArguments(editor, join(worldDir, file), line);
  const child = spawn('sh', ['-c', `exec ${editor} "$@"`, 'sh', ...args], { stdio: 'inherit' });
  const stop = (): boolean => child.kill();
  signal.addEventListener('abort', stop);
  const [code] = await once(child, 'exit').finally(() => signal.removeEventListener('abort', stop));
  if (code === NOT_FOUND) throw new Error(`the editor "${editor}" was not found; set EDITOR to yours`);
  if (code) throw new Error(`the editor "${editor}" ended with code ${code}`);
}
