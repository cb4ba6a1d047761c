import { capitalise } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import { ATTRIBUTES } from '../../world/vocabulary.js';
import { coins } from '../actions/gold.js';
import { armorOf, damrollOf, hitrollOf } from '../combat/harm.js';
import { clanOf, isClanLeader } from '../community/clans.js';
import { marksOf } from '../community/player-flags.js';
import { counted, QUESTS } from '../goals/rewards.js';
import { toNextLevel } from '../progress.js';
import type { Command } from './command.js';
import { visiblePlayers } from './talking.js';

const shared = { group: 'Information', position: 'sleeping' } as const;

function score(ch: Character): void {
  const { hp, mana, moves } = ch;
  const player = ch instanceof Player ? ch : undefined;
  const armor = Math.round((armorOf(ch, 'bash') + armorOf(ch, 'pierce') + armorOf(ch, 'slash')) / 3);
  const lines = [
    `You are ${ch.name}, level ${ch.level}${player ? ` ${player.race} ${player.class}` : ''}.`,
    `You have ${hp.now}/${hp.max} health, ${mana.now}/${mana.max} mana and ${moves.now}/${moves.max} moves, and are ${ch.opponent ? 'fighting' : ch.position}.`,
    ATTRIBUTES.map((name) => `${capitalise(name)} ${ch.attribute(name)}`).join('  '),
    `Hitroll ${hitrollOf(ch)}  Damroll ${damrollOf(ch)}  Armor ${armor}  Saves ${ch.bonus('saves')}  Alignment ${ch.align}`,
    `You have ${coins(ch.gold)}${player ? `, ${player.trains} trains and ${player.practices} practices` : ''}.`,
  ];
  if (player)
    lines.push(`You have ${player.experience} experience, and need ${toNextLevel(player)} more for the next level.`);
  const { points } = QUESTS.of(ch);
  if (points) lines.push(`You have ${counted(points, 'quest point')}.`);
  const clan = player && clanOf(player);
  if (clan) lines.push(`You are a ${isClanLeader(player) ? 'leader' : 'member'} of ${clan.name}.`);
  ch.send(lines.join('\n'));
}

function affects(ch: Character): void {
  const lines = ch.affects.map(({ name, timer, stats, affects: flags }) => {
    const seconds = Math.ceil(((timer?.due ?? 0) - ch.world.clock.now()) / 1000);
    const changes = Object.entries(stats).map(([stat, amount]) => `${stat} ${amount > 0 ? '+' : ''}${amount}`);
    return `  ${name.padEnd(20)}${`${Math.floor(seconds / 60)}m ${seconds % 60}s`.padEnd(10)}${[...flags, ...changes].join(', ')}`;
  });
  ch.send(lines.length ? ['You are affected by:', ...lines].join('\n') : 'You are affected by nothing.');
}

function who(ch: Character): void {
  const players = visiblePlayers(ch).sort((a, b) => b.level - a.level || (a.key < b.key ? -1 : 1));
  const lines = players.map((player) => {
    const { level, name, role, link } = player;
    const clan = clanOf(player);
    const marks = [...(role === 'player' ? [] : [role]), ...marksOf(player), ...(link ? [] : ['linkdead'])];
    return `[${String(level).padStart(3)}] ${name}${clan ? ` of ${clan.name}` : ''}${marks.map((mark) => ` (${mark})`).join('')}`;
  });
  ch.send([...lines, `${players.length} ${players.length === 1 ? 'player' : 'players'} in the game.`].join('\n'));
}

function time(ch: Character): void {
  const { hour, day, season, year } = ch.world.calendar;
  ch.send(`It is ${hour % 12 || 12} ${hour < 12 ? 'am' : 'pm'} on day ${day} of ${season}, in the year ${year}.`);
}

export const INFORMATION: Command[] = [
  {
    name: 'affects',
    shortest: 'af',
    ...shared,
    help: 'Lists the spells on you, and how long each has left.',
    run: affects,
  },
  { name: 'score', shortest: 'sc', ...shared, help: 'Shows how you are doing.', run: score },
  { name: 'who', shortest: 'wh', ...shared, help: 'Lists the players in the game.', run: who },
  { name: 'time', shortest: 'ti', ...shared, help: 'Tells the time. A game hour lasts a minute.', run: time },
];
