import { expandActCodes } from '../../text/act-codes.js';
import { capitalise, closeColour } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import type { ChannelDef } from '../../world/community-definitions.js';
import { Player } from '../../world/player.js';
import { sendChat } from './chat-feed.js';
import { clanOf } from './clans.js';
import { isSilenced } from './player-flags.js';
import { Switch } from './switches.js';

export type Channel = [name: string, def: ChannelDef];

export const channelSwitch = ([name, { desc, on }]: Channel): Switch => new Switch('channel', name, desc, on);

export const mayUseChannel = (ch: Character, { role }: ChannelDef): boolean =>
  ch instanceof Player ? ch.hasRole(role) : role === 'player';

/** The line is made once, however many hear it: a channel names its speaker even to those who cannot see them. */
export function speakOn(ch: Character, channel: Channel, text: string): void {
  const [name, def] = channel;
  const clan = def.reach === 'clan' ? clanOf(ch)?.key : undefined;
  if (def.reach === 'clan' && !clan) return void ch.send('You are in no clan.');
  if (isSilenced(ch)) return;
  const wanted = channelSwitch(channel);
  const subjects = { actor: { name: capitalise(closeColour(ch.name)), sex: ch.sex }, text: closeColour(text) };
  const lineFrom = (template: string): string => capitalise(expandActCodes(closeColour(template), subjects));
  const { toOthers = `[${name}] $n: $t`, toSpeaker = toOthers } = def;
  if (ch instanceof Player) wanted.set(ch, true);
  sendChat(ch, name, ch, lineFrom(toSpeaker));
  const line = lineFrom(toOthers);
  for (const player of def.reach === 'zone' ? ch.room.zone.players : ch.world.players.values()) {
    const hears = wanted.isOn(player) && player.hasRole(def.role) && (!clan || clanOf(player)?.key === clan);
    if (hears && player !== ch) sendChat(player, name, ch, line);
  }
}
