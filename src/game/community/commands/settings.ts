import { literal, plain } from '../../../text/literal.js';
import type { Player } from '../../../world/player.js';
import type { Command } from '../../commands/command.js';
import type { CommandTable } from '../../commands/command-table.js';
import { ALIAS_LIMITS, ALIASES, UNHIDEABLE } from '../aliases.js';
import { CONFIG } from '../config.js';
import { INFO } from '../info.js';
import { DISPLAY, PROMPT_CODES, USUAL_PROMPT } from '../prompt.js';
import { switchCommand } from './switching.js';

const LONGEST_PROMPT = 200;
const PAGE = { least: 5, most: 500 };
const CODES = Object.entries(PROMPT_CODES).map(([code, [meaning]]) => `\`%${code}\` ${meaning}`);

function prompt(player: Player, text: string): string {
  if (!text) return `Your prompt is: ${DISPLAY.of(player).prompt || USUAL_PROMPT}\nThe codes: ${CODES.join(', ')}.`;
  if (text.length > LONGEST_PROMPT) return `A prompt has ${LONGEST_PROMPT} characters at most.`;
  const unknown = [...text.matchAll(/%([a-z%])/gi)].find(([, code = '']) => !PROMPT_CODES[code]);
  if (unknown) return `There is no code ${unknown[0]}; \`prompt\` lists them.`;
  DISPLAY.edit(player).prompt = /^(default|all)$/i.test(text) ? '' : text;
  return 'Your prompt is set.';
}

function pageSize(player: Player, rest: string): string {
  const lines = rest.toLowerCase() === 'off' ? 0 : Number(rest);
  if (!Number.isInteger(lines) || (lines !== 0 && (lines < PAGE.least || lines > PAGE.most)))
    return `A page has ${PAGE.least} to ${PAGE.most} lines, or is \`off\`.`;
  if (rest) DISPLAY.edit(player).pageLines = lines;
  const { pageLines } = DISPLAY.of(player);
  return pageLines ? `Long replies stop every ${pageLines} lines.` : 'Paging is off.';
}

function alias(player: Player, rest: string, commands: CommandTable): string {
  const [, typed = '', text = ''] = /^(\S*)\s*(.*)$/s.exec(plain(rest)) ?? [];
  const [name, { all }] = [typed.toLowerCase(), ALIASES.of(player)];
  if (!text) {
    const lines = all.filter(([each]) => !name || each === name).map((each) => literal(`  ${each.join(' = ')}`));
    return lines.join('\n') || `You have no ${name ? 'such alias' : 'aliases'}. Make one with \`alias NAME COMMAND\`.`;
  }
  const others = all.filter(([each]) => each !== name);
  if (UNHIDEABLE.includes(commands.find(player, name)?.name ?? '')) return `An alias cannot hide \`${name}\`.`;
  if (name.length > ALIAS_LIMITS.name) return `An alias's name has ${ALIAS_LIMITS.name} characters at most.`;
  if (text.length > ALIAS_LIMITS.text) return `An alias holds ${ALIAS_LIMITS.text} characters at most.`;
  if (others.length >= ALIAS_LIMITS.count) return `You can have ${ALIAS_LIMITS.count} aliases at most.`;
  ALIASES.edit(player).all = [...others, [name, text]];
  return literal(`${name} now means: ${text}`);
}

function unalias(player: Player, rest: string): string {
  const { all } = ALIASES.of(player);
  const others = all.filter(([name]) => name !== plain(rest).toLowerCase());
  if (others.length === all.length) return 'You have no such alias; `alias` lists them.';
  ALIASES.edit(player).all = others;
  return 'The alias is gone.';
}

/** The body of a typed-only command that has one thing to say. */
export const answering =
  (answer: (player: Player, rest: string, commands: CommandTable) => string) =>
  (player: Player, rest: string, commands: CommandTable): void =>
    player.send(answer(player, rest, commands));

const shared = { group: 'Settings', typedOnly: true } as const;

export const SETTINGS: Command[] = [
  {
    ...shared,
    name: 'config',
    shortest: 'conf',
    aliases: ['autolist'],
    usage: '[FLAG [on|off]]',
    help: `Lists your config flags, or switches one. Each is also a command: ${Object.keys(CONFIG).join(', ')}.`,
    run: answering((player, rest) => switchCommand(player, 'config flag', Object.values(CONFIG), rest)),
  },
  {
    ...shared,
    name: 'info',
    usage: '[NAME|all [on|off]]',
    help: 'Lists the kinds of news that you are told, or switches one.',
    run: answering((player, rest) =>
      switchCommand(player, 'info channel', Object.values(INFO), rest.replace(/^(on|off)$/i, 'all $1')),
    ),
  },
  {
    ...shared,
    name: 'prompt',
    shortest: 'prom',
    usage: '[TEXT|default]',
    help: `Shows or sets your prompt. The codes: ${CODES.join(', ')}.`,
    run: answering(prompt),
  },
  {
    ...shared,
    name: 'pagesize',
    shortest: 'page',
    aliases: ['scroll'],
    usage: '[LINES|off]',
    help: 'Stops long replies after so many lines, until you press Enter. It is off at first.',
    run: answering(pageSize),
  },
  {
    ...shared,
    name: 'alias',
    shortest: 'ali',
    aliases: ['aliases'],
    usage: '[NAME [COMMAND[;COMMAND...]]]',
    help: `Lists your aliases, or makes a word stand for commands. \`$1\` to \`$9\` are the words typed after it and \`$*\` is all of them; otherwise they go at the end. \`;;\` is a semicolon and \`$$\` a dollar sign. You can have ${ALIAS_LIMITS.count}, which can use each other ${ALIAS_LIMITS.depth} deep, for up to ${ALIAS_LIMITS.commands} commands at once.`,
    run: answering(alias),
  },
  { ...shared, name: 'unalias', shortest: 'unal', usage: 'NAME', help: 'Removes an alias.', run: answering(unalias) },
];
