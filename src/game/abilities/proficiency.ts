import type { Character } from '../../world/character.js';
import { Mob } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import type { AbilityDef } from '../../world/rule-definitions.js';
import { Slice } from '../../world/slice.js';
import type { Tactic } from '../../world/vocabulary.js';
import type { World } from '../../world/world.js';
import { edge } from '../progress.js';

export type AbilityKind = 'spell' | 'skill';

export interface Ability {
  kind: AbilityKind;
  name: string;
  def: AbilityDef;
}

/** What a player has on reaching an ability's level, what practice can bring, and what use can. */
export const PROFICIENCY = { novice: 50, practised: 85, most: 100 } as const;

const LEARNED = new Slice('learned', () => ({ percents: {} as Record<string, number> }));
const idOf = ({ kind, name }: Ability): string => `${kind} ${name}`;

export function findAbility(world: World, kind: AbilityKind, name: string): Ability | undefined {
  const def = world.library.get(`${kind}s`, name);
  return def && { kind, name, def };
}

export function allAbilities(world: World, kind: AbilityKind): Ability[] {
  return [...world.library.all(`${kind}s`)].map(([name, def]) => ({ kind, name, def }));
}

/** The level at which a player's class gets it, if it ever does. */
export function levelFor(player: Player, { classes }: AbilityDef): number | undefined {
  return Object.hasOwn(classes, player.class) ? classes[player.class] : classes.all;
}

/** In percent; 0 if it cannot be used at all. A mob can use anything that it is told to. */
export function proficiency(ch: Character, ability: Ability): number {
  if (!(ch instanceof Player)) return PROFICIENCY.most;
  if (ch.level < (levelFor(ch, ability.def) ?? Number.POSITIVE_INFINITY)) return 0;
  return LEARNED.of(ch).percents[idOf(ability)] ?? PROFICIENCY.novice;
}

export function setProficiency(player: Player, ability: Ability, percent: number): void {
  LEARNED.edit(player).percents[idOf(ability)] = percent;
}

/** Use teaches, less often the more is known. */
export function improve(ch: Character, ability: Ability, rarity = 1): void {
  const known = proficiency(ch, ability);
  if (!(ch instanceof Player) || known >= PROFICIENCY.most) return;
  if (!ch.world.random.chance(((PROFICIENCY.most - known) / 3 + edge(ch, 'int')) / rarity)) return;
  setProficiency(ch, ability, known + 1);
  ch.send(`You have become better at ${ability.name}. [${known + 1}%]`);
}

function mobProficiency(mob: Mob, name: string): number {
  if (name === 'second attack') return mob.level >= 10 ? Math.min(100, 3 * mob.level) : 0;
  if (name === 'third attack') return mob.level >= 25 ? Math.min(100, 2 * mob.level) : 0;
  return mob.def.tactics.includes(name as Tactic) ? Math.min(100, 30 + 3 * mob.level) : 0;
}

/** Rolls a passive skill. `weight` is its chance of working at full proficiency. */
export function triesPassive(ch: Character, name: string, weight: number): boolean {
  const skill = findAbility(ch.world, 'skill', name);
  if (!skill) return false;
  const known = ch instanceof Mob ? mobProficiency(ch, name) : proficiency(ch, skill);
  if (!known || !ch.world.random.chance(known * weight)) return false;
  improve(ch, skill, 4);
  return true;
}
