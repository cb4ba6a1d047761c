/** What a character must have, and spends, to use an ability. */
import type { Character } from '../../world/character.js';
import type { Affect } from '../../world/modifiers.js';
import type { AbilityDef } from '../../world/rule-definitions.js';
import { type Ability, findAbility, proficiency } from './proficiency.js';

export const MOST_CHARGES = 5;

const cooldownOf = ({ kind, name, def }: Ability): string => def.cooldownGroup ?? `${kind} ${name}`;

export function secondsUntilReady(ch: Character, ability: Ability): number {
  return Math.max(0, ((ch.cooldowns?.get(cooldownOf(ability)) ?? 0) - ch.world.clock.now()) / 1000);
}

function chargesAfter({ charges }: Character, def: AbilityDef): { will: number; might: number } {
  return {
    will: Math.min(MOST_CHARGES, (charges?.will ?? 0) + def.willCharges),
    might: Math.min(MOST_CHARGES, (charges?.might ?? 0) + def.mightCharges),
  };
}

/** Why it cannot be used now, if it cannot. */
export function hindrance(ch: Character, ability: Ability, mana = ability.def.mana): string | undefined {
  const { name, def } = ability;
  const cooling = secondsUntilReady(ch, ability);
  const { will, might } = chargesAfter(ch, def);
  if (ch.kind === 'player' && ch.room.is('noskill')) return 'You cannot use skills or spells here.';
  if (!proficiency(ch, ability)) return `You do not know ${name}.`;
  if (ch.position !== 'standing') return 'You cannot do that until you stand up.';
  if (def.peaceful && ch.opponent) return 'You cannot do that in a fight.';
  if (cooling) return `You cannot use ${name} again for ${Math.ceil(cooling)} seconds.`;
  if (will < 0 || might < 0) return `You have not built up enough ${will < 0 ? 'will' : 'might'} charges.`;
  if (ch.mana.now < mana) return 'You do not have enough mana.';
  return ch.moves.now < def.moves ? 'You are too tired.' : undefined;
}

export function pay(ch: Character, { def }: Ability, mana: number): void {
  ch.mana.now -= mana;
  ch.moves.now -= def.moves;
  ch.changed();
  ch.readyAt = ch.world.clock.now() + def.lag * 1000;
}

/** Only a use that works starts the cooldown and changes the charges. */
export function noteSuccess(ch: Character, ability: Ability): void {
  const { def } = ability;
  if (def.willCharges || def.mightCharges) {
    const { will, might } = chargesAfter(ch, def);
    ch.charges = { will: Math.max(0, will), might: Math.max(0, might) };
  }
  if (!def.cooldown) return;
  ch.cooldowns ??= new Map();
  ch.cooldowns.set(cooldownOf(ability), ch.world.clock.now() + def.cooldown * 1000);
}

/** The affects on `ch` that abilities of one group gave. */
export function affectsOfGroup(ch: Character, group: string): { affect: Affect; tier: number }[] {
  return ch.affects.flatMap((affect) => {
    const def = (findAbility(ch.world, 'spell', affect.name) ?? findAbility(ch.world, 'skill', affect.name))?.def;
    return def && (def.group ?? affect.name) === group ? { affect, tier: def.tier } : [];
  });
}

export const tierOf = (ch: Character, group: string): number =>
  Math.max(0, ...affectsOfGroup(ch, group).map(({ tier }) => tier));
