/** What a creature can ask about itself and its target. */

import { allAbilities } from '../../../game/abilities/proficiency.js';
import { secondsUntilReady, tierOf } from '../../../game/abilities/readiness.js';
import { removeAffect } from '../../../game/affects.js';
import { armorOf, damrollOf, hitrollOf } from '../../../game/combat/harm.js';
import { roomsWithin, route } from '../../../game/creatures/paths.js';
import { areEnemies, targetOf } from '../../../game/creatures/sides.js';
import { hint } from '../../../text/suggest.js';
import type { Character } from '../../../world/character.js';
import { Refusal } from '../../../world/refusal.js';
import { ATTRIBUTES, type Stat } from '../../../world/vocabulary.js';
import type { Call } from '../../call.js';
import type { Result } from '../../values.js';
import { type LuaFunction, luaFunction } from '../declare.js';
import { integer, number, text, word } from '../params.js';
import { isBusy } from './directing.js';

interface Measure {
  read(ch: Character): number;
  /** What affects change, to change it. */
  stat?: Stat;
}

const OWN_MEASURES: Record<string, Measure> = {
  ...Object.fromEntries(ATTRIBUTES.map((stat) => [stat, { stat, read: (ch: Character) => ch.attribute(stat) }])),
  level: { read: (ch) => ch.level },
  hp: { stat: 'hp', read: (ch) => ch.hp.now },
  maxhp: { stat: 'hp', read: (ch) => ch.hp.max },
  mana: { stat: 'mana', read: (ch) => ch.mana.now },
  maxmana: { stat: 'mana', read: (ch) => ch.mana.max },
  moves: { stat: 'move', read: (ch) => ch.moves.now },
  maxmoves: { stat: 'move', read: (ch) => ch.moves.max },
  hitroll: { stat: 'hitroll', read: hitrollOf },
  damroll: { stat: 'damroll', read: damrollOf },
  saves: { stat: 'saves', read: (ch) => ch.bonus('saves') },
  armor: { stat: 'armor', read: (ch) => armorOf(ch, 'bash') },
};
const EARTH_ETERNAL_NAMES = {
  strength: 'str',
  dexterity: 'dex',
  constitution: 'con',
  psyche: 'int',
  spirit: 'wis',
  health: 'hp',
  will: 'mana',
  might: 'moves',
};
const MEASURES = new Map<string, Measure | undefined>([
  ...Object.entries(OWN_MEASURES),
  ...Object.entries(EARTH_ETERNAL_NAMES).map(([name, own]) => [name, OWN_MEASURES[own]] as const),
]);
const property = word('property', [...MEASURES.keys()]);
const range = integer('steps', 0, 1000);

const measure = (ch: Character | undefined, name: string): number => (ch && MEASURES.get(name)?.read(ch)) ?? 0;

const own = (name: string, returns: string, help: string, answer: (ch: Character) => Result): LuaFunction =>
  luaFunction({ name, params: [], returns, actor: true, help, run: ({ self }) => answer(self) });

const ofTarget = (name: string, returns: string, help: string, answer: (target: Character, ch: Character) => Result) =>
  own(name, returns, help, (ch) => {
    const target = targetOf(ch);
    return target ? answer(target, ch) : 0;
  });

function countEnemies(call: Call, centre: Character, steps: number): number {
  const rooms = roomsWithin(centre.room, steps);
  call.run.spend(rooms.length * 20);
  return rooms.flatMap(({ people }) => people).filter((other) => !other.dying && areEnemies(call.self, other)).length;
}

const stepsBetween = (ch: Character, target: Character): number | undefined => route(ch.room, target.room)?.steps;

function isCooling({ self, world }: Call, given: string): boolean {
  const name = given.toLowerCase();
  const all = [...allAbilities(world, 'spell'), ...allAbilities(world, 'skill')];
  const found = all.filter((ability) => ability.name === name || ability.def.cooldownGroup === name);
  if (found.length) return found.some((ability) => secondsUntilReady(self, ability) > 0);
  const known = all.flatMap((ability) => [ability.name, ability.def.cooldownGroup ?? []].flat());
  throw new Refusal(`there is no ability or cooldown group "${given}"${hint(name, known)}`);
}

const asksActor = { actor: true, returns: 'integer' } as const;

