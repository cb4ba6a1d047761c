import type { Character } from '../../world/character.js';
import { Mob } from '../../world/mob.js';
import { argn, fire } from '../../world/triggers.js';
import { FOCUSES, type Focus } from '../../world/vocabulary.js';
import { interrupt } from '../activity.js';
import { act } from '../messages.js';
import { die } from './death.js';
import { provoke } from './fight.js';
import { afterDefences } from './harm.js';

export interface Damage {
  attacker?: Character;
  amount: number;
  /** Without one, no defence applies but `nodamage`. */
  focus?: Focus;
  /** For the messages. Without one there are none. */
  noun?: string;
  /** What the victim is told, when there is no attacker. */
  tell?(lost: number): string;
  /** It starts no fight. */
  peaceful?: boolean;
  /** It leaves at least one point of health. */
  spares?: boolean;
}

/** By the share of the victim's health that a blow takes. */
const VERBS: [share: number, verb: string][] = [
  [0.05, 'grazes'],
  [0.12, 'hits'],
  [0.25, 'wounds'],
  [0.45, 'mauls'],
  [Number.POSITIVE_INFINITY, 'devastates'],
];

function announce(attacker: Character, victim: Character, noun: string, amount: number): void {
  const verb = amount ? VERBS.find(([share]) => amount / victim.hp.max <= share)?.[1] : 'does nothing to';
  const count = amount ? ` [${amount}]` : '';
  const scene = { actor: attacker, target: victim, text: noun };
  if (attacker === victim) act(scene, `Your $t ${verb} you.${count}`, `$n's $t ${verb} $m.`);
  else act(scene, `Your $t @G${verb}@n $N.${count}`, `$n's $t ${verb} $N.`, `$n's $t @R${verb}@n you.${count}`);
}

/** Every loss of health goes through here. Returns how much was lost. */
export function hurt(victim: Character, damage: Damage): number {
  const { attacker, noun, tell, peaceful, spares } = damage;
  if (attacker && !peaceful) provoke(attacker, victim);
  if (!victim.ingame || victim.dying) return 0;
  const event = {
    ch: attacker?.ingame ? attacker : undefined,
    numbers: [damage.amount, FOCUSES.indexOf(damage.focus as Focus)],
  };
  if (fire(victim, 'gethit', event) === 'stop' || !victim.ingame || victim.dying) return 0;
  const [amount, focus] = [argn(event, 1), FOCUSES[argn(event, 2, -1)]];
  const isProof = victim instanceof Mob && victim.is('nodamage');
  const taken = focus ? afterDefences(victim, attacker, amount, focus) : isProof ? 0 : amount;
  const lost = Math.min(taken, victim.hp.now - (spares ? 1 : 0));
  victim.hp.now -= lost;
  victim.changed();
  if (attacker && noun) announce(attacker, victim, noun, taken);
  if (tell && lost) victim.send(tell(lost));
  if (lost > 0 && victim.ingame) {
    if (!spares) interrupt(victim);
    victim.world.events.emit('damaged', victim, attacker, lost);
  }
  if (victim.ingame && victim.hp.now <= 0) die(victim, attacker?.ingame ? attacker : undefined);
  return lost;
}
