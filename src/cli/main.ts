import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { EXIT, fail } from './exit.js';
import { PACKAGE_ROOT } from './package-root.js';
import type { ServeOptions } from './serve.js';
import type { ShellOptions } from './shell.js';
import type { TestOptions } from './test.js';

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

function seedNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 32) return Number(text);
  throw new InvalidArgumentError('A seed is a whole number from 0 to 4294967295.');
}

/** An unset shell variable must not quietly mean every address, or the current folder. */
function notEmpty(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError('It cannot be empty.');
}

function subcommand(parent: Command, name: string, description: string): Command {
  return parent.command(name).description(description).option('--world <dir>', 'the world folder', notEmpty, '.');
}

/** Each action imports its own module, so that no subcommand pays for another's dependencies. */
function declareProgram(finish: (exitCode: number) => void): Command {
  const { version, description } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));
  const program = new Command('mudlark')
    .description(description)
    .version(version)
    .showHelpAfterError('(add --help for usage)')
    .exitOverride();

  subcommand(program, 'init', 'copy the starter world into a folder')
    .argument('[dir]', 'the folder, unless --world names it', notEmpty)
    .option('--editor', 'only write the schemas and Lua definitions for editors, into a world that exists')
    .action(async (dir: string | undefined, options: { world: string; editor?: boolean }, command: Command) => {
      if (!dir && !options.editor && command.getOptionValueSource('world') === 'default') {
        command.error("error: missing required argument 'dir'");
      }
      const { init, refreshEditorFiles } = await import('./init.js');
      finish((options.editor ? refreshEditorFiles : init)(resolve(options.world, dir ?? '.')));
    });

  subcommand(program, 'serve', 'run the server')
    .option('--port <number>', 'the telnet port, in place of the one in mudlark.yaml; 0 picks a free one', portNumber)
    .option('--host <address>', 'the address to listen on, in place of the one in mudlark.yaml', notEmpty)
    .action(async (options: ServeOptions) => {
      const { serve } = await import('./serve.js');
      finish(await serve(options));
    });

  subcommand(program, 'test', 'run .play scenarios')
    .argument('[file...]', 'scenarios, or folders of them; all those under progs/ unless given')
    .option('--seed <number>', 'the seed of the random source; 1 unless given', seedNumber)
    .option('--watch', 'run again whenever a file of the world is saved')
    .option('--coverage', 'list the prog lines that never ran')
    .action(async (paths: string[], options: TestOptions) => {
      const { test } = await import('./test.js');
      finish(await test(paths, options));
    });

  subcommand(program, 'play', "the builder's console; it starts a private server if none is running")
    .argument('[name]', 'the character to play, who is created if need be', 'Builder')
    .action(async (name: string, options: { world: string }) => {
      const { play } = await import('./play.js');
      finish(await play(name, options));
    });

  subcommand(program, 'admin', 'the dashboard of the running server')
    .option('--readonly', 'leave out every action that changes something')
    .action(async (options: { world: string; readonly?: boolean }) => {
      const { admin } = await import('./admin.js');
      finish(await admin(options));
    });

  subcommand(program, 'shell', 'give commands to the running server')
    .option('-c, --command <command>', 'run this one command and exit; `help` lists them', notEmpty)
    .option('--json', 'print each answer as JSON')
    .action(async (options: ShellOptions) => {
      const { shell } = await import('./shell.js');
      finish(await shell(options));
    });

  subcommand(program, 'check', 'list the mistakes in areas, progs and settings')
    .option('--json', 'print the problems as a JSON array')
    .action(async (options: { world: string; json?: boolean }) => {
      const { check } = await import('./check.js');
      finish(await check(options));
    });

  subcommand(program, 'backup', 'copy the saves, whether or not the server is running')
    .argument('[dest]', "a new or empty folder; a dated one under the world's backups/ unless given", notEmpty)
    .action(async (destination: string | undefined, options: { world: string }) => {
      const { backup } = await import('./backup.js');
      finish(await backup(destination, options));
    });

  subcommand(program, 'restore', 'bring back a backup, keeping the saves that it replaces; stop the server first')
    .argument('<path>', 'a folder that `mudlark backup` made', notEmpty)
    .action(async (path: string, options: { world: string }) => {
      const { restore } = await import('./restore.js');
      finish(await restore(path, options));
    });

  const importers = program.command('import').description("convert another MUD's areas");
  subcommand(importers, 'rom', 'convert ROM areas into the world folder, creating it if need be')
    .argument('<path...>', '.are files, a folder of them, or an area.lst')
    .option('--json', 'print the counts and warnings as JSON')
    .option('--force', 'overwrite files that are already there')
    .action(async (paths: string[], options: { world: string; json?: boolean; force?: boolean }) => {
      const { importRom } = await import('./import.js');
      finish(await importRom(paths, options));
    });

  return program;
}

/** Runs the command line `args`, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  // Whoever reads the output may go away, as `head` does, and the work must go on.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

  let exitCode: number = EXIT.done;
  const program = declareProgram((code) => {
    exitCode = code;
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.wrongCall;
    // The system's refusals, such as a full disk, explain themselves. Anything else is a bug and keeps its stack.
    if (error instanceof Error && 'syscall' in error) return fail(error.message);
    throw error;
  }
}
