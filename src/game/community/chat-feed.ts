import { stripColour } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';

/** Sends a line of talk, and a copy for the chat window of a client that takes GMCP. */
export function sendChat(hearer: Character, channel: string, talker: Character, line: string): void {
  hearer.send(line);
  copyToChat(hearer, channel, talker, line);
}

export function copyToChat(hearer: Character, channel: string, talker: { name: string }, line: string): void {
  if (hearer instanceof Player)
    hearer.link?.gmcp?.('Comm.Channel.Text', { channel, talker: stripColour(talker.name), text: stripColour(line) });
}
