import { plain } from '../../../text/literal.js';
import { hint } from '../../../text/suggest.js';
import type { Player } from '../../../world/player.js';
import { firstWord } from '../../targets.js';
import type { Switch } from '../switches.js';

export const respell = (name: string): string => (name === 'color' ? 'colour' : name);

/** `wanted` is `on`, `off`, or nothing for the opposite of how it is. Gives the answer. */
export function flip(player: Player, chosen: Switch, wanted: string): string {
  if (!/^(on|off|)$/i.test(wanted)) return `Set ${chosen.name} \`on\` or \`off\`.`;
  chosen.set(player, wanted ? wanted.toLowerCase() === 'on' : !chosen.isOn(player));
  return `${chosen.name} is now ${chosen.isOn(player) ? 'on' : 'off'}.`;
}

/** Answers `[NAME|all [on|off]]`, where nothing lists them. */
export function switchCommand(player: Player, what: string, all: Switch[], rest: string): string {
  const [typed, wanted] = firstWord(rest.toLowerCase());
  if (!typed)
    return all
      .map((each) => `  ${each.name.padEnd(14)}${each.isOn(player) ? '@Gon@n ' : '@Roff@n'}  ${each.help}`)
      .join('\n');
  if (typed === 'all' && /^(on|off)$/.test(wanted)) return all.map((each) => flip(player, each, wanted)).join('\n');
  const exact = all.find(({ name }) => name === respell(typed));
  const [chosen, ...others] = exact ? [exact] : all.filter(({ name }) => name.startsWith(typed));
  if (!chosen) {
    const names = all.map(({ name }) => name);
    return `There is no such ${what}${hint(plain(typed), names) || '.'}`;
  }
  return others.length
    ? `Which one: ${[chosen, ...others].map(({ name }) => name).join(', ')}?`
    : flip(player, chosen, wanted);
}
