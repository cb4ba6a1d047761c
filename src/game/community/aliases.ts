import { z } from 'zod';
import type { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import { Slice } from '../../world/slice.js';

export const ALIAS_LIMITS = { count: 100, name: 20, text: 500, depth: 5, commands: 20, line: 4096 };

/** With these a player can always undo an alias, or leave. */
export const UNHIDEABLE = ['alias', 'unalias', 'quit'];

/** As typed, without the marks of `literal`. */
export const ALIASES = new Slice('aliases', () => ({ all: [] as [name: string, text: string][] }), {
  all: z.tuple([z.string(), z.string()]),
});

const ARGUMENT = /\$([1-9*$])/g;

/** The text is split before the arguments go in, so a `;` in them never starts a command. */
function commandsOf(text: string, rest: string): string[] {
  const words = rest.split(/\s+/);
  const commands = (text.match(/(?:;;|[^;])+/g) ?? []).map((command) => command.replaceAll(';;', ';'));
  const placesThem = [...text.matchAll(ARGUMENT)].some(([, code]) => code !== '$');
  const meaning = (_: string, code: string): string => {
    if (code === '$') return '$';
    return code === '*' ? rest : (words[Number(code) - 1] ?? '');
  };
  return commands.map((command, index) => {
    const filled = command.replace(ARGUMENT, meaning).trim();
    return !placesThem && rest && index === commands.length - 1 ? `${filled} ${rest}` : filled;
  });
}

/** Inside its own text, an alias's name means the real command. */
function expandAliases(player: Player, typed: string): string[] {
  const { all } = ALIASES.of(player);
  const { depth, commands, line: longest } = ALIAS_LIMITS;
  const lines: string[] = [];
  const expand = (line: string, within: string[]): void => {
    if (within.length && line.length > longest) throw new Refusal(`it makes a line of over ${longest} characters`);
    const [, word = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(line.trim()) ?? [];
    const alias = all.find(([name]) => name === word.toLowerCase() && !within.includes(name));
    if (!alias) {
      if (lines.push(line) > commands) throw new Refusal(`it makes over ${commands} commands`);
    } else if (within.length >= depth) throw new Refusal(`it goes over ${depth} aliases deep`);
    else for (const command of commandsOf(alias[1], rest)) expand(command, [...within, alias[0]]);
  };
  expand(typed, []);
  return lines;
}

/** The commands that a typed line stands for. An alias that passes a limit gives none, and the player is told. */
export function commandsFor(player: Player, typed: string): string[] {
  try {
    return ALIASES.of(player).all.length ? expandAliases(player, typed) : [typed];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    player.send(`That alias was not run: ${error.message}.`);
    return [];
  }
}
