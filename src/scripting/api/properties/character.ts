import { CARRY_LIMIT } from '../../../game/actions/items.js';
import { PRONOUNS } from '../../../text/act-codes.js';
import { capitalise } from '../../../text/colour.js';
import { type Character, MOST_GOLD } from '../../../world/character.js';
import { Mob } from '../../../world/mob.js';
import { Player } from '../../../world/player.js';
import type { Pool } from '../../../world/pool.js';
import { Refusal } from '../../../world/refusal.js';
import { type Properties, type Property, readable, settable } from '../declare.js';
import { integer, shortText } from '../params.js';
import { remembered } from '../waiting.js';
import { numberedSlots } from './entity.js';

function asMob(ch: Character): Mob {
  if (!(ch instanceof Mob)) throw new Refusal(`that is for mobs alone, and this is ${ch.label}`);
  return ch;
}

function mobText(field: 'name' | 'long' | 'desc', help: string): Property<Character> {
  const ofPlayer = (ch: Character): string => (field === 'name' ? ch.name : '');
  return settable(
    shortText(),
    `${help} Settable on mobs.`,
    (ch) => (ch instanceof Mob ? ch.def[field] : ofPlayer(ch)),
    (ch, value) => asMob(ch).alter({ [field]: value }),
  );
}

function pool(
  now: string,
  max: string,
  percent: string,
  what: string,
  of: (ch: Character) => Pool,
): Properties<Character> {
  return {
    [now]: readable('integer', `Its ${what}.`, (ch) => of(ch).now),
    [max]: readable('integer', `Its ${what} when full.`, (ch) => of(ch).max),
    [percent]: readable('integer', `Its ${what} in percent.`, (ch) => of(ch).percent),
  };
}

export const CHARACTER_PROPERTIES: Properties<Character> = {
  name: mobText('name', 'Its name, as in a sentence.'),
  longname: mobText('long', 'Its line in a room.'),
  desc: mobText('desc', 'What looking at it shows.'),
  capname: readable('string', 'Its name with a capital.', (ch) => capitalise(ch.name)),
  keywords: readable('string', 'What players call it.', (ch) => ch.keywords),
  gtarget: readable('string', 'A word that names exactly this character in a command.', (ch) => `#${ch.gid}`),
  level: readable('integer', 'Its level.', (ch) => ch.level),
  exp: readable('integer', "A player's experience.", (ch) => (ch instanceof Player ? ch.experience : 0)),
  align: readable('integer', 'From -1000 (evil) to 1000 (good).', (ch) => ch.align),
  racename: readable('string', 'Its race.', (ch) => ch.race),
  sex: readable('integer', '0 neutral, 1 male, 2 female.', (ch) => ['neutral', 'male', 'female'].indexOf(ch.sex)),
  heshe: readable('string', '`he`, `she` or `it`.', (ch) => PRONOUNS[ch.sex].e),
  himher: readable('string', '`him`, `her` or `it`.', (ch) => PRONOUNS[ch.sex].m),
  hisher: readable('string', '`his`, `her` or `its`.', (ch) => PRONOUNS[ch.sex].s),
  position: readable('string', '`fighting`, `standing`, `sitting`, `resting` or `sleeping`.', (ch) =>
    ch.opponent ? 'fighting' : ch.position,
  ),
  ...pool('hp', 'maxhp', 'hppct', 'health', (ch) => ch.hp),
  ...pool('mana', 'maxmana', 'manapct', 'mana', (ch) => ch.mana),
  ...pool('moves', 'maxmoves', 'movepct', 'moves', (ch) => ch.moves),
  gold: settable(
    integer('gold', 0, MOST_GOLD),
    'Its gold. Less than 0 is an error.',
    (ch) => ch.gold,
    (ch, amount) => {
      ch.gold = amount;
    },
  ),
  room: readable('ROOM', 'Where it is.', (ch) => ch.room),
  roomkey: readable('string', 'The key of its room.', (ch) => ch.room.key),
  lastroom: readable('ROOM?', 'Where it was before.', (ch) => (ch.lastRoom?.ingame ? ch.lastRoom : undefined)),
  itemscarried: readable('integer', 'How many objects it carries and wears.', (ch) => ch.items.length),
  itemscapacity: readable('integer', 'How many a player can.', () => CARRY_LIMIT),
  inventory: readable('OBJ[]', 'What it carries.', (ch) => ch.inventory),
  equipment: readable('OBJ[]', 'What it wears.', (ch) => ch.equipment),
  target: readable('CH?', 'Whom a mob remembers.', (ch) => (ch instanceof Mob ? remembered(ch) : undefined)),
  clones: readable(
    'integer',
    "How many mobs in the room have this mob's key, itself included.",
    (ch) => ch.room.mobs.filter((mob) => mob.key === ch.key).length,
  ),
  order: readable(
    'integer',
    'Its place among those, from 1.',
    (ch) => ch.room.mobs.filter((mob) => mob.key === ch.key).indexOf(ch as Mob) + 1,
  ),
  account: readable('ACCOUNT?', "A player's account.", (ch) => (ch instanceof Player ? ch.account : undefined)),
  ...numberedSlots<Character>(
    'data',
    'Shared by the mobs with this key, and saved: `VAR0["KEY.data#"]`.',
    (ch, slot) => [ch.world.vars, `${asMob(ch).key}.data${slot}`],
  ),
  ...numberedSlots<Character>('tempdata', '`TEMPTAG.data#`, or 0.', (ch, slot) => [ch.tempTags, `data${slot}`]),
};
