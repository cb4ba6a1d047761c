import { closeColour } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import { DIRECTIONS, parseDirection, SHORT_DIRECTION } from '../../world/directions.js';
import { hasKeywords } from '../../world/keywords.js';
import type { Exit } from '../../world/room.js';
import { type DoorVerb, operate } from '../actions/doors.js';
import { recall, walk } from '../actions/movement.js';
import { obviousExits } from '../descriptions.js';
import { doorName, isShut, type Opening, stateOf } from '../openings.js';
import { findItemNear, select, splitWords } from '../targets.js';
import { canSeeIn } from '../visibility.js';
import type { Command } from './command.js';

const group = 'Moving';

const walking = DIRECTIONS.map((direction): Command => {
  const short = SHORT_DIRECTION[direction];
  const naming = short.length === 1 ? { shortest: short } : { shortest: direction.slice(0, 6), aliases: [short] };
  return {
    name: direction,
    ...naming,
    group,
    position: 'standing',
    help: `Walks ${direction}.`,
    run: (ch) => walk(ch, direction),
  };
});

/** Reads `gate`, `2.door`, `east`, `east gate`, `gate east` or a container's name. */
export function findOpening(ch: Character, phrase: string): Opening | undefined {
  const words = splitWords(phrase);
  const directionAt = words.findIndex((word) =>
    DIRECTIONS.some((way) => [way, SHORT_DIRECTION[way]].includes(word.toLowerCase())),
  );
  const wanted = words.filter((_, index) => index !== directionAt).join(' ');
  const keywordsOf = (exit: Exit): string => `${exit.def.door} door`;
  const direction = parseDirection(words[directionAt] ?? '');
  const exit = direction && ch.room.exit(direction);
  if (exit && (!wanted || hasKeywords(keywordsOf(exit), wanted))) return exit;
  const item = findItemNear(ch, phrase, (candidate) => stateOf(candidate) !== undefined);
  const doors = ch.room.exits.filter((way) => way.def.door).map((way) => ({ way, keywords: keywordsOf(way) }));
  const abbreviated = parseDirection(phrase);
  return (
    (item && stateOf(item) ? item : undefined) ??
    select(doors, phrase)[0]?.way ??
    item ??
    (abbreviated && ch.room.exit(abbreviated))
  );
}

function doorCommand(verb: DoorVerb, shortest: string, help: string): Command {
  return {
    name: verb,
    shortest,
    group,
    help,
    usage: 'DOOR|DIRECTION|CONTAINER',
    run(ch, rest) {
      const opening = findOpening(ch, rest);
      if (opening) operate(ch, verb, opening);
      else ch.send(rest ? `You see no such thing to ${verb}.` : `What do you want to ${verb}?`);
    },
  };
}

function describeWay(ch: Character, exit: Exit): string {
  if (isShut(exit)) return `A closed ${doorName(exit)}`;
  return exit.to && canSeeIn(ch, exit.to) ? closeColour(exit.to.name) : 'Too dark to tell';
}

export const MOVING: Command[] = [
  ...walking,
  {
    name: 'exits',
    shortest: 'ex',
    group,
    help: 'Lists the ways out, and where they lead.',
    run(ch) {
      const lines = obviousExits(ch.room).map((exit) => `  ${exit.direction.padEnd(10)}${describeWay(ch, exit)}`);
      ch.send(lines.length ? ['Obvious exits:', ...lines].join('\n') : 'There is no obvious way out.');
    },
  },
  doorCommand('open', 'o', 'Opens a door or a container.'),
  doorCommand('close', 'cl', 'Closes a door or a container.'),
  doorCommand('lock', 'loc', 'Locks a door or a container, if you carry its key.'),
  doorCommand('unlock', 'un', 'Unlocks a door or a container, if you carry its key.'),
  { name: 'recall', shortest: 'rec', aliases: ['/'], group, help: 'Takes you back to safety.', run: recall },
];
