import { closeColour } from '../../text/colour.js';
import { Character } from '../../world/character.js';
import type { Detail } from '../../world/definitions.js';
import { DIRECTIONS, parseDirection, SHORT_DIRECTION } from '../../world/directions.js';
import type { Entity } from '../../world/entity.js';
import { Item } from '../../world/item.js';
import { fire } from '../../world/triggers.js';
import { describeContents, describeExit, describePerson, describeRoom } from '../descriptions.js';
import { actTo, actToRoom } from '../messages.js';
import { holdsThings } from '../openings.js';
import { findItemNear, findPersonHere, meansAll, select } from '../targets.js';
import { canSee, canSeeIn, canSeeItem } from '../visibility.js';
import type { Command } from './command.js';

/** Anything that `look` can name. They are counted together, so `2.statue` reaches each. */
interface Sight {
  keywords: string;
  subject?: Entity;
  describe(): string;
}

function mayLook(ch: Character, subject: Entity | undefined): boolean {
  if (!subject || ch.kind !== 'player') return true;
  return fire(subject, 'look', { ch, obj: subject instanceof Item ? subject : undefined }) !== 'stop' && subject.ingame;
}

function itemSights(ch: Character, item: Item): Sight[] {
  const { details, desc, long } = item.def;
  const describeIt = (): string => {
    const text = closeColour(desc || (item.carrier ? `You see nothing special about ${item.name}.` : long));
    return holdsThings(item) ? `${text}\n${describeContents(ch, item)}` : text;
  };
  const detailSights = details.map((detail) => ({ ...detailSight(detail), subject: item }));
  return [...detailSights, { keywords: item.keywords, subject: item, describe: describeIt }];
}

const detailSight = ({ keywords, desc }: Detail): Sight => ({ keywords, describe: () => closeColour(desc) });

function sights(ch: Character): Sight[] {
  const { room } = ch;
  const people = room.people.filter((other) => canSee(ch, other));
  const items = [...ch.inventory, ...ch.equipment, ...room.items].filter((item) => canSeeItem(ch, item));
  const lit = canSeeIn(ch, room);
  const doors = lit ? room.exits.filter((exit) => exit.def.door) : [];
  return [
    ...people.map((other) => ({ keywords: other.keywords, subject: other, describe: () => describePerson(ch, other) })),
    ...items.flatMap((item) => itemSights(ch, item)),
    ...(lit ? room.def.details.map(detailSight) : []),
    ...doors.map((exit) => ({ keywords: `${exit.def.door} door`, describe: () => describeExit(exit) })),
  ];
}

function lookAt(ch: Character, phrase: string): void {
  const direction = parseDirection(phrase);
  const isWholeDirection = DIRECTIONS.some((way) => [way, SHORT_DIRECTION[way]].includes(phrase.toLowerCase()));
  const wanted = findPersonHere(ch, phrase) === ch ? ch.keywords : phrase;
  const sight = isWholeDirection || meansAll(phrase) ? undefined : select(sights(ch), wanted)[0];
  if (!sight) {
    if (!canSeeIn(ch, ch.room)) ch.send('You cannot see a thing.');
    else ch.send(direction ? describeExit(ch.room.exit(direction)) : 'You do not see that here.');
    return;
  }
  const { subject } = sight;
  if (!mayLook(ch, subject)) return;
  ch.send(sight.describe());
  if (subject instanceof Character && subject !== ch) {
    actToRoom(ch.room, '$n looks at $N.', { actor: ch, target: subject });
    actTo([subject], '$n looks at you.', { actor: ch });
  }
}

function look(ch: Character, rest: string): void {
  const [, preposition = '', phrase = ''] = /^(?:(at|in|inside|into)(?:\s+|$))?(.*)$/is.exec(rest) ?? [];
  if (preposition.toLowerCase().startsWith('in')) {
    const container = findItemNear(ch, phrase, holdsThings);
    if (!container) ch.send(phrase ? 'You do not see that here.' : 'Look in what?');
    else if (mayLook(ch, container)) ch.send(describeContents(ch, container));
  } else if (phrase) lookAt(ch, phrase);
  else if (mayLook(ch, ch.room)) ch.send(describeRoom(ch));
}

export const LOOKING: Command[] = [
  {
    name: 'look',
    shortest: 'l',
    usage: '[[at] THING | in CONTAINER | DIRECTION]',
    group: 'Looking',
    help: 'Shows the room, or something in it.',
    run: look,
  },
  {
    name: 'examine',
    shortest: 'exa',
    aliases: ['read'],
    usage: 'THING',
    group: 'Looking',
    help: 'Looks at something, or reads it.',
    run: (ch, rest) => (rest ? lookAt(ch, rest) : ch.send('Examine what?')),
  },
];
