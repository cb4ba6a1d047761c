import { setCoins } from '../../../game/actions/gold.js';
import { interrupt } from '../../../game/activity.js';
import { holdsThings } from '../../../game/openings.js';
import { LARGEST_STACK } from '../../../game/stacks.js';
import { COINS_KEY, DEPOSIT_KEY } from '../../../world/built-in-objects.js';
import { Character, MOST_GOLD } from '../../../world/character.js';
import type { Entity } from '../../../world/entity.js';
import { findByUid, requireSaved, uidOf } from '../../../world/identity.js';
import { Item } from '../../../world/item.js';
import { Refusal } from '../../../world/refusal.js';
import { Room } from '../../../world/room.js';
import { Slice } from '../../../world/slice.js';
import { type Properties, type Property, readable, settable } from '../declare.js';
import { entity, integer, optional, room } from '../params.js';
import { difficulty, ifPresent } from './context.js';
import { handleOrUid, place, resolve } from './making.js';

const FIELDS = new Slice('sphere', () => ({ link: 0, more1: 0, more2: 0, morex: 0, morey: 0, morez: 0 }));

const more = (field: keyof ReturnType<typeof FIELDS.edit>, help = 'Another such number.'): Property<Item> =>
  settable(
    integer('value'),
    help,
    (item) => FIELDS.of(item)[field],
    (item, value) => {
      FIELDS.edit(item)[field] = value;
    },
  );

function setAmount(item: Item, amount: number): void {
  const [least, most] = [item.key === DEPOSIT_KEY ? 0 : 1, item.key === COINS_KEY ? MOST_GOLD : LARGEST_STACK];
  if (amount < least || amount > most) throw new Refusal(`AMOUNT must be from ${least} to ${most}, not ${amount}`);
  if (amount > 1 && (holdsThings(item) || item.items.length || item.worn))
    throw new Refusal(`${item.name} is a container or is worn, and cannot be a stack`);
  if (item.key === COINS_KEY) setCoins(item, amount);
  else item.alter({ amount });
}

function putIn(item: Item, holder: Entity): void {
  const isHolder =
    holder instanceof Room || holder instanceof Character || (holder instanceof Item && holdsThings(holder));
  if (!isHolder) throw new Refusal(`${holder.label} cannot hold an object`);
  item.moveTo(holder);
}

export const SPHERE_ENTITY: Properties<Entity> = {
  UID: readable(
    'integer',
    'Of a character, an object or a room: an id that is saved with it, unlike its `gid`.',
    uidOf,
  ),
  LINK: settable(
    { ...optional(handleOrUid('LINK')), type: 'CH|OBJ|ROOM|nil' },
    'Another entity, set by handle or UID, and saved. It reads as `nil` while that one is out of the game.',
    (holder, { world }) => findByUid(world, FIELDS.of(holder).link),
    (holder, other = 0) => {
      requireSaved(holder, 'a LINK');
      FIELDS.edit(holder).link = typeof other === 'number' ? other : uidOf(other);
    },
  ),
  P: settable(
    room('P'),
    'The room that it is in, however deeply. Setting it moves a character or an object there.',
    (holder) => holder.location,
    place,
  ),
};

export const SPHERE_OBJECT: Properties<Item> = {
  AMOUNT: settable(
    integer('AMOUNT'),
    'How many it stands for; for a pile of gold, the coins.',
    (item) => (item.key === COINS_KEY ? item.def.value : item.amount),
    setAmount,
  ),
  CONT: settable(
    { ...handleOrUid('CONT'), type: 'CH|OBJ|ROOM' },
    'What holds it. Setting it moves it, with no message and no trigger.',
    (item) => item.holder,
    (item, holder, call) => putIn(item, resolve(call, holder)),
  ),
  MORE: more('more1', 'A whole number for progs, saved with it.'),
  MORE1: more('more1', 'The same as `MORE`.'),
  MORE2: more('more2'),
  MOREX: more('morex'),
  MOREY: more('morey'),
  MOREZ: more('morez'),
};

const remembered = (field: 'act' | 'targ', help: string): Property<Character> =>
  settable(
    { ...optional(entity()), type: 'CH|OBJ|nil' },
    help,
    (ch) => ifPresent(ch[field]),
    (ch, other) => {
      ch[field] = other;
    },
  );

export const SPHERE_CHARACTER: Properties<Character> = {
  ACT: remembered(
    'act',
    'What it last struck, aimed an ability at or made; in a mirror trigger, what the original is on.',
  ),
  TARG: remembered('targ', 'What it last used an object on, or gave or put one to or in.'),
  ACTDIFF: settable(
    difficulty,
    'The difficulty of its blow or ability, negative once that has failed. 0 always succeeds.',
    (ch) => ch.difficulty,
    (ch, value) => {
      ch.difficulty = value;
    },
  ),
  ACTION: settable(
    { ...integer('ACTION', -1, -1), type: 'string|integer' },
    'The name of what it is taking time over, or -1. Setting it to -1 interrupts that.',
    (ch) => ch.activity?.label ?? -1,
    interrupt,
  ),
};
