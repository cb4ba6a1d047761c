import { secondsLeft, setItemTimer } from '../../../game/item-timers.js';
import { stripColour } from '../../../text/colour.js';
import type { ObjectDef } from '../../../world/definitions.js';
import { Item } from '../../../world/item.js';
import { Refusal } from '../../../world/refusal.js';
import { ITEM_TYPES } from '../../../world/vocabulary.js';
import type { Result } from '../../values.js';
import { type Family, type Properties, type Property, readable, settable } from '../declare.js';
import { integer, number, optional, type Param, room, shortText } from '../params.js';

const LARGEST = 2_000_000_000;
const LOCATIONS = ['nowhere', 'player', 'mob', 'room', 'container'];

export const LOCATION_CONSTANTS: Family['constants'] = Object.fromEntries(
  LOCATIONS.map((name, value) => [`OBJ_LOC_${name.toUpperCase()}`, { value, help: 'A value of `obj.loctype`.' }]),
);

function field<K extends keyof ObjectDef>(name: K, param: Param<ObjectDef[K]>, help: string): Property<Item> {
  return settable(
    param,
    help,
    (item) => item.def[name] as Result,
    (item, value) => item.alter({ [name]: value }),
  );
}

export const ITEM_PROPERTIES: Properties<Item> = {
  name: field('name', shortText(), 'Its name, as in a sentence.'),
  aname: readable('string', 'Its name without colour.', (item) => stripColour(item.name)),
  rname: field('long', shortText(), 'Its line in a room.'),
  desc: field('desc', shortText(), 'What looking at it shows.'),
  keywords: field('keywords', shortText(), 'What players call it.'),
  gtarget: readable('string', 'A word that names exactly this object in a command.', (item) => `#${item.gid}`),
  level: field('level', integer('level', 0, 1000), 'The level needed to wear it.'),
  value: field('value', integer('value', 0, LARGEST), 'Its worth in gold.'),
  weight: settable(
    number('weight'),
    'In pounds, without what is inside.',
    (item) => item.def.weight,
    (item, weight) => {
      if (weight < 0) throw new Refusal('a weight cannot be negative');
      item.alter({ weight });
    },
  ),
  uses: field('uses', integer('uses', 0, LARGEST), 'Charges or mouthfuls left; `nil` if endless.'),
  owner: settable(
    optional(shortText()),
    'The name of the only player who can take it; empty for anyone.',
    (item) => item.def.owner ?? '',
    (item, owner = '') => item.alter({ owner }),
  ),
  destination: settable(
    room(),
    'The key of the room that a portal leads to.',
    (item) => item.def.destination,
    (item, to) => item.alter({ destination: to.key }),
  ),
  timer: settable(integer('seconds', 0, LARGEST), 'Seconds until it vanishes; 0 for never.', secondsLeft, setItemTimer),
  type: readable('integer', 'The number of its type.', (item) => ITEM_TYPES.indexOf(item.def.type)),
  typestr: readable('string', 'Its type, such as `weapon`.', (item) => item.def.type),
  loctype: readable('integer', 'What holds it: an `OBJ_LOC_` constant.', ({ holder }) =>
    LOCATIONS.indexOf(holder instanceof Item ? 'container' : holder.kind),
  ),
  char: readable('CH?', 'Who carries or wears it, outside any container.', (item) =>
    item.holder === item.carrier ? item.carrier : undefined,
  ),
  room: readable('ROOM?', 'The room whose floor it lies on.', ({ holder }) =>
    holder.kind === 'room' ? holder : undefined,
  ),
  inside: readable('OBJ?', 'The container that it is in.', ({ holder }) =>
    holder instanceof Item ? holder : undefined,
  ),
  root: readable('OBJ', 'The outermost container around it, or itself.', (item) => item.outermost),
  contents: readable('OBJ[]', 'What is inside it.', (item) => item.items),
  worn: readable('string?', 'The slot that it is worn in.', (item) => item.worn),
  foodname: readable('string', 'The liquid in it, or else its name.', (item) => item.def.liquid ?? item.name),
  foodleft: readable('integer', 'Mouthfuls left.', (item) => item.def.uses ?? 1),
  foodpoisoned: readable('boolean', 'Whether it is poisoned.', (item) => item.is('poisoned')),
};
