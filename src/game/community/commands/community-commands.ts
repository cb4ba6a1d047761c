import { closeColour } from '../../../text/colour.js';
import type { Player } from '../../../world/player.js';
import type { Command } from '../../commands/command.js';
import { firstWord } from '../../targets.js';
import { channelSwitch } from '../channels.js';
import { explored, exploredHere } from '../explored.js';
import { sendNews } from '../info.js';
import { PLAYER_FLAGS } from '../player-flags.js';
import { CLAN_COMMANDS } from './clan.js';
import { answering, SETTINGS } from './settings.js';
import { flip, switchCommand } from './switching.js';
import { channelsOpenTo } from './verbs.js';

function plrflag(admin: Player, rest: string): string {
  const { world } = admin;
  const [name, change] = firstWord(rest);
  const player = world.players.get(name.toLowerCase());
  if (!player) return 'Nobody by that name is in the game.';
  const wasHelper = PLAYER_FLAGS.helper.isOn(player);
  const answer = switchCommand(player, 'player flag', Object.values(PLAYER_FLAGS), change);
  if (change) world.events.emit('audit', `${admin.name}: plrflag ${player.name}: ${answer.replaceAll('\n', ' ')}`);
  if (!wasHelper && PLAYER_FLAGS.helper.isOn(player)) sendNews(world, 'helperinfo', `${player.name} is now a helper.`);
  return answer;
}

function showExplored(player: Player): string {
  const { room, world } = player;
  const here = `${exploredHere(player)} of the ${Object.keys(room.zone.def.rooms).length} rooms in ${closeColour(room.zone.name)}`;
  return `You have been in ${here}, and ${explored(player)} of the ${world.rooms.size} in the world.`;
}

const shared = { group: 'Community', typedOnly: true } as const;

export const COMMUNITY_COMMANDS: Command[] = [
  {
    ...shared,
    name: 'channels',
    shortest: 'chan',
    usage: '[NAME|all [on|off]]',
    help: 'Lists the channels, or switches one. To speak on one, type its name and your words: `gossip hello`.',
    run: answering((player, rest) => switchCommand(player, 'channel', channelsOpenTo(player).map(channelSwitch), rest)),
  },
  {
    ...shared,
    name: 'socials',
    shortest: 'soc',
    help: 'Lists the socials. Type one alone, or at someone: `smile`, `bow guard`. `*smile` always means the social.',
    run: answering(({ world }) => [...world.library.all('socials').keys()].sort().join(', ')),
  },
  {
    ...shared,
    name: 'afk',
    usage: '[on|off]',
    help: 'Shows in `who`, and to those who send you tells, that you are away.',
    run: answering((player, rest) => flip(player, PLAYER_FLAGS.afk, rest)),
  },
  ...CLAN_COMMANDS,
  {
    ...shared,
    name: 'explored',
    shortest: 'explo',
    group: 'Information',
    help: 'Counts the rooms that you have been in.',
    run: answering(showExplored),
  },
  ...SETTINGS,
  {
    ...shared,
    name: 'plrflag',
    role: 'admin',
    group: 'Admin',
    usage: 'NAME [FLAG [on|off]]',
    help: `Lists or switches the flags of a player in the game: ${Object.keys(PLAYER_FLAGS).join(', ')}.`,
    run: answering(plrflag),
  },
];
