import type { Scripted, TriggerDef } from './definitions.js';
import type { TriggerType } from './trigger-types.js';

export type TriggerIndex = ReadonlyMap<TriggerType, readonly TriggerDef[]>;

const NONE: TriggerIndex = new Map();

export function indexTriggers(triggers: TriggerDef[]): TriggerIndex {
  if (!triggers.length) return NONE;
  const index = new Map<TriggerType, TriggerDef[]>();
  for (const trigger of triggers) index.set(trigger.type, [...(index.get(trigger.type) ?? []), trigger]);
  return index;
}

/** A definition under its key. Copies read through it, so a new definition reaches them all at once. */
export class Template<Def extends Scripted, Copy = never> {
  triggers: TriggerIndex;
  /** False while it only stands in for a key that no area defines. */
  defined = true;
  #live: Set<Copy> | undefined;

  constructor(
    readonly key: string,
    public def: Def,
  ) {
    this.triggers = indexTriggers(def.triggers);
  }

  /** The copies in the game, oldest first. */
  get live(): Set<Copy> {
    this.#live ??= new Set();
    return this.#live;
  }

  redefine(def: Def): void {
    this.def = def;
    this.defined = true;
    this.triggers = indexTriggers(def.triggers);
  }
}

/** The fields in which one copy differs from its definition. */
export class Alterations<Def extends Scripted> {
  fields: Partial<Def> = {};
  #base: Def | undefined;
  #merged: Def | undefined;

  add(fields: Partial<Def>): void {
    this.fields = { ...this.fields, ...fields };
    this.#merged = undefined;
  }

  over(base: Def): Def {
    if (!this.#merged || this.#base !== base) [this.#base, this.#merged] = [base, { ...base, ...this.fields }];
    return this.#merged;
  }
}
