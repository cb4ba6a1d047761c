import type { Character } from '../../world/character.js';
import { argn, fire } from '../../world/triggers.js';
import type { Focus, ItemFlag } from '../../world/vocabulary.js';
import { triesPassive } from '../abilities/learning.js';
import { act } from '../messages.js';
import { canSee } from '../visibility.js';
import { hurt } from './damage.js';
import { canReach, provoke } from './fight.js';
import { blowOf, chanceToHit, rollDamage } from './harm.js';

const BRANDS: [flag: ItemFlag, focus: Focus, noun: string][] = [
  ['flaming', 'fire', 'flame'],
  ['frost', 'cold', 'frost'],
  ['shocking', 'electric', 'spark'],
  ['vampiric', 'negative', 'thirst'],
  ['poisoned', 'poison', 'venom'],
];

/** What the attacker, the room and the victim read. */
type Miss = [string, string | undefined, string];

const MISSED: Miss = ['Your $t misses $N.', "$n's $t misses $N.", "$n's $t misses you."];
const PARRIED: Miss = ['$N parries your attack.', undefined, "You parry $n's attack."];
const DODGED: Miss = ['$N dodges your attack.', undefined, "You dodge $n's attack."];

/** Rolls against `ACTDIFF`, where 0 cannot even be dodged. */
function rollMiss(ch: Character, victim: Character): Miss | undefined {
  const { difficulty } = ch;
  if (difficulty < 0 || !ch.world.random.chance(100 - difficulty)) return MISSED;
  if (!difficulty || victim.position !== 'standing' || !canSee(victim, ch)) return undefined;
  if (victim.wearing('wield').length && triesPassive(victim, 'parry', 0.2)) return PARRIED;
  return triesPassive(victim, 'dodge', 0.2) ? DODGED : undefined;
}

/** One blow, with whatever is in hand. */
export function strike(ch: Character, victim: Character): void {
  const { random } = ch.world;
  const { noun, focus } = blowOf(ch);
  const [weapon] = ch.wearing('wield');
  const difficulty = Math.round(100 - chanceToHit(ch, victim, focus));
  provoke(ch, victim);
  const goesOn = (): boolean => canReach(ch, victim) && ch.opponent !== undefined;
  if (!goesOn()) return;
  ch.difficulty = difficulty;
  ch.act = victim;
  if (fire(ch, 'hittry', { ch: victim, other: weapon }) === 'stop' || !goesOn()) return;
  const miss = rollMiss(ch, victim);
  if (miss) {
    ch.difficulty = -Math.abs(ch.difficulty);
    if (fire(ch, 'hitmiss', { ch: victim, other: weapon }) === 'stop' || !goesOn()) return;
    if (ch.difficulty < 0) return void act({ actor: ch, target: victim, text: noun }, ...miss);
  }
  const isKeen = (weapon?.is('sharp') || weapon?.is('vorpal')) && random.chance(10);
  const event = { ch: victim, other: weapon, numbers: [rollDamage(ch) * (isKeen ? 2 : 1)] };
  if (fire(ch, 'hit', event) === 'stop' || !goesOn()) return;
  hurt(victim, { attacker: ch, amount: argn(event, 1), focus, noun });
  for (const [flag, brand, brandNoun] of BRANDS) {
    if (!weapon?.is(flag) || ch.opponent !== victim || !canReach(ch, victim)) continue;
    const lost = hurt(victim, {
      attacker: ch,
      amount: random.between(1, 2 + Math.floor(weapon.def.level / 4)),
      focus: brand,
      noun: brandNoun,
    });
    if (flag === 'vampiric') ch.hp.now += Math.ceil(lost / 2);
  }
}