export const SENSES: LuaFunction[] = [
  own('get_self', 'integer', "The actor's `gid`.", (ch) => ch.gid),
  own('getlevel', 'integer', 'Its level.', (ch) => ch.level),
  own('health_percent', 'integer', 'Its health from 0 to 100.', (ch) => ch.hp.percent),
  own('getwill', 'integer', 'Its mana.', (ch) => ch.mana.now),
  own('getmight', 'integer', 'Its moves.', (ch) => ch.moves.now),
  own('getwillcharge', 'integer', 'Its will charges.', (ch) => ch.charges?.will ?? 0),
  own('getmightcharge', 'integer', 'Its might charges.', (ch) => ch.charges?.might ?? 0),
  own('is_busy', '0|1', '1 while it uses an ability or recovers from one.', (ch) => Number(isBusy(ch))),
  ofTarget('has_target', '0|1', '1 if it has a living target or opponent.', () => 1),
  ofTarget('is_target_enemy', '0|1', '1 if that is an enemy.', (target, ch) => Number(areEnemies(ch, target))),
  ofTarget('is_target_friendly', '0|1', '1 if that is no enemy.', (target, ch) => Number(!areEnemies(ch, target))),
  ofTarget('target_health_percent', 'integer', "Its target's health from 0 to 100.", (target) => target.hp.percent),
  ofTarget('get_target_cdef', 'string|integer', "Its target's key, or 0.", (target) => target.key),
  ofTarget(
    'get_target_range',
    'integer',
    'The steps to its target: 0 in the same room or with no target, and -1 if no exits lead there.',
    (target, ch) => stepsBetween(ch, target) ?? -1,
  ),
  luaFunction({
    ...asksActor,
    name: 'target_in_range',
    params: [range],
    returns: '0|1',
    help: '1 if its target is within that many steps.',
    run({ self }, steps) {
      const target = targetOf(self);
      return Number(!!target && roomsWithin(self.room, steps).includes(target.room));
    },
  }),
  luaFunction({
    ...asksActor,
    name: 'count_enemy_near',
    params: [range],
    help: 'Its enemies within that many steps; 0 is its own room.',
    run: (call, steps) => countEnemies(call, call.self, steps),
  }),
  luaFunction({
    ...asksActor,
    name: 'count_enemy_at',
    params: [range],
    help: 'Likewise, around its target if it has one.',
    run: (call, steps) => countEnemies(call, targetOf(call.self) ?? call.self, steps),
  }),
  luaFunction({
    ...asksActor,
    name: 'getcooldown',
    params: [text('name')],
    returns: '0|1',
    help: '1 while that ability, or `cooldownGroup`, is cooling down.',
    run: (call, name) => Number(isCooling(call, name)),
  }),
  luaFunction({
    ...asksActor,
    name: 'get_buff_tier',
    params: [text('group')],
    help: "The tier of the affect that it has from that `group` of abilities, or 0. An ability's name will do for one in no group.",
    run: ({ self }, group) => tierOf(self, group.toLowerCase()),
  }),
  luaFunction({
    ...asksActor,
    name: 'get_target_buff_tier',
    params: [text('group')],
    help: 'Likewise for its target.',
    run({ self }, group) {
      const target = targetOf(self);
      return target ? tierOf(target, group.toLowerCase()) : 0;
    },
  }),
  luaFunction({
    ...asksActor,
    name: 'get_property',
    params: [property],
    help: `One of its figures: ${[...MEASURES.keys()].join(', ')}.`,
    run: ({ self }, name) => measure(self, name),
  }),
  luaFunction({
    ...asksActor,
    name: 'get_target_property',
    params: [property],
    help: 'Likewise for its target, or 0.',
    run: ({ self }, name) => measure(targetOf(self), name),
  }),
  luaFunction({
    ...asksActor,
    name: 'dispel_target_property',
    params: [property, number('sign')],
    acts: true,
    help: "Ends its target's affects that raise that figure, or with a negative `sign` those that lower it. Returns how many.",
    run({ self }, name, sign) {
      const [target, stat] = [targetOf(self), MEASURES.get(name)?.stat];
      if (!target || !stat) return 0;
      const doomed = target.affects.filter(({ stats }) => (stats[stat] ?? 0) * sign > 0);
      for (const affect of doomed) removeAffect(target, affect);
      return doomed.length;
    },
  }),
];
