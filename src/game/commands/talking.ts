import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import { emote, say, tell } from '../actions/speech.js';
import { findPersonHere, firstWord, select } from '../targets.js';
import { isConcealedFrom } from '../visibility.js';
import type { Command } from './command.js';

const group = 'Talking';

export function visiblePlayers(ch: Character): Player[] {
  return [...ch.world.players.values()].filter((player) => !isConcealedFrom(ch, player));
}

function tellCommand(ch: Character, rest: string): void {
  const [name, text] = firstWord(rest);
  const named = ch.world.players.get(name.toLowerCase());
  const target =
    named && !isConcealedFrom(ch, named)
      ? named
      : (findPersonHere(ch, name) ?? select(visiblePlayers(ch), `1.${name}`)[0]);
  if (!text) ch.send('Tell whom what?');
  else if (target) tell(ch, target, text);
  else ch.send('Nobody by that name is listening.');
}

function reply(ch: Character, text: string): void {
  const target = ch instanceof Player ? ch.replyTo : undefined;
  if (!text) ch.send('Reply what?');
  else if (target?.ingame) tell(ch, target, text);
  else ch.send('There is nobody to reply to.');
}

export const TALKING: Command[] = [
  {
    name: 'say',
    shortest: 'sa',
    aliases: ["'", '"'],
    usage: 'TEXT',
    group,
    help: 'Speaks to the room.',
    run: (ch, text) => (text ? say(ch, text) : ch.send('Say what?')),
  },
  {
    name: 'emote',
    shortest: 'em',
    aliases: [':', ','],
    usage: 'TEXT',
    group,
    help: 'Shows the room your name, then the text.',
    run: (ch, text) => (text ? emote(ch, text) : ch.send('Emote what?')),
  },
  {
    name: 'tell',
    shortest: 't',
    usage: 'PERSON TEXT',
    group,
    help: 'Speaks to one player anywhere, or to a mob here.',
    run: tellCommand,
  },
  { name: 'reply', shortest: 'rep', usage: 'TEXT', group, help: 'Answers the last tell.', run: reply },
];
