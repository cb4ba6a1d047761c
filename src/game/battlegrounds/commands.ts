import { stripColour } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import { hasKeywords } from '../../world/keywords.js';
import { Player } from '../../world/player.js';
import type { Command } from '../commands/command.js';
import { nameFor } from '../messages.js';
import { firstWord } from '../targets.js';
import { canSee } from '../visibility.js';
import { type Queue, queueAt, queueOf } from './queue.js';
import { TEAM_OF } from './team.js';
import { describeScores, quitTeam, teamsIn } from './teams.js';
import { joinQueue, leaveQueue } from './waiting-rooms.js';

const group = 'Groups';

const namesOf = (players: Iterable<Player>): string => [...players].map(({ name }) => name).join(', ');

function describeQueue(ch: Character, queue: Queue, index: number): string {
  const { fee, minLevel, maxLevel } = queue.terms;
  const facts = [
    `${queue.count} waiting${queue.players.length ? ` (${namesOf(queue.players)})` : ''}`,
    minLevel > 1 && `level ${minLevel} or more`,
    Number.isFinite(maxLevel) && `level ${maxLevel} or less`,
    fee && `${fee} gold`,
  ];
  return `${index + 1}. ${queue.title}, with ${nameFor(ch, queue.keeper)}: ${facts.filter(Boolean).join(', ')}`;
}

/** By its number, its mob or its title. With no name it is the only one. */
function chooseQueue(queues: Queue[], name: string): Queue | undefined {
  if (!name) return queues.length === 1 ? queues[0] : undefined;
  const isNamed = ({ keeper, terms }: Queue): boolean =>
    hasKeywords(`${keeper.keywords} ${stripColour(terms.title)}`, name);
  return queues[Number(name) - 1] ?? queues.find(isNamed);
}

function queueCommand(ch: Character, rest: string): void {
  if (!(ch instanceof Player)) return;
  const [word, after] = firstWord(rest.toLowerCase());
  if (word === 'leave') return void (queueOf(ch) ? leaveQueue(ch) : ch.send('You are in no queue.'));
  const queues = ch.room.mobs.flatMap((mob) => (canSee(ch, mob) && queueAt(mob)) || []);
  if (!queues.length) return void ch.send('There is no queue here.');
  const chosen = word ? chooseQueue(queues, word === 'join' ? after : rest.toLowerCase()) : undefined;
  if (chosen) return void joinQueue(ch, chosen);
  const advice = queueOf(ch)
    ? '`queue leave` gives up your place.'
    : `\`queue join${queues.length > 1 ? ' NUMBER' : ''}\` takes a place.`;
  const lines = queues.map((queue, index) => describeQueue(ch, queue, index));
  ch.send([...(word ? ['Which queue?'] : []), ...lines, advice].join('\n'));
}

function teamCommand(ch: Character, rest: string): void {
  const team = TEAM_OF.get(ch);
  if (!team) ch.send('You are in no team.');
  else if (rest.toLowerCase() === 'leave') quitTeam(ch as Player);
  else {
    const scores = describeScores([...new Set([...teamsIn(ch.room.zone), team])]);
    ch.send(`${team.name}: ${namesOf(team.members)}\nScore: ${scores}`);
  }
}

export const BATTLEGROUND_COMMANDS: Command[] = [
  {
    name: 'queue',
    shortest: 'queu',
    usage: '[join [WHICH] | leave]',
    group,
    help: 'Shows the queues here, or joins or leaves one. Walking away gives up your place.',
    run: queueCommand,
  },
  {
    name: 'team',
    position: 'sleeping',
    usage: '[leave]',
    group,
    help: 'Shows your battleground team and the score, or leaves the team.',
    run: teamCommand,
  },
];
