import { stripColour } from '../text/colour.js';
import { Character } from './character.js';
import type { ProgSource, Scripted, TriggerDef } from './definitions.js';
import { type Direction, parseDirection } from './directions.js';
import type { Entity } from './entity.js';
import type { Item } from './item.js';
import { hasKeywords, wordsOf } from './keywords.js';
import type { TagValue } from './tags.js';
import {
  HEARD_WHILE_DISABLED,
  type PhraseKind,
  phraseDirection,
  TRIGGERS,
  type TriggerHolder,
  type TriggerType,
} from './trigger-types.js';

/** What happened. Phrases are matched against it, and progs see it as their context. */
export interface TriggerEvent {
  ch?: Character;
  obj?: Item;
  /** `ARGS`. */
  text?: string;
  /** For commands: `text` with its first word spelt out, where that differs. */
  spelledOut?: string;
  direction?: Direction;
  /** `ARGN1` to `ARGN3`. */
  numbers?: number[];
  /** `ARGO`. */
  other?: Entity;
}

/** What a prog returned: `true` or 1, `false`, 0, or anything else. */
export type ProgResult = 'true' | 'false' | 'zero' | 'default';

/** A prog whose globals last, so that its functions can be called. It ends with its owner. */
export interface ProgScript {
  /** Runs its own text. `cause` stands for a trigger's type in logs. */
  start(cause: string, self: Character | undefined, event?: TriggerEvent): ProgResult;
  /** Calls one of its global functions, if it has one by that name. */
  call(
    name: string,
    args: readonly (TagValue | Entity | undefined)[],
    self?: Character,
    event?: TriggerEvent,
  ): ProgResult;
  defines(name: string): boolean;
  end(): void;
}

export interface ProgRunner {
  /** Absent if there is no such prog. */
  openScript(prog: string, owner: Entity): ProgScript | undefined;
  run(trigger: TriggerDef, owner: Entity, self: Character | undefined, event: TriggerEvent): ProgResult;
  sourceOf(prog: string): ProgSource | undefined;
  /** The entity has left the game. */
  forget(entity: Entity): void;
}

/** `unheard`: no trigger matched. `stop`: the action must not happen. */
export type Outcome = 'unheard' | 'proceed' | 'stop';

/** The rest of the line, if it starts with the words of the phrase. */
function afterPhrase(line: string | undefined, phrase: string): string | undefined {
  const typed = wordsOf(line ?? '');
  const wanted = wordsOf(phrase);
  if (!line || !wanted.every((word, index) => typed[index] === word)) return undefined;
  return line.trim().replace(new RegExp(`^(\\S+\\s*){${wanted.length}}`), '');
}

function namesItem(phrase: string, item: Item): boolean {
  if (phrase === 'all' || phrase === item.key || item.key.endsWith(`-${Number(phrase)}`)) return true;
  return wordsOf(phrase).some((word) => hasKeywords(item.keywords, word, true));
}

function matches(kind: PhraseKind, phrase: string, owner: Entity, event: TriggerEvent): boolean {
  switch (kind) {
    case 'percent':
      return owner.world.random.chance(Number(phrase));
    case 'direction':
      return phraseDirection(phrase) === event.direction;
    case 'direction or percent':
      return /^\d/.test(phrase) ? matches('percent', phrase, owner, event) : parseDirection(phrase) === event.direction;
    case 'text':
      return stripColour(event.text ?? '').includes(phrase);
    case 'command':
      return (afterPhrase(event.text, phrase) ?? afterPhrase(event.spelledOut, phrase)) !== undefined;
    case 'health':
      return owner instanceof Character && owner.hp.percent < Number(phrase);
    case 'gold':
      return (event.numbers?.[0] ?? 0) >= Number(phrase);
    case 'level':
    case 'milliseconds':
      return event.numbers?.[0] === Number(phrase);
    case 'mob key':
    case 'zone key':
    case 'name':
    case 'cron':
      return event.text?.toLowerCase() === phrase.toLowerCase();
    case 'item':
      return !!event.obj && namesItem(phrase.toLowerCase(), event.obj);
  }
}

const highestFirst = (a: TriggerDef, b: TriggerDef): number => Number(b.phrase ?? 0) - Number(a.phrase ?? 0);

/** Runs the first trigger of this type on `owner` that matches. With none, it costs one look-up. */
export function fire(owner: Entity, type: TriggerType, event: TriggerEvent): Outcome {
  const triggers = owner.triggers.get(type);
  return triggers ? fireAmong(triggers, owner.kind as TriggerHolder, owner, event) : 'unheard';
}

/** Runs every trigger of this type on `owner` that matches, or those that match among `triggers`. */
export function fireEach(
  owner: Entity,
  type: TriggerType,
  event: TriggerEvent,
  triggers = owner.triggers.get(type) ?? [],
): number {
  return triggers.filter((trigger) => fireAmong([trigger], owner.kind as TriggerHolder, owner, event) !== 'unheard')
    .length;
}

/** The mob with this key that is in the owner's room, or anywhere in it if it is a zone. */
function actorFor(owner: Entity, key: string): Character | undefined {
  if (owner.kind !== 'zone') return owner.location?.mobs.find((mob) => mob.key === key);
  for (const mob of owner.world.mobTemplates.get(key)?.live ?? []) if (mob.room.zone === owner) return mob;
  return undefined;
}

/** Fires a trigger of a spell or a skill, with `subject` as the default object and, if it is a character, as `self`. */
export function fireDefined(
  def: Scripted,
  holder: TriggerHolder,
  type: TriggerType,
  subject: Entity,
  event: TriggerEvent,
): Outcome {
  const triggers = def.triggers.filter((trigger) => trigger.type === type);
  return triggers.length ? fireAmong(triggers, holder, subject, event) : 'unheard';
}

function fireAmong(
  triggers: readonly TriggerDef[],
  holder: TriggerHolder,
  owner: Entity,
  event: TriggerEvent,
): Outcome {
  const { type } = triggers[0] as TriggerDef;
  if (owner instanceof Character && owner.disabled && holder === 'mob' && !HEARD_WHILE_DISABLED.has(type))
    return 'unheard';
  const { on, result: rule } = TRIGGERS[type];
  const kind = on[holder] ?? 'percent';
  let outcome: Outcome = 'unheard';
  for (const trigger of kind === 'gold' ? triggers.toSorted(highestFirst) : triggers) {
    // An earlier listener may have taken any of them away.
    if (!owner.ingame || event.ch?.ingame === false || event.obj?.ingame === false) break;
    const { actor } = trigger;
    const phrase = trigger.phrase === '*' ? undefined : trigger.phrase;
    const self = actor ? actorFor(owner, actor) : owner instanceof Character ? owner : undefined;
    if ((actor && !self) || (phrase && !matches(kind, phrase, owner, event))) continue;
    const text =
      phrase && kind === 'command'
        ? (afterPhrase(event.text, phrase) ?? afterPhrase(event.spelledOut, phrase))
        : undefined;
    const result = owner.world.progs.run(trigger, owner, self, text === undefined ? event : { ...event, text });
    if (rule !== 'replaces') return rule === 'cancels' && result === 'true' ? 'stop' : 'proceed';
    if (result !== 'false') return 'stop';
    outcome = 'proceed';
  }
  return outcome;
}

/** Those of `entities` that have a trigger of this type, as a list that their progs cannot disturb. */
export function listeners<T extends Entity>(entities: readonly T[], type: TriggerType): T[] {
  return entities.filter((entity) => entity.triggers.has(type));
}
