import type { Answer } from '../../protocol/control.js';
import type { Player } from '../../world/player.js';
import type { Engine } from '../engine.js';
import type { Admin } from '../monitor/admin.js';

/** Of one request. */
export interface Context {
  engine: Engine;
  admin: Admin;
  /** The admin who typed it in the game. Absent on the control socket. */
  player?: Player;
  /** How many rows a listing has unless it is told. Without it, all. */
  rows?: number;
  /** See `timeOf`. */
  time?: number;
}

export interface Argument<Value> {
  /** As usage shows it, such as `NAME`. */
  name: string;
  help: string;
  /** An argument that takes `many` words, or the `rest` of the line as it was typed, comes last. */
  takes: 'one' | 'optional' | 'many' | 'rest';
  /** It is an option, and follows this word. */
  flag?: string;
  /** It is never logged. When it is missing, a person is asked this, with their typing hidden. */
  secret?: string;
  /** Throws `ControlError`. */
  read(words: string[], engine: Engine): Value;
  /** For completion. Other words may be valid too. */
  choices?(engine: Engine): Iterable<string>;
}

export interface Word<Value> extends Pick<Argument<Value>, 'name' | 'help' | 'choices' | 'secret'> {
  read(word: string, engine: Engine): Value;
}

export function one<Value>(word: Word<Value>): Argument<Value> {
  return { ...word, takes: 'one', read: ([text = ''], engine) => word.read(text, engine) };
}

export function optional<Value>(word: Word<Value>): Argument<Value | undefined> {
  return {
    ...word,
    takes: 'optional',
    read: ([text], engine) => (text === undefined ? undefined : word.read(text, engine)),
  };
}

export function many<Value>(word: Word<Value>): Argument<Value[]> {
  return { ...word, takes: 'many', read: (words, engine) => words.map((text) => word.read(text, engine)) };
}

export const rest = <Value>(word: Word<Value>): Argument<Value> => ({ ...one(word), takes: 'rest' });

export const option = <Value>(flag: string, word: Word<Value>): Argument<Value | undefined> => ({
  ...optional(word),
  flag,
});

/** One thing that an admin can do or list, from the shell, the dashboard and the game alike. */
export interface ControlCommand<Values extends unknown[] = unknown[]> {
  name: string;
  args: { [Index in keyof Values]: Argument<Values[Index]> };
  /** Its first sentence stands alone in lists. */
  help: string;
  /** It changes something. Each use goes to the audit log, and a read-only client is refused. */
  steers?: boolean;
  /** As `steers`, and it takes something away or gives power, so the dashboard asks first. */
  destructive?: boolean;
  /** The game or its areas have a use for this word, so there it works only after `admin`. */
  prefixed?: boolean;
  /** Throws `ControlError`. */
  run(context: Context, ...values: Values): Answer | Promise<Answer>;
}

/** Infers the types of `run`'s parameters from `args`. */
export function controlCommand<Values extends unknown[]>(command: ControlCommand<Values>): ControlCommand {
  return command as unknown as ControlCommand;
}

export const changesThings = ({ steers, destructive }: ControlCommand): boolean => !!(steers || destructive);

export const done = (text: string, data: object): Answer => ({ type: 'done', text, data });

const titleOf = ({ name, flag }: Argument<unknown>): string => (flag ? `${flag} ${name}` : name);

export function usageOf({ args }: ControlCommand): string {
  return args
    .map((each) => {
      if (each.takes === 'one' || each.takes === 'rest') return each.name;
      return each.takes === 'many' ? `[${each.name}...]` : `[${titleOf(each)}]`;
    })
    .join(' ');
}

export const synopsis = (command: ControlCommand): string => `${command.name} ${usageOf(command)}`.trimEnd();

export function helpOf({ help, args }: ControlCommand): string {
  const width = Math.max(...args.map((each) => titleOf(each).length));
  return [help, ...args.map((each) => `  ${titleOf(each).padEnd(width)}  ${each.help}`)].join('\n');
}
