import { isIP } from 'node:net';
import { ControlError } from '../../../protocol/control.js';
import { literal } from '../../../text/literal.js';
import type { Player } from '../../../world/player.js';
import { onlinePlayer, text } from '../arguments.js';
import { type Context, controlCommand, done, one, rest } from '../declare.js';
import { broadcast } from '../server-commands.js';
import { ban, reasonWords, sessionOf, throwOut } from './bans.js';
import { entitySections } from './entities.js';
import { entityField, field, fields, measure, tagTable, valueText } from './sections.js';
import { actionsOf, column, linkTo, type Offer, type Table, timeOf, view } from './view.js';

const someone = onlinePlayer('A player in the game.');

const message = controlCommand({
  name: 'message',
  help: 'Shows a line to one player.',
  steers: true,
  args: [one(someone), rest(text('TEXT', 'What to say.'))],
  run(_, player, line) {
    if (!player.link) throw new ControlError('failed', `${player.name} is linkdead, and would not see it`);
    player.send(`@Y[From the admins] ${literal(line)}@n`);
    return done(`Sent to ${player.name}.`, { id: player.name });
  },
});

const kick = controlCommand({
  name: 'kick',
  help: 'Saves a player and disconnects them. They can log in again.',
  destructive: true,
  prefixed: true,
  args: [one(someone), reasonWords],
  run({ engine }, player, words) {
    const reason = words.length ? ` The reason: ${literal(words.join(' '))}` : '';
    throwOut(engine, player, `An admin has disconnected you.${reason}`);
    return done(`${player.name} is disconnected.`, { id: player.name });
  },
});

function offers(player: Player): Offer[] {
  const { name: words } = player;
  const address = sessionOf(player)?.address ?? '';
  const prompt = { text: 'Reason', optional: true };
  return [
    ...(player.link ? [{ key: 'm', label: 'Message', command: message, words, prompt: { text: `To ${words}` } }] : []),
    { key: 'x', label: 'Kick', command: kick, words, prompt },
    { key: 'b', label: 'Ban', command: ban, words, prompt },
    ...(isIP(address) ? [{ key: 'B', label: 'Ban address', command: ban, words: address, prompt }] : []),
  ];
}

function idleTime(player: Player, context: Context): number | null {
  const session = sessionOf(player);
  return session ? Math.max(0, Math.floor((timeOf(context) - session.lastLineAt) / 1000) * 1000) : null;
}

const clientOf = (player: Player): string => sessionOf(player)?.client ?? 'linkdead';
const MOST_TAGS_IN_ROW = 20;
const summary = (tags: Player['tags']): string =>
  tags
    .entries()
    .slice(0, MOST_TAGS_IN_ROW)
    .map(([key, value]) => `${key}=${valueText(value)}`)
    .join(' ');

export const PLAYER_TABLE: Table<Player> = {
  id: ({ name }) => name,
  columns: [
    column('name', 'text', ({ name }) => name),
    column('level', 'number', ({ level }) => level),
    column('role', 'text', ({ role }) => role, 'minor'),
    column('room', 'text', ({ room }) => room.key),
    column(
      'instance',
      'text',
      ({ room: { instance } }) => (instance ? `${instance.key}#${instance.gid}` : ''),
      'minor',
    ),
    column('client', 'text', clientOf),
    column('address', 'text', (player) => sessionOf(player)?.address ?? '', 'minor'),
    column('idle', 'duration', idleTime),
    column('tags', 'text', ({ tags }) => summary(tags)),
    column('ctags', 'text', ({ ctags }) => summary(ctags)),
  ],
  offers,
  link: ({ name }) => linkTo('players', name),
  tone: ({ link }) => (link ? undefined : 'dim'),
};

export const PLAYERS = view<Player>({
  ...PLAYER_TABLE,
  name: 'players',
  help: 'Lists the players in the game.',
  empty: 'Nobody is in the game.',
  items: ({ engine }) => engine.world.players.values(),
  isLive: ({ ingame }) => ingame,
  sort: { column: 'name', descending: false },
  general: [{ key: 'M', label: 'Broadcast', command: broadcast, prompt: { text: 'To everyone' } }],
  commands: [message, kick],
  detail(context, id) {
    const player = someone.read(id, context.engine);
    return {
      title: player.label,
      actions: actionsOf(context, offers(player)),
      sections: [
        ...fields('Connection', [
          field('client', clientOf(player)),
          field('address', sessionOf(player)?.address ?? ''),
          measure('idle', 'duration', idleTime(player, context)),
          field('role', [player.role, ...player.zones].join(' ')),
          entityField('account', player.account),
          entityField('party', player.party),
        ]),
        ...entitySections(context, player, tagTable(context, 'CTAG', player.ctags.entries())),
      ],
    };
  },
});
