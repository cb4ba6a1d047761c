import { z } from 'zod';
import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import type { AbilityDef } from '../../world/rule-definitions.js';
import { Slice } from '../../world/slice.js';
import type { World } from '../../world/world.js';

export type AbilityKind = 'spell' | 'skill';

export interface Ability {
  kind: AbilityKind;
  name: string;
  def: AbilityDef;
}

/** What practice can bring, and what use can. */
export const PROFICIENCY = { practised: 85, most: 100 } as const;

/** `granted` are those that progs have given, which need no class or level. */
const LEARNED = new Slice('learned', () => ({ percents: {} as Record<string, number>, granted: [] as string[] }), {
  granted: z.string(),
});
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
  const { percents, granted } = LEARNED.of(ch);
  const isTaught = ch.level >= (levelFor(ch, ability.def) ?? Number.POSITIVE_INFINITY);
  return isTaught || granted.includes(idOf(ability)) ? (percents[idOf(ability)] ?? ability.def.start) : 0;
}

export function setProficiency(player: Player, ability: Ability, percent: number): void {
  LEARNED.edit(player).percents[idOf(ability)] = percent;
}

export function grant(player: Player, ability: Ability, percent: number): void {
  const learned = LEARNED.edit(player);
  learned.granted = [...new Set([...learned.granted, idOf(ability)])];
  setProficiency(player, ability, percent);
}
