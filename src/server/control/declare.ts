import type { Answer, Row } from '../../protocol/control.js';
import type { Player } from '../../world/player.js';
import type { Engine } from '../engine.js';

export interface Context {
  engine: Engine;
  /** The admin who typed it in the game. Absent on the control socket. */
  player?: Player;
}

export interface Argument<Value> {
  /** As usage shows it, such as `NAME`. */
  name: string;
  help: string;
  /** An argument that takes `many` words comes last. */
  takes: 'one' | 'optional' | 'many';
  /** Throws `ControlError`. */
  read(words: string[], engine: Engine): Value;
  /** For completion. Other words may be valid too. */
  choices(engine: Engine): Iterable<string>;
}

interface Word<Value> extends Pick<Argument<Value>, 'name' | 'help' | 'choices'> {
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

/** One thing that an admin can do or list, from the shell and in the game alike. */
export interface ControlCommand<Values extends unknown[] = unknown[]> {
  name: string;
  args: { [Index in keyof Values]: Argument<Values[Index]> };
  /** Its first sentence stands alone in lists. */
  help: string;
  /** It takes something away, or gives power. Each use is logged with who asked. */
  destructive?: boolean;
  /** The game has a command of its own with this name. */
  shellOnly?: boolean;
  /** Throws `ControlError`. */
  run(context: Context, ...values: Values): Answer | Promise<Answer>;
}

/** Infers the types of `run`'s parameters from `args`. */
export function controlCommand<Values extends unknown[]>(command: ControlCommand<Values>): ControlCommand {
  return command as unknown as ControlCommand;
}

export const done = (text: string, data: object): Answer => ({ type: 'done', text, data });

export const listing = (columns: string[], rows: Row[]): Answer => ({ type: 'listing', columns, rows });

export function usageOf({ args }: ControlCommand): string {
  return args
    .map(({ name, takes }) => (takes === 'one' ? name : takes === 'many' ? `[${name}...]` : `[${name}]`))
    .join(' ');
}

export function helpOf({ help, args }: ControlCommand): string {
  const width = Math.max(...args.map(({ name }) => name.length));
  return [help, ...args.map((argument) => `  ${argument.name.padEnd(width)}  ${argument.help}`)].join('\n');
}
