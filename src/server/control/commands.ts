import { firstWord } from '../../game/targets.js';
import { type Answer, ControlError } from '../../protocol/control.js';
import type { CommandInfo } from '../../protocol/views.js';
import { UnreadableDocument } from '../../storage/records.js';
import { hint } from '../../text/suggest.js';
import { Refusal } from '../../world/refusal.js';
import type { Engine } from '../engine.js';
import { dealWords } from './arguments.js';
import { DEBUGGER_COMMANDS } from './debugging.js';
import {
  type Context,
  type ControlCommand,
  changesThings,
  controlCommand,
  done,
  helpOf,
  optional,
  synopsis,
} from './declare.js';
import { harmless, harmlessLines, oneLine } from './harmless.js';
import { passwd } from './passwd.js';
import { reboot } from './reboot.js';
import { reload } from './reload.js';
import { grant, revoke } from './rights.js';
import { broadcast, evaluate, save, shutdown } from './server-commands.js';
import { VIEW_COMMANDS } from './views/catalogue.js';
import { forgetOrder } from './views/paging.js';

/** What comes before a control command in the game. */
export const PREFIX = 'admin';
const MOST_COMPLETIONS = 200;
const LONGEST_OUTCOME = 200;

const names = (): string[] => CONTROL_COMMANDS.map(({ name }) => name);
const named = (word: string): ControlCommand | undefined =>
  CONTROL_COMMANDS.find(({ name }) => name === word.toLowerCase());

/** Whether a line of the game that starts with this word is a control command. */
export const findCommand = (word: string): boolean =>
  word.toLowerCase() === PREFIX || (!!named(word) && !named(word)?.prefixed);

function requireCommand(word: string): ControlCommand {
  const command = named(word);
  if (command) return command;
  throw new ControlError('usage', `there is no command "${word}"${hint(word, names()) || '; `help` lists them'}`);
}

export const infoOf = (command: ControlCommand): CommandInfo => ({
  name: command.name,
  usage: synopsis(command),
  summary: command.help.replace(/\. .*/s, '.'),
  destructive: !!command.destructive,
  secret: command.args.some(({ secret }) => secret),
});

const help = controlCommand({
  name: 'help',
  help: 'Lists the commands, or explains one.',
  prefixed: true,
  args: [optional({ name: 'COMMAND', help: 'The one to explain.', read: requireCommand, choices: names })],
  run(_, command) {
    const rowOf = (each: ControlCommand) => ({ id: each.name, ...infoOf(each) });
    if (command) return done(`${synopsis(command)}\n${helpOf(command)}`, { ...rowOf(command), help: helpOf(command) });
    const columns = ['name', 'summary'].map((name) => ({ name, kind: 'text' as const }));
    return { type: 'listing', columns, rows: CONTROL_COMMANDS.map(rowOf), note: '`help COMMAND` explains one.' };
  },
});

export const CONTROL_COMMANDS: readonly ControlCommand[] = [
  ...VIEW_COMMANDS,
  ...DEBUGGER_COMMANDS,
  evaluate,
  broadcast,
  grant,
  revoke,
  passwd,
  reload,
  reboot,
  save,
  shutdown,
  help,
];

function explained(error: unknown): unknown {
  const isExpected = error instanceof UnreadableDocument || error instanceof Refusal;
  return isExpected ? new ControlError('failed', error.message) : error;
}

async function perform(context: Context, line: string): Promise<Answer> {
  const { engine, admin } = context;
  const [word, rest] = firstWord(line);
  const command = requireCommand(word);
  if (admin.readonly && changesThings(command))
    throw new ControlError('failed', `this connection is read-only, and \`${command.name}\` changes things`);
  const dealt = dealWords(command, rest);
  const values = command.args.map((argument) => argument.read(dealt.get(argument) ?? [], engine));
  if (!changesThings(command)) return command.run(context, ...values);

  const openWords = [...dealt].flatMap(([{ secret }, words]) => (secret ? '(hidden)' : words));
  const ran = `${admin.name} ran: ${infoOf(command).secret ? [command.name, ...openWords].join(' ') : line.trim()}`;
  // An id means nothing a day later, so the audit log has the answer too.
  const audit = (outcome: string): boolean =>
    engine.world.events.emit('audit', `${ran} => ${oneLine(outcome).slice(0, LONGEST_OUTCOME)}`);
  engine.world.log('info', ran);
  engine.world.turn++;
  try {
    const answer = await command.run(context, ...values);
    audit(answer.type === 'done' ? answer.text : 'done');
    return answer;
  } catch (error) {
    audit(`failed: ${(error as Error).message}`);
    throw error;
  } finally {
    forgetOrder(admin);
  }
}

/** Rejects with `ControlError`. */
export async function runCommand(context: Context, line: string): Promise<Answer> {
  try {
    const answer = await perform(context, line);
    // Views clean their own rows as they make them.
    return answer.type === 'done' ? harmless(answer, harmlessLines) : answer;
  } catch (error) {
    throw explained(error);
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
  const [word = '', ...words] = line.replace(new RegExp(`^\\s*(${PREFIX}\\s+)?`, 'i'), '').split(/\s+/);
  if (!words.length) return completions(line, names());
  const args = named(word)?.args ?? [];
  const flags = args.flatMap(({ flag }) => flag ?? []);
  if (words.at(-1)?.startsWith('--')) return completions(line, flags);
  const position = words.filter((each, at) => !flags.includes(each) && !flags.includes(words[at - 1] ?? '')).length - 1;
  const argument =
    args.find(({ flag }) => flag && flag === words.at(-2)) ??
    args.filter(({ flag }) => !flag)[position] ??
    args.find(({ takes }) => takes === 'many');
  return completions(line, argument?.choices?.(engine) ?? []);
}
