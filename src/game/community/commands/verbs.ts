/** Each social, channel and config flag is a verb too, where no command has its name. */
import type { Character } from '../../../world/character.js';
import { Player } from '../../../world/player.js';
import { findPersonHere } from '../../targets.js';
import { type Channel, channelSwitch, mayUseChannel, speakOn } from '../channels.js';
import { CONFIG } from '../config.js';
import { performSocial } from '../socials.js';
import { flip, respell } from './switching.js';

const SHORTEST_ABBREVIATION = 3;

type Verb = [name: string, run: (rest: string) => void];

export const channelsOpenTo = (ch: Character): Channel[] =>
  [...ch.world.library.all('channels')].filter(([, def]) => mayUseChannel(ch, def));

function socialVerbs(ch: Character): Verb[] {
  return [...ch.world.library.all('socials')].map(([name, social]) => [
    name,
    (rest) => {
      const whom = rest.replace(/^(at|to|with)\s+/i, '');
      if (ch.position === 'sleeping') ch.send('You cannot do that in your sleep; `wake` first.');
      else performSocial(ch, social, whom ? (findPersonHere(ch, whom) ?? 'missing') : undefined);
    },
  ]);
}

function channelVerbs(ch: Character): Verb[] {
  return channelsOpenTo(ch).map((channel) => [
    channel[0],
    (text) => {
      if (text) speakOn(ch, channel, text);
      else if (ch instanceof Player) ch.send(flip(ch, channelSwitch(channel), ''));
    },
  ]);
}

function configVerbs(ch: Character): Verb[] {
  if (!(ch instanceof Player)) return [];
  return Object.values(CONFIG).map((flag) => [flag.name, (rest) => ch.send(flip(ch, flag, rest))]);
}

export const communityVerbs = (ch: Character): Verb[] => [...channelVerbs(ch), ...socialVerbs(ch), ...configVerbs(ch)];

/** `*smile` is the social, whatever else is called `smile`. */
export function runCommunityVerb(ch: Character, line: string): boolean {
  const [, star, typed = '', rest = ''] = /^(\*?)(\S*)\s*(.*)$/s.exec(line) ?? [];
  const word = respell(typed.toLowerCase());
  const verbs = star ? socialVerbs(ch) : communityVerbs(ch);
  const verb =
    verbs.find(([name]) => name === word) ??
    verbs.find(([name]) => word.length >= SHORTEST_ABBREVIATION && name.startsWith(word));
  verb?.[1](rest);
  return !!verb;
}
