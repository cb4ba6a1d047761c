import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import { coins } from '../actions/gold.js';
import type { Command } from './command.js';
import { visiblePlayers } from './talking.js';

const group = 'Information';

function score(ch: Character): void {
  const { hp, mana, moves } = ch;
  const experience = ch instanceof Player ? `${ch.experience} experience and ` : '';
  ch.send(
    [
      `You are ${ch.name}, level ${ch.level}.`,
      `You have ${hp.now}/${hp.max} health, ${mana.now}/${mana.max} mana and ${moves.now}/${moves.max} moves.`,
      `You have ${experience}${coins(ch.gold)}.`,
    ].join('\n'),
  );
}

function who(ch: Character): void {
  const players = visiblePlayers(ch).sort((a, b) => b.level - a.level || (a.key < b.key ? -1 : 1));
  const lines = players.map(
    ({ level, name, role, link }) =>
      `[${String(level).padStart(3)}] ${name}${role === 'player' ? '' : ` (${role})`}${link ? '' : ' (linkdead)'}`,
  );
  ch.send([...lines, `${players.length} ${players.length === 1 ? 'player' : 'players'} in the game.`].join('\n'));
}

function time(ch: Character): void {
  const { hour, day, season, year } = ch.world.calendar;
  ch.send(`It is ${hour % 12 || 12} ${hour < 12 ? 'am' : 'pm'} on day ${day} of ${season}, in the year ${year}.`);
}

export const INFORMATION: Command[] = [
  { name: 'score', shortest: 'sc', group, help: 'Shows how you are doing.', run: score },
  { name: 'who', shortest: 'wh', group, help: 'Lists the players in the game.', run: who },
  { name: 'time', shortest: 'ti', group, help: 'Tells the time. A game hour lasts a minute.', run: time },
];
