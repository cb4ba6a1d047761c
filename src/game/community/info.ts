import { capitalise, closeColour } from '../../text/colour.js';
import type { Player } from '../../world/player.js';
import type { World } from '../../world/world.js';
import { PLAYER_FLAGS } from './player-flags.js';
import { switches } from './switches.js';

export const INFO = switches('info', {
  levels: ['Players who gain a level.', 'on'],
  deaths: ['Players who die.', 'on'],
  pkdeaths: ['Players who are killed by players.', 'on'],
  newbies: ['New characters.'],
  claninfo: ['Who joins and leaves clans.', 'on'],
  notes: ['New notes that you can read.', 'on'],
  raiding: ['Raids on clan halls.', 'on'],
  classchanges: ['Players who change class.'],
  helperinfo: ['News for helpers and staff alone.', 'on'],
  quests: ['Great deeds.', 'on'],
});

export type InfoChannel = keyof typeof INFO;

/** Both the news and its readers grow with the crowd, so each channel carries only so much of it. */
const NEWS = { lines: 5, milliseconds: 10_000 };
const rations = new WeakMap<World, Map<InfoChannel, { until: number; left: number }>>();

type Audience = (player: Player) => boolean;

const isHelper: Audience = (player) => PLAYER_FLAGS.helper.isOn(player) || player.hasRole('builder');

export function sendInfo(world: World, channel: InfoChannel, text: string, isFor: Audience = () => true): void {
  const [line, wanted] = [`@GINFO:@n ${capitalise(closeColour(text))}`, INFO[channel]];
  for (const player of world.players.values())
    if (wanted.isOn(player) && isFor(player) && (channel !== 'helperinfo' || isHelper(player))) player.send(line);
}

/** For what the game reports by itself. It is dropped when the channel has had its ration. */
export function sendNews(world: World, channel: InfoChannel, text: string, isFor?: Audience): void {
  const [now, byChannel] = [world.clock.now(), rations.get(world) ?? new Map()];
  const last = byChannel.get(channel);
  const ration = last?.until > now ? last : { until: now + NEWS.milliseconds, left: NEWS.lines };
  rations.set(world, byChannel.set(channel, ration));
  if (ration.left-- > 0) sendInfo(world, channel, text, isFor);
}
