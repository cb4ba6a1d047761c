/** What a player might type in the fair, and what nobody would. */
import fc from 'fast-check';
import { COMMANDS } from '../../src/server/commands.js';
import { AREA } from './fair.js';
import { skills, spells } from './meddling.js';
import { one } from './runs.js';

const words = (text: string) => one(...text.split(' '));
const thing = fc.oneof(
  { arbitrary: one(...Object.keys(AREA.objects).map((key) => key.slice(2))), weight: 3 },
  words('all all all.ore 2.sword corpse coins apple dog door'),
  one('2 ore', 'all.bread', '7 gold', '2 apple'),
);
const person = words('ann bob cal guard cat dog wolf keeper self');
const odd = fc.oneof(
  fc.string({ unit: 'binary' }),
  words(`0 -1 1 2 1.5 1e9 ${'9'.repeat(400)} 0.sword all. . ' " @ $n $* ; ( [ \\ constructor __proto__ İ`),
);
const keyword = words('on off all in to from join leave accept kick disband write list gulls chores north east hp elf');
const ability = one(...Object.keys(spells));
const anyWord = fc.oneof(thing, person, odd, keyword, ability);
const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(' '));

const TYPED = COMMANDS.all.filter(({ role = 'player' }) => role === 'player');
const verb = fc.oneof(
  { arbitrary: one(...TYPED.flatMap(({ name, aliases = [] }) => [name, ...aliases])), weight: 4 },
  one(...Object.keys(skills), 'mine', 'smile', 'gossip', '.'),
);
const container = words('bag chest ice corpse');
const plausible = fc.oneof(
  joined(words('get drop wear remove sell buy sacrifice use look open close'), thing),
  joined(words('get drop wear remove sell buy sacrifice use look open close'), thing),
  joined(words('put get'), thing, container),
  joined(one('give'), thing, person),
  joined(one(...Object.keys(skills), 'kill', 'follow', 'talk', 'rescue', 'zap', 'recite scroll'), person),
  joined(
    ability.map((name) => `cast '${name}'`),
    fc.oneof(person, thing, one('')),
  ),
  one(
    'eat bread',
    'eat pill',
    'quaff potion',
    'drink flask',
    'fill flask',
    'pour flask out',
    'hold wand',
    'hold staff',
  ),
  one('brandish', 'enter gate', 'use lever on guard', 'heal armor', 'lock door', 'unlock chest', 'mine', 'wield sword'),
  one('talk guard', 'give 5 gold guard', 'surrender', 'close door', 'close chest', 'lock chest', 'buy dog', 'quit'),
  words('north south east west up recall flee stand wake'),
);
export const line = fc.oneof(
  { arbitrary: plausible, weight: 8 },
  {
    arbitrary: joined(
      verb,
      fc.array(anyWord, { maxLength: 3 }).map((all) => all.join(' ')),
    ),
    weight: 4,
  },
  joined(one('order dog'), plausible),
  odd,
);
