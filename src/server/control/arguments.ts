import { firstWord } from '../../game/targets.js';
import { ControlError } from '../../protocol/control.js';
import { hint } from '../../text/suggest.js';
import type { Player } from '../../world/player.js';
import type { Engine } from '../engine.js';
import { type Argument, type ControlCommand, synopsis, type Word } from './declare.js';

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const TIME = /^(?:\d{1,9}(?:\.\d{1,3})?(?:ms|s|m|h|d))+$/;
const LONGEST_DAYS = 3650;

/** Deals a line's words out to a command's arguments. Options may stand anywhere before one that takes the rest. */
export function dealWords(command: ControlCommand, line: string): Map<Argument<unknown>, string[]> {
  const mistake = (text: string): ControlError => new ControlError('usage', `${text}; usage: ${synopsis(command)}`);
  const dealt = new Map<Argument<unknown>, string[]>();
  const waiting = command.args.filter(({ flag }) => !flag);
  for (let rest = line.trim(); rest; ) {
    const [word, after] = firstWord(rest);
    const option = command.args.find(({ flag }) => flag === word);
    const [next] = waiting;
    if (option) {
      if (!after) throw mistake(`${word} needs its ${option.name}`);
      dealt.set(option, [firstWord(after)[0]]);
      rest = firstWord(after)[1];
    } else if (next?.takes === 'rest') {
      dealt.set(next, [rest]);
      rest = '';
    } else if (/^--[a-z]/.test(rest)) throw mistake(`there is no option ${word}`);
    else if (!next) throw mistake(`"${word}" is one word too many`);
    else {
      if (!dealt.get(next)?.push(word)) dealt.set(next, [word]);
      if (next.takes !== 'many') waiting.shift();
      rest = after;
    }
  }
  const missing = waiting.find((each) => (each.takes === 'one' || each.takes === 'rest') && !dealt.has(each));
  if (missing?.secret)
    throw new ControlError('usage', mistake(`${missing.name} is missing`).message, { ask: missing.secret });
  if (missing) throw mistake(`${missing.name} is missing`);
  return dealt;
}

/** Text without the quotes around the whole of it, if it has them. */
export const unquoted = (text: string): string => /^(['"])((?:(?!\1).)*)\1$/.exec(text)?.[2] ?? text;

export const text = (name: string, help: string): Word<string> => ({ name, help, read: unquoted });

/** Gives milliseconds. */
export const time = (help: string): Word<number> => ({
  name: 'TIME',
  help,
  read(word) {
    const written = /^[\d.]+$/.test(word) ? `${word}s` : word.toLowerCase();
    if (!TIME.test(written))
      throw new ControlError('usage', `"${word}" is no time; write one such as 90s, 5m, 1h30m or 7d`);
    const parts = [...written.matchAll(/([\d.]+)([a-z]+)/g)];
    const total = parts.reduce((sum, [, count, unit = '']) => sum + Number(count) * (UNITS[unit] ?? 0), 0);
    if (total > LONGEST_DAYS * (UNITS.d ?? 0)) throw new ControlError('usage', `a time is ${LONGEST_DAYS}d at most`);
    return total;
  },
});

export const count = (name: string, help: string): Word<number> => ({
  name,
  help,
  read(word) {
    if (/^\d{1,9}$/.test(word)) return Number(word);
    throw new ControlError('usage', `${name} is a whole number, not "${word}"`);
  },
});

export const playerNames = ({ world }: Engine): string[] => [...world.players.values()].map(({ name }) => name);

export const onlinePlayer = (help: string): Word<Player> => ({
  name: 'NAME',
  help,
  choices: playerNames,
  read(word, engine) {
    const player = engine.world.players.get(word.toLowerCase());
    if (player) return player;
    throw new ControlError('failed', `nobody named "${word}" is in the game${hint(word, playerNames(engine))}`);
  },
});
