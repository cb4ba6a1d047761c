import { capitalise, closeColour } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import { type Direction, parseDirection } from '../../world/directions.js';
import type { Room } from '../../world/room.js';
import { isScreened } from '../../world/walls.js';
import { obviousExits } from '../descriptions.js';
import { isShut } from '../openings.js';
import { select } from '../targets.js';
import { canSeeIn, isConcealedFrom } from '../visibility.js';
import type { Command } from './command.js';

const group = 'Looking';
const DISTANCES = ['', ', further off', ', far off'];

const seenIn = (ch: Character, room: Room): Character[] =>
  canSeeIn(ch, room) ? room.people.filter((other) => other !== ch && !isConcealedFrom(ch, other)) : [];

function scanWay(ch: Character, direction: Direction, reach: number): string[] {
  const lines: string[] = [];
  let room: Room | undefined = ch.room;
  for (const distance of DISTANCES.slice(0, reach)) {
    room = obviousExits(room).find((exit) => exit.direction === direction && !isShut(exit))?.to;
    if (!room || isScreened(room)) break;
    const names = seenIn(ch, room).map((other) => closeColour(other.name));
    if (names.length) lines.push(`${capitalise(direction)}${distance}: ${names.join(', ')}`);
  }
  return lines;
}

function scan(ch: Character, rest: string): string {
  const direction = parseDirection(rest);
  if (rest && !direction) return 'Scan in which direction?';
  const lines = direction
    ? scanWay(ch, direction, DISTANCES.length)
    : ch.room.exits.flatMap((exit) => scanWay(ch, exit.direction, 1));
  return lines.join('\n') || 'You see nobody.';
}

function where(ch: Character, rest: string): string {
  const { zone } = ch.room;
  const all = rest ? [...zone.rooms].flatMap((room) => room.people) : [...zone.players];
  const others = all.filter((other) => other !== ch && !other.room.is('nowhere') && !isConcealedFrom(ch, other));
  const found = rest ? select(others, rest) : others;
  const lines = found.map((other) => `  ${capitalise(closeColour(other.name))}: ${closeColour(other.room.name)}`);
  const ifNone = rest ? '  You find nobody like that.' : '  No other player is near.';
  return [`You are in ${closeColour(zone.name)}.`, ...(lines.length ? lines : [ifNone])].join('\n');
}

export const SCOUTING: Command[] = [
  {
    name: 'scan',
    shortest: 'sca',
    usage: '[DIRECTION]',
    group,
    help: 'Shows who is in the next rooms, or up to three rooms away in one direction.',
    run: (ch, rest) => ch.send(scan(ch, rest)),
  },
  {
    name: 'where',
    shortest: 'whe',
    usage: '[NAME]',
    group,
    help: 'Lists the players in your zone, or finds someone in it.',
    run: (ch, rest) => ch.send(where(ch, rest)),
  },
];
