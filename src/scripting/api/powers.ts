import { release, takeEffect } from '../../game/abilities/effects.js';
import { type Ability, type AbilityKind, allAbilities } from '../../game/abilities/proficiency.js';
import { familyOf, isImmune } from '../../game/combat/harm.js';
import { act } from '../../game/messages.js';
import { findItemNear } from '../../game/targets.js';
import { hint } from '../../text/suggest.js';
import type { Character } from '../../world/character.js';
import { Item } from '../../world/item.js';
import { Mob } from '../../world/mob.js';
import { Refusal } from '../../world/refusal.js';
import { ATTRIBUTES, FOCUSES, type Focus, HARMS, type Harm, STATS } from '../../world/vocabulary.js';
import type { Call } from '../call.js';
import { type Family, luaFunction } from './declare.js';
import {
  character,
  either,
  integer,
  item,
  optional,
  options,
  type Param,
  text,
  toggle,
  WRONG,
  who,
  word,
} from './params.js';
import { classOf } from './properties/sheet.js';
import { findPeople, forEachTarget, qualifies } from './search.js';

const HARM_NUMBERS = new Map<number, Harm>([...FOCUSES.entries(), [26, 'allmagic'], [27, 'allphysical']]);
const MOST_CHANGE = 10_000;

/** A name, or a `FOCUS_` constant. */
export const harm: Param<Harm> = either<Harm, Harm>(
  {
    name: 'focus',
    type: 'integer',
    read: (call, index) => HARM_NUMBERS.get(call.services.values.storableAt(call.L, index) as number) ?? WRONG,
  },
  word('focus', HARMS),
);

/** By name or by number. */
export function ability(...kinds: AbilityKind[]): Param<Ability> {
  const kind = kinds.join(' or ');
  return {
    ...text(kinds.length > 1 ? 'ability' : kind),
    type: 'string|integer',
    read(call, index) {
      const given = text().read(call, index);
      if (given === WRONG) return WRONG;
      const all = kinds.flatMap((each) => allAbilities(call.world, each));
      const [wanted] = kinds.flatMap((each) => call.world.library.find(`${each}s`, given)?.[0] ?? []);
      const found =
        all.find(({ name, def }) => name === given.toLowerCase() || String(def.number) === given) ??
        all.find(({ name }) => name === wanted);
      if (!found)
        throw new Refusal(
          `there is no ${kind} "${given}"${hint(
            given,
            all.map(({ name }) => name),
          )}`,
        );
      return found;
    },
  };
}

function castAt(call: Call, spell: Ability, target: Character | Item | string | undefined, flags: number): void {
  const { self } = call;
  const use = { user: self, ability: spell, level: self.level };
  const usual = spell.def.target === 'enemy' ? self.opponent : self;
  const thing =
    typeof target === 'string' && spell.def.target === 'object'
      ? findItemNear(self, target)
      : target instanceof Item
        ? target
        : undefined;
  const people =
    thing || !target ? [] : findPeople(call, target as Character | string, { scope: 'room', options: flags });
  // A kindness to "all" includes the caster, as long as the options let it.
  if (target === 'all' && usual === self && spell.def.target !== 'enemies' && qualifies(call, self, flags))
    people.push(self);
  const single = thing ?? (target ? undefined : usual);
  if (!single && !people.length) return;
  act({ actor: self, text: spell.name }, 'You cast $t.', '$n casts $t.');
  if (single) release(use, single);
  else forEachTarget(call, people, (each) => takeEffect(use, each));
}

function focusesIn(given: Harm): Focus[] {
  const focuses = FOCUSES.filter((focus) => focus === given || familyOf(focus) === given);
  if (!focuses.length) throw new Refusal(`objects cannot resist "${given}" by degrees`);
  return focuses;
}

export const POWERS: Family = {
  title: 'Spells, stats and resistances',
  constants: {
    ...Object.fromEntries(
      [...HARM_NUMBERS].map(([value, name]) => [`FOCUS_${name.toUpperCase()}`, { value, help: 'A kind of damage.' }]),
    ),
    ...Object.fromEntries(
      ['mage', 'cleric', 'thief', 'warrior'].map((value) => [
        `CLASS_${value.toUpperCase()}`,
        { value, help: 'A value of `ch.class`.' },
      ]),
    ),
  },
  functions: [
    luaFunction({
      name: 'cast',
      params: [ability('spell'), optional(either(item('target'), who('target'))), options],
      actor: true,
      acts: true,
      help: 'The actor casts a spell at once, at its own level, with no cost and no failure. With no target it casts on its opponent or itself. Takes LP_SEEALL, LP_PLRONLY, LP_MOBONLY and LP_ACTIVEONLY.',
      run: castAt,
    }),
    luaFunction({
      name: 'hasclass',
      params: [character(), optional(text('class'))],
      returns: 'boolean',
      help: 'Whether `ch` has the class, or any class.',
      run: (_, ch, name) => (name === undefined ? classOf(ch) !== '' : classOf(ch) === name.toLowerCase()),
    }),
    luaFunction({
      name: 'immune',
      params: [character(), harm, optional(toggle())],
      returns: 'boolean',
      help: 'Whether `ch` is immune to it, after setting or clearing that on a mob if a third argument is given.',
      run(call, ch, kind, on) {
        // A third argument that is nil clears it, since builders write a bare `off`.
        if (call.services.lua.c._lua_gettop(call.L) >= 3) {
          if (!(ch instanceof Mob)) throw new Refusal("only a mob's immunities can be set");
          const others = ch.def.immune.filter((each) => each !== kind);
          ch.alter({ immune: on ? [...others, kind] : others });
        }
        const focus = FOCUSES.find((each) => each === kind);
        return isImmune(ch, kind, focus && familyOf(focus));
      },
    }),
    luaFunction({
      name: 'addstats',
      params: [item(), word('stat', [...STATS, 'random']), integer('amount', -MOST_CHANGE, MOST_CHANGE)],
      acts: true,
      help: 'Adds to what an object gives its wearer. With `"random"`, each point goes to one of the six stats.',
      run(call, obj, stat, amount) {
        const stats = { ...obj.def.stats };
        for (let point = 0; point < Math.abs(amount); point++) {
          const name = stat === 'random' ? (call.world.random.pick(ATTRIBUTES) ?? 'str') : stat;
          stats[name] = (stats[name] ?? 0) + Math.sign(amount);
        }
        obj.alter({ stats });
        call.audit(`addstats ${stat} ${amount} to ${obj.label}`);
      },
    }),
    luaFunction({
      name: 'objresists',
      params: [item(), harm, optional(integer('change', -MOST_CHANGE, MOST_CHANGE))],
      returns: 'integer',
      help: 'The percent of that damage which an object turns away from its wearer, after any change. FOCUS_ALLMAGIC and FOCUS_ALLPHYSICAL change each of their kinds, and give the least.',
      run(_, obj, kind, change) {
        const resists = { ...obj.def.resists };
        const focuses = focusesIn(kind);
        for (const focus of focuses) resists[focus] = (resists[focus] ?? 0) + (change ?? 0);
        if (change) obj.alter({ resists });
        return Math.min(...focuses.map((focus) => resists[focus] ?? 0));
      },
    }),
  ],
};
