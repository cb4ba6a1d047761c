import { capitalise, closeColour } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import { armorGivenBy, averageDamage } from '../combat/harm.js';
import { secondsLeft } from '../item-timers.js';
import { act, refuse } from '../messages.js';

const listed = (amounts: object = {}, unit = ''): string =>
  Object.entries(amounts)
    .map(([name, amount]) => `${name} ${amount > 0 ? '+' : ''}${amount}${unit}`)
    .join(', ');

/** All that there is to know of an object. */
export function identify(item: Item): string {
  const { def } = item;
  const armor = (['pierce', 'bash', 'slash', 'magic'] as const).map((kind) => [kind, armorGivenBy(def, kind)] as const);
  const facts: Record<string, string | number | false | undefined> = {
    Worn: def.wear.join(', '),
    Flags: def.flags.join(', '),
    Damage: def.type === 'weapon' && `${averageDamage(def)} on average`,
    Armor: armor.some(([, points]) => points) && listed(Object.fromEntries(armor)),
    Gives: [listed(def.stats), ...def.affects].filter(Boolean).join(', '),
    Resists: [listed(def.resists, '%'), ...def.resist].filter(Boolean).join(', '),
    Immune: def.immune.join(', '),
    Vulnerable: def.vulnerable.join(', '),
    Casts: def.spells.length > 0 && `${def.spells.join(', ')}, at level ${def.spellLevel ?? Math.max(1, def.level)}`,
    'Uses left': def.uses?.toString(),
    'Hours left': def.type === 'light' && def.hours?.toString(),
    Holds: def.capacity && `${def.capacity} pounds`,
    'Seconds left': secondsLeft(item),
    Owner: def.owner,
  };
  return [
    `${capitalise(closeColour(def.name))}: ${def.type}, level ${def.level}, weight ${def.weight}, value ${def.value}.`,
    ...Object.entries(facts).flatMap(([label, fact]) => (fact ? `  ${label}: ${fact}` : [])),
  ].join('\n');
}

/** In points of damage for a weapon, and of armor for the rest. */
function merit({ def }: Item): number {
  if (def.type === 'weapon') return averageDamage(def) + (def.stats.damroll ?? 0) + (def.stats.hitroll ?? 0) / 5;
  const blows = ['pierce', 'bash', 'slash'] as const;
  return blows.reduce((sum, kind) => sum + armorGivenBy(def, kind), 0) / blows.length + (def.stats.armor ?? 0);
}

/** With no second object, against what is worn in its place. */
export function compare(ch: Character, item: Item, given?: Item): boolean {
  const other = given ?? ch.equipment.find((worn) => worn !== item && item.def.wear.some((slot) => slot === worn.worn));
  if (!other) return refuse(ch, 'You are wearing nothing like $p.', { item });
  const scene = { actor: ch, item, otherItem: other };
  const isAlike = (item.def.type === 'weapon') === (other.def.type === 'weapon');
  if (!isAlike || !item.def.wear.length || !other.def.wear.length)
    return refuse(ch, 'You cannot compare $p with $P.', scene);
  const lead = merit(item) - merit(other);
  act(scene, lead ? `$p looks ${lead > 0 ? 'better' : 'worse'} than $P.` : '$p looks as good as $P.');
  return true;
}
