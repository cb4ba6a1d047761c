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
  TRIGGER_TYPES,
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
  /** `ARGN1` to `ARGN3`. A run that changes them and finishes at once leaves a new list here. */
  numbers?: readonly number[];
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

/** `unheard`: no trigger matched. `stop`: the action must not happen. `zero`: one of Sphere's returned 0. */
export type Outcome = 'unheard' | 'proceed' | 'stop' | 'zero';

/** What the progs have left in `ARGN1`, `ARGN2` or `ARGN3`, as a whole number within bounds. */
export function argn({ numbers }: Pick<TriggerEvent, 'numbers'>, position: 1 | 2 | 3, least = 0, most = 1e9): number {
  return Math.max(least, Math.min(most, Math.trunc(numbers?.[position - 1] ?? 0)));
}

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

const MIRRORS = Object.fromEntries(TRIGGER_TYPES.map((type) => [type, TRIGGERS[type].mirror])) as Partial<
  Record<TriggerType, TriggerType>
>;

function fireOwn(owner: Entity, type: TriggerType, event: TriggerEvent): Outcome {
  const triggers = owner.triggers.get(type);
  return triggers ? fireAmong(triggers, owner.kind as TriggerHolder, owner, event) : 'unheard';
}

/** Runs the first trigger of this type that matches in each of the owner's sets. With none, it costs one look-up. */
export function fire(owner: Entity, type: TriggerType, event: TriggerEvent): Outcome {
  const { ch } = event;
  const mirror = MIRRORS[type];
  if (!mirror || !ch || ch === owner || !ch.triggers.has(mirror)) return fireOwn(owner, type, event);
  const { act } = ch;
  ch.act = owner;
  const first = fireOwn(ch, mirror, event);
  ch.act = act;
  if (first === 'stop') return first;
  const second = fireOwn(owner, type, event);
  return second === 'stop' || second === 'zero' || first === 'unheard' ? second : first;
}

/** Whether `fire` could run anything. */
export function isHeard(owner: Entity, type: TriggerType, ch: Character): boolean {
  const mirror = MIRRORS[type];
  return owner.triggers.has(type) || (!!mirror && ch.triggers.has(mirror));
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

/** Fires a trigger of a spell, a skill or a resource, with `subject` as the default object and, if it is a character, as `self`. */
export function fireDefined(
  def: Pick<Scripted, 'triggers'>,
  holder: TriggerHolder,
  type: TriggerType,
  subject: Entity,
  event: TriggerEvent,
): Outcome {
  const triggers = def.triggers.filter((trigger) => trigger.type === type);
  return triggers.length ? fireAmong(triggers, holder, subject, event) : 'unheard';
}

/** The triggers of Sphere's kind that are running, innermost last. */
const running: { owner: Entity; type: TriggerType }[] = [];

function fireAmong(
  triggers: readonly TriggerDef[],
  holder: TriggerHolder,
  owner: Entity,
  event: TriggerEvent,
): Outcome {
  const { type } = triggers[0] as TriggerDef;
  if (owner instanceof Character && owner.disabled && holder === 'mob' && !HEARD_WHILE_DISABLED.has(type))
    return 'unheard';
  if (TRIGGERS[type].result !== 'decides') return runChain(triggers, holder, owner, event);
  // One spell's `effect` may cast another on the same target, so definitions are left to the limit on depth.
  if (holder === owner.kind && running.some((each) => each.owner === owner && each.type === type)) return 'unheard';
  running.push({ owner, type });
  try {
    // An object is set up by its own definition before any set sees it.
    const ordered = type === 'create' ? triggers.toSorted((a, b) => Number(!!a.set) - Number(!!b.set)) : triggers;
    return runChain(ordered, holder, owner, event);
  } finally {
    running.pop();
  }
}

function runChain(triggers: readonly TriggerDef[], holder: TriggerHolder, owner: Entity, event: TriggerEvent): Outcome {
  const { type } = triggers[0] as TriggerDef;
  const { on, result: rule } = TRIGGERS[type];
  const kind = on[holder] ?? (holder === 'player' ? on.mob : undefined) ?? 'percent';
  let outcome: Outcome = 'unheard';
  let answered: (string | undefined)[] | undefined;
  for (const trigger of kind === 'gold' ? triggers.toSorted(highestFirst) : triggers) {
    // An earlier listener may have taken any of them away.
    if (!owner.ingame || event.ch?.ingame === false || event.obj?.ingame === false) break;
    if (answered?.includes(trigger.set)) continue;
    const { actor } = trigger;
    const phrase = trigger.phrase === '*' ? undefined : trigger.phrase;
    const self = actor ? actorFor(owner, actor) : owner instanceof Character ? owner : undefined;
    if ((actor && !self) || (phrase && !matches(kind, phrase, owner, event))) continue;
    const text =
      phrase && kind === 'command'
        ? (afterPhrase(event.text, phrase) ?? afterPhrase(event.spelledOut, phrase))
        : undefined;
    const result = owner.world.progs.run(trigger, owner, self, text === undefined ? event : { ...event, text });
    if (rule === 'replaces' ? result !== 'false' : result === 'true') return rule === 'follows' ? 'proceed' : 'stop';
    if (outcome !== 'zero') outcome = rule === 'decides' && result === 'zero' ? 'zero' : 'proceed';
    if (rule !== 'replaces' && triggers.length > 1) answered = [...(answered ?? []), trigger.set];
  }
  return outcome;
}

/** Those of `entities` that have a trigger of this type, as a list that their progs cannot disturb. */
export function listeners<T extends Entity>(entities: readonly T[], type: TriggerType): T[] {
  return entities.filter((entity) => entity.triggers.has(type));
}
