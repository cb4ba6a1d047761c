import type { Character } from '../../world/character.js';
import { Mob } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import { argn, fire } from '../../world/triggers.js';
import type { Tactic } from '../../world/vocabulary.js';
import { edge } from '../progress.js';
import { type Ability, findAbility, PROFICIENCY, proficiency, setProficiency } from './proficiency.js';
import { consult } from './stages.js';

/** Use teaches, less often the more is known. */
export function improve(ch: Character, ability: Ability, rarity = 1): void {
  const { kind, name, def } = ability;
  if (!(ch instanceof Player) || !ch.ingame || !proficiency(ch, ability)) return;
  const room = def.cap - proficiency(ch, ability);
  const numbers = [room > 0 ? Math.max(1, Math.round((room / 3 + edge(ch, 'int')) / rarity)) : 0, def.cap];
  const verdict = kind === 'skill' ? consult({ user: ch, ability }, 'gain', numbers) : { numbers: [0, ...numbers] };
  if ('outcome' in verdict && verdict.outcome === 'stop') return;
  const known = proficiency(ch, ability);
  if (known >= argn(verdict, 3, 0, PROFICIENCY.most) || !ch.world.random.chance(argn(verdict, 2))) return;
  setProficiency(ch, ability, known + 1);
  if (kind === 'spell' || fire(ch, 'userskills', { ch, text: name, numbers: [def.number ?? 0] }) !== 'stop')
    ch.send(`You have become better at ${name}. [${known + 1}%]`);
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
