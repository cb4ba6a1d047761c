import { capitalise, closeColour } from '../../../text/colour.js';
import type { Player } from '../../../world/player.js';
import type { Command } from '../../commands/command.js';
import { firstWord } from '../../targets.js';
import { type Clan, clanOf, findClan, isClanLeader, mayLead, membersOf, outcast, setClan } from '../clans.js';
import { sendNews } from '../info.js';
import { PLAYER_FLAGS } from '../player-flags.js';
import { isRaided, isRaider } from '../raids.js';
import { answering } from './settings.js';

const NO_CLAN = 'You are in no clan; `clans` lists them.';
const NO_SUCH_CLAN = 'There is no such clan; `clans` lists them.';

/** The clan that last invited each player. */
const invitations = new WeakMap<Player, string>();

const named = ({ world }: Player, typed: string): Clan | undefined =>
  findClan(world, world.library.find('clans', typed)?.[0]);

const announce = (player: Player, text: string): void =>
  sendNews(player.world, 'claninfo', text, (other) => other !== player);

function listClans({ world }: Player): string {
  const clans = [...world.library.all('clans').keys()].flatMap((key) => findClan(world, key) ?? []);
  const lines = clans.map(
    (clan) =>
      `  ${clan.key.padEnd(13)} ${clan.name} (${clan.open ? 'open' : 'by invitation'}${isRaided(world, clan) ? ', being raided' : ''}) ${closeColour(clan.desc)}`,
  );
  return lines.join('\n') || 'This world has no clans.';
}

function describe({ world }: Player, clan: Clan): string {
  const list = (names: string[]): string => names.join(', ') || 'none';
  return [
    `@W${capitalise(clan.name)}@n${isRaided(world, clan) ? ' is being raided!' : ''}`,
    ...(clan.desc ? [closeColour(clan.desc)] : []),
    `Hall: ${closeColour(world.zones.get(clan.hall ?? '')?.name ?? 'none')}`,
    `Allies: ${list(clan.allies.flatMap((key) => findClan(world, key)?.name ?? []))}`,
    `Leaders: ${list(clan.leaders.map(capitalise))}`,
    `Members: ${list(membersOf(world, clan).sort())}`,
  ].join('\n');
}

function join(player: Player, typed: string): string {
  const clan = typed ? named(player, typed) : findClan(player.world, invitations.get(player));
  if (!clan) return NO_SUCH_CLAN;
  if (clanOf(player)) return 'You are in a clan already; `clan leave` first.';
  if (isRaider(player)) return 'You cannot join a clan while you are raiding.';
  if (invitations.get(player) !== clan.key && !mayLead(player, clan)) {
    if (!clan.open) return `You cannot join ${clan.name} until one of its leaders invites you.`;
    if (PLAYER_FLAGS.traitor.isOn(player)) return 'You cannot join uninvited, as you are a traitor.';
  }
  invitations.delete(player);
  PLAYER_FLAGS.traitor.set(player, false);
  setClan(player, clan);
  announce(player, `${player.name} has joined ${clan.name}.`);
  return `You join ${clan.name}.`;
}

function leave(player: Player, clan: Clan): string {
  const isTreason = isRaided(player.world, clan);
  setClan(player, undefined);
  if (isTreason) PLAYER_FLAGS.traitor.set(player, true);
  announce(player, `${player.name} has left ${clan.name}.`);
  return `You leave ${clan.name}${isTreason ? ' in its hour of need, and are marked as a traitor' : ''}.`;
}

function induct(leader: Player, clan: Clan, name: string): string {
  const recruit = leader.world.players.get(name);
  if (!recruit) return 'Nobody by that name is in the game.';
  if (clanOf(recruit)) return `${recruit.name} is in a clan already.`;
  invitations.set(recruit, clan.key);
  recruit.send(`${leader.name} invites you to ${clan.name}. Type \`clan join\` to accept.`);
  return `You invite ${recruit.name} to ${clan.name}.`;
}

function castOut(leader: Player, clan: Clan, name: string): string {
  const member = membersOf(leader.world, clan).find((each) => each.toLowerCase() === name);
  if (!member) return 'Your clan has no member by that name.';
  if (member === leader.name || clan.leaders.includes(name)) return 'You cannot cast out a leader.';
  outcast(leader.world, member);
  announce(leader, `${member} has been cast out of ${clan.name}.`);
  return `You cast ${member} out of ${clan.name}.`;
}

function clanCommand(player: Player, rest: string): string {
  const [verb, name] = firstWord(rest.toLowerCase());
  const own = clanOf(player);
  if (verb === 'join') return join(player, name);
  if (verb === 'list') return listClans(player);
  if (!['', 'leave', 'induct', 'outcast'].includes(verb)) {
    const clan = named(player, rest);
    return clan ? describe(player, clan) : NO_SUCH_CLAN;
  }
  if (!own) return NO_CLAN;
  if (!verb) return describe(player, own);
  if (verb === 'leave') return leave(player, own);
  if (!isClanLeader(player)) return "Only the clan's leaders can do that.";
  return (verb === 'induct' ? induct : castOut)(player, own, name);
}

const shared = { group: 'Community', typedOnly: true } as const;

export const CLAN_COMMANDS: Command[] = [
  { ...shared, name: 'clans', help: 'Lists the clans.', run: answering(listClans) },
  {
    ...shared,
    name: 'clan',
    usage: '[CLAN | join [CLAN] | leave | induct NAME | outcast NAME]',
    help: 'Shows, joins or leaves a clan. Its leaders invite with `induct` and expel with `outcast`. `clantalk` is its channel.',
    run: answering(clanCommand),
  },
];
