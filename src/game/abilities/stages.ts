/** The moments of an ability's use at which progs have a say: first its user's, then its own. */
import type { Character } from '../../world/character.js';
import type { Entity } from '../../world/entity.js';
import type { TriggerType } from '../../world/trigger-types.js';
import { fire, fireDefined, type Outcome, type TriggerEvent } from '../../world/triggers.js';
import type { Use } from './effects.js';
import { type Ability, allAbilities } from './proficiency.js';

const FORMS = {
  select: { spell: 'spellselect' },
  start: { spell: 'spellcast', skill: 'skillstart' },
  success: { spell: 'spellsuccess', skill: 'skillsuccess' },
  effect: { spell: 'spelleffect' },
  fail: { spell: 'spellfail', skill: 'skillfail' },
  abort: { skill: 'skillabort' },
  gain: { skill: 'skillgain' },
} satisfies Record<string, Partial<Record<Ability['kind'], TriggerType>>>;

export interface Verdict extends Pick<TriggerEvent, 'numbers'> {
  /** `stop` too if a prog has taken the user or the subject out of the game. */
  outcome: Outcome;
}

/** `more` follow the ability's number, as `ARGN2` and `ARGN3`. */
export function consult(
  { user, ability, source, text }: Pick<Use, 'user' | 'ability' | 'source' | 'text'>,
  stage: keyof typeof FORMS,
  more: number[] = [],
  subject: Entity = user,
): Verdict {
  const { kind, name, def } = ability;
  const form = (FORMS[stage] as Partial<Record<Ability['kind'], TriggerType>>)[kind];
  const event: TriggerEvent = {
    ch: user,
    obj: subject.kind === 'object' ? (subject as TriggerEvent['obj']) : undefined,
    other: source?.ingame ? source : user,
    text: name,
    numbers: [def.number ?? 0, ...more],
  };
  const first = form && subject.kind !== 'object' ? fire(subject, form, event) : 'unheard';
  event.text = text;
  const second = first === 'stop' ? first : fireDefined(def, kind, stage, subject, event);
  const outcome = second === 'stop' || second === 'zero' || first === 'unheard' ? second : first;
  return { outcome: user.ingame && subject.ingame ? outcome : 'stop', numbers: event.numbers };
}

/** The spell whose number a prog has left in `ARGN1`. */
export function chosenSpell(ch: Character, ability: Ability, { numbers: [number] = [] }: Verdict): Ability {
  if (ability.kind !== 'spell' || number === (ability.def.number ?? 0)) return ability;
  return allAbilities(ch.world, 'spell').find(({ def }) => def.number === number) ?? ability;
}
