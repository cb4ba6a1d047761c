import type { Character } from '../../world/character.js';
import type { Direction } from '../../world/directions.js';
import type { Mob } from '../../world/mob.js';
import { argn, fire } from '../../world/triggers.js';
import { areAllies } from '../groups.js';
import { act, refuse } from '../messages.js';
import { canSee } from '../visibility.js';

const USUAL_COST = 10;

const standsInTheWay = (mob: Mob, direction: Direction): boolean =>
  !mob.disabled && (mob.def.bars ? mob.def.bars.includes(direction) : mob.triggers.has('personalspace'));

/** Pays for getting by each mob that bars the way. False if one cannot be passed. */
export function pushPast(ch: Character, direction: Direction): boolean {
  const { room } = ch;
  for (const target of room.mobs.filter((mob) => standsInTheWay(mob, direction))) {
    if (target.room !== room || target.position !== 'standing' || !canSee(target, ch) || areAllies(target, ch))
      continue;
    const event = { ch, direction, text: direction, numbers: [USUAL_COST] };
    const outcome = fire(target, 'personalspace', event);
    if (!ch.ingame || ch.room !== room) return false;
    if (outcome === 'unheard' && !target.def.bars) continue;
    if (outcome === 'stop') return refuse(ch, 'You cannot get past $N.', { target });
    const cost = argn(event, 1);
    if (ch.moves.now < cost) return refuse(ch, 'You cannot push past $N until you have rested.', { target });
    ch.moves.now -= cost;
    if (outcome !== 'zero') act({ actor: ch, target }, 'You push past $N.', '$n pushes past $N.');
  }
  return ch.ingame && ch.room === room;
}
