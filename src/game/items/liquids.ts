import type { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import { act, refuse } from '../messages.js';
import { leaveOnly } from '../stacks.js';
import { holdsLiquid, liquidIn } from './food.js';

const ENDLESS = Number.POSITIVE_INFINITY;

const mouthfulsIn = ({ def }: Item): number => def.uses ?? ENDLESS;
export const capacityOf = ({ def, template }: Item): number => def.maxUses ?? template.def.uses ?? def.uses ?? ENDLESS;

function setLiquid(item: Item, uses: number, liquid: string, isPoisoned: boolean): void {
  leaveOnly(item, 1);
  const flags = item.def.flags.filter((flag) => flag !== 'poisoned');
  item.alter({ uses, liquid, flags: isPoisoned ? [...flags, 'poisoned'] : flags });
}

/** Moves as much as fits. Poison goes with it, and spells stay with their vessel. */
export function decant(ch: Character, from: Item, to: Item): boolean {
  const scene = { actor: ch, item: to, otherItem: from, text: liquidIn(from) };
  const [has, held] = [mouthfulsIn(from), mouthfulsIn(to)];
  if (!holdsLiquid(from)) return refuse(ch, '$P holds no liquid.', scene);
  if (to.def.type !== 'drink' || to === from) return refuse(ch, 'You cannot fill $p from $P.', scene);
  if (!has) return refuse(ch, '$P is empty.', scene);
  if (held >= capacityOf(to)) return refuse(ch, '$p is full.', scene);
  if (held && liquidIn(to) !== liquidIn(from)) return refuse(ch, '$p holds something else; pour it out first.', scene);
  const amount = Math.min(has, capacityOf(to) - held);
  setLiquid(to, held + amount, liquidIn(from), from.is('poisoned') || (held > 0 && to.is('poisoned')));
  if (has !== ENDLESS) leaveOnly(from, 1);
  if (has !== ENDLESS) from.alter({ uses: has - amount });
  act(scene, 'You fill $p with $t from $P.', '$n fills $p from $P.');
  return true;
}

export function pourOut(ch: Character, item: Item): boolean {
  const scene = { actor: ch, item, text: liquidIn(item) };
  if (item.def.type !== 'drink' || mouthfulsIn(item) === ENDLESS) return refuse(ch, 'You cannot empty $p.', scene);
  if (!mouthfulsIn(item)) return refuse(ch, '$p is empty.', scene);
  setLiquid(item, 0, liquidIn(item), false);
  act(scene, 'You pour the $t out of $p.', '$n pours $t out of $p.');
  return true;
}
