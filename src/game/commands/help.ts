import { closeColour } from '../../text/colour.js';
import { plain } from '../../text/literal.js';
import { hint } from '../../text/suggest.js';
import type { Character } from '../../world/character.js';
import type { HelpDef } from '../../world/definitions.js';
import { Player } from '../../world/player.js';
import { abilityPages } from '../abilities/help.js';
import { splitWords } from '../targets.js';
import type { Command } from './command.js';
import type { CommandTable } from './command-table.js';

export interface HelpPage extends HelpDef {
  /** An entry of a reference: `help topics` leaves it out, and it is shown after whatever else has its name. */
  unlisted?: boolean;
}

const TARGETS_HELP: HelpDef = {
  keywords: 'targets',
  role: 'player',
  text: [
    'Name a thing by the start of any of its words: `get sw` takes a sword.',
    '`2.sword` is the second sword, `all.bread` is every loaf, and `all` is everything.',
    "Quotes hold words together: `put 'red gem' 'small bag'`.",
  ].join('\n'),
};

const topicsOf = (page: HelpDef): string[] => splitWords(page.keywords.toLowerCase());

export function describeCommand({ name, shortest, aliases = [], usage, help }: Command): string {
  const others = [shortest, ...aliases].filter(Boolean);
  return `@W${name}@n${usage ? ` ${usage}` : ''}\n${help}${others.length ? `\nAlso: ${others.join('  ')}` : ''}`;
}

function overview(commands: Command[], pages: HelpDef[]): string {
  const groups = new Map<string, string[]>();
  for (const { group, name } of commands) groups.set(group, [...(groups.get(group) ?? []), name]);
  const lines = [...groups].map(([group, names]) => `@W${group}:@n ${names.join(', ')}`);
  return [
    ...lines,
    `Type \`help COMMAND\` for one of these, or \`help topics\` for ${pages.length > 1 ? 'the other pages' : 'more'}.`,
  ].join('\n');
}

/** The `help` command, which also offers `extraPages`. */
export function helpCommand(extraPages: readonly HelpPage[] = []): Command {
  const answer = (ch: Character, topic: string, commands: CommandTable): string => {
    const written = [...ch.world.zones.values()].flatMap((zone) => zone.def.helps);
    const readable: HelpPage[] = [...written, TARGETS_HELP, ...abilityPages(ch.world), ...extraPages].filter(
      (page) => ch instanceof Player && ch.hasRole(page.role),
    );
    const pages = readable.filter((page) => !page.unlisted);
    const open = commands.openTo(ch);
    if (!topic) return overview(open, pages);
    if (topic === 'topics') {
      return `Help topics: ${[...new Set(pages.flatMap((page) => topicsOf(page).slice(0, 1)))].sort().join(', ')}`;
    }
    const command = commands.find(ch, topic);
    const exact = pages.find((page) => topicsOf(page).includes(topic));
    // An imported page may describe another server's command, so ours comes first.
    const texts = [
      command && (command.name === topic || !exact) ? describeCommand(command) : '',
      closeColour(exact?.text ?? ''),
      ...readable.filter((page) => page.unlisted && topicsOf(page).includes(topic)).map((page) => page.text),
    ];
    const near = (): HelpDef | undefined =>
      readable.find((page) => topicsOf(page).some((word) => word.startsWith(topic)));
    const text = texts.filter(Boolean).join('\n\n') || closeColour(near()?.text ?? '');
    return (
      text ||
      `There is no help on that${hint(topic, [...open.map(({ name }) => name), ...readable.flatMap(topicsOf)]) || '.'}`
    );
  };
  return {
    name: 'help',
    position: 'sleeping',
    shortest: 'h',
    aliases: ['?', 'commands'],
    usage: '[COMMAND|TOPIC]',
    group: 'Information',
    help: 'Lists the commands, or explains a command or a topic.',
    run: (ch, rest, commands) => ch.send(answer(ch, splitWords(plain(rest).toLowerCase()).join(' '), commands)),
  };
}
