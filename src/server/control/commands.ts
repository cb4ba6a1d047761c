import { splitWords } from '../../game/targets.js';
import { type Answer, ControlError } from '../../protocol/control.js';
import { UnreadableDocument } from '../../storage/records.js';
import { hint } from '../../text/suggest.js';
import type { Engine } from '../engine.js';
import {
  type Context,
  type ControlCommand,
  controlCommand,
  done,
  helpOf,
  listing,
  optional,
  usageOf,
} from './declare.js';
import { reload } from './reload.js';
import { grant, revoke } from './rights.js';

const MOST_COMPLETIONS = 200;

const names = (): string[] => CONTROL_COMMANDS.map(({ name }) => name);
const synopsis = (command: ControlCommand): string => `${command.name} ${usageOf(command)}`.trimEnd();

export const findCommand = (word: string): ControlCommand | undefined =>
  CONTROL_COMMANDS.find(({ name }) => name === word.toLowerCase());

function requireCommand(word: string): ControlCommand {
  const command = findCommand(word);
  if (command) return command;
  throw new ControlError('usage', `there is no command "${word}"${hint(word, names()) || '; `help` lists them'}`);
}

const help = controlCommand({
  name: 'help',
  help: 'Lists the commands, or explains one.',
  shellOnly: true,
  args: [optional({ name: 'COMMAND', help: 'The one to explain.', read: requireCommand, choices: names })],
  run(_, command) {
    const rowOf = (each: ControlCommand) => ({
      id: each.name,
      usage: synopsis(each),
      summary: each.help.replace(/\. .*/s, '.'),
      destructive: !!each.destructive,
    });
    if (!command) return listing(['usage', 'summary'], CONTROL_COMMANDS.map(rowOf));
    return done(`${synopsis(command)}\n${helpOf(command)}`, { ...rowOf(command), help: helpOf(command) });
  },
});

export const CONTROL_COMMANDS: readonly ControlCommand[] = [grant, revoke, reload, help];

function readArguments(command: ControlCommand, words: string[], engine: Engine): unknown[] {
  const { args } = command;
  const missing = args[words.length];
  const extra = args.at(-1)?.takes === 'many' ? undefined : words[args.length];
  if (missing?.takes === 'one' || extra !== undefined) {
    const mistake = missing ? `${missing.name} is missing` : `"${extra}" is one word too many`;
    throw new ControlError('usage', `${mistake}; usage: ${synopsis(command)}`);
  }
  return args.map(({ read, takes }, at) => read(words.slice(at, takes === 'many' ? undefined : at + 1), engine));
}

/** Rejects with `ControlError`. */
export async function runCommand(context: Context, line: string): Promise<Answer> {
  const { engine, player } = context;
  const [word = '', ...words] = splitWords(line);
  const command = requireCommand(word);
  try {
    const answer = await command.run(context, ...readArguments(command, words, engine));
    if (command.destructive) engine.world.log('info', `${player?.name ?? 'the shell'} ran: ${line.trim()}`);
    return answer;
  } catch (error) {
    throw error instanceof UnreadableDocument ? new ControlError('failed', error.message) : error;
  }
}

/** Those of `choices` that the last word of `line` begins. */
export function completions(line: string, choices: Iterable<string>): string[] {
  const start = (line.split(/\s/).at(-1) ?? '').toLowerCase();
  const matches = [...new Set(choices)].filter((choice) => choice.toLowerCase().startsWith(start)).sort();
  // The last one stays, so that what the matches have in common is still right.
  return matches.length > MOST_COMPLETIONS
    ? [...matches.slice(0, MOST_COMPLETIONS - 1), ...matches.slice(-1)]
    : matches;
}

export function completeCommand(engine: Engine, line: string): string[] {
  const [word = '', ...words] = line.trimStart().split(/\s+/);
  if (!words.length) return completions(line, names());
  const args = findCommand(word)?.args ?? [];
  const argument = args[words.length - 1] ?? args.find(({ takes }) => takes === 'many');
  return completions(line, argument?.choices(engine) ?? []);
}
