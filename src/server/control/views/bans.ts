import { durationText } from '../../../protocol/cell-text.js';
import { ControlError } from '../../../protocol/control.js';
import type { Player } from '../../../world/player.js';
import type { Engine } from '../../engine.js';
import { type Ban, banNotice, bansOf, covers, rangeOf, setBan } from '../../monitor/bans.js';
import { readName } from '../../roster.js';
import { Session } from '../../session.js';
import { playerNames, time } from '../arguments.js';
import { controlCommand, done, many, one, option } from '../declare.js';
import { commit } from '../server-commands.js';
import { column, timeOf, view } from './view.js';

export const sessionOf = ({ link }: Player): Session | undefined => (link instanceof Session ? link : undefined);

/** Saves a player and takes them out of the game, even from a fight. */
export function throwOut({ roster }: Engine, player: Player, farewell: string): void {
  const session = sessionOf(player);
  roster.leave(player);
  session?.close(farewell);
}

export const reasonWords = many({ name: 'REASON', help: 'The player is shown it.', read: (word) => word });

function readTarget(word: string): string {
  const target = rangeOf(word) ? word.toLowerCase() : readName(word).name;
  if (target) return target;
  throw new ControlError('usage', `"${word}" is no character's name, address or range such as 203.0.113.0/24`);
}

const TARGET = {
  name: 'NAME|ADDRESS',
  help: 'A name, an address, or a range such as 203.0.113.0/24.',
  read: readTarget,
};

export const ban = controlCommand({
  name: 'ban',
  help: 'Keeps a name or an address from logging in, and throws out whoever it covers.',
  destructive: true,
  args: [
    one({ ...TARGET, choices: playerNames }),
    option('--for', time('How long. Without it, until `unban`.')),
    reasonWords,
  ],
  async run({ engine, admin, player }, target, term, words) {
    const { world } = engine;
    if (term === 0) throw new ControlError('usage', 'a ban needs a time above 0');
    const since = world.clock.now();
    const added: Ban = { target, reason: words.join(' '), by: admin.name, since, until: term && since + term };
    const addressOf = (each: Player): string => sessionOf(each)?.address ?? '';
    const covered = [...world.players.values()].filter((each) => covers(added, addressOf(each), each.name));
    if (player && covered.includes(player))
      throw new ControlError('failed', 'that would ban you too; use `mudlark shell` if you mean to');
    setBan(world, target, added);
    for (const each of covered) throwOut(engine, each, banNotice(world, addressOf(each), each.name) ?? '');
    await commit(engine, `${target} is banned`);
    const kicked = covered.map(({ name }) => name);
    const outcome = kicked.length ? ` Thrown out: ${kicked.join(', ')}.` : '';
    return done(`${target} is banned${term ? ` for ${durationText(term)}` : ''}.${outcome}`, { id: target, kicked });
  },
});

const unban = controlCommand({
  name: 'unban',
  help: 'Lifts a ban.',
  destructive: true,
  args: [one({ ...TARGET, choices: ({ world }) => bansOf(world).map(({ target }) => target) })],
  async run({ engine }, target) {
    if (!bansOf(engine.world).some((each) => each.target === target))
      throw new ControlError('failed', `${target} is not banned; \`bans\` lists those that are`);
    setBan(engine.world, target);
    await commit(engine, `${target} is no longer banned`);
    return done(`${target} is no longer banned.`, { id: target });
  },
});

export const BANS = view<Ban>({
  name: 'bans',
  help: 'Lists the names and addresses that cannot log in.',
  empty: 'Nobody is banned.',
  items: ({ engine }) => bansOf(engine.world),
  id: ({ target }) => target,
  columns: [
    column('id', 'text', ({ target }) => target),
    column('since', 'time', ({ since }) => since, 'minor'),
    column('left', 'countdown', ({ until }, context) => (until === undefined ? null : until - timeOf(context))),
    column('by', 'text', ({ by }) => by),
    column('reason', 'text', ({ reason }) => reason),
  ],
  offers: ({ target }) => [{ key: 'u', label: 'Unban', command: unban, words: target }],
  general: [{ key: 'b', label: 'Ban', command: ban, prompt: { text: 'Name or address, then a reason' } }],
  commands: [ban, unban],
});
