import type { Sex } from '../text/act-codes.js';
import type { Modifier } from './rule-definitions.js';
import type { Timer } from './scheduler.js';
import type { AffectFlag, Focus, Harm, Stat } from './vocabulary.js';

/** A modifier that wears off. */
export interface Affect extends Modifier {
  /** Of the spell or skill that gave it. A character has one affect of each name. */
  name: string;
  level: number;
  damage?: string;
  focus?: Focus;
  ends?: string;
  /** What its bearer goes back to when it ends. */
  formerSex?: Sex;
  timer?: Timer;
}

/** All of a character's modifiers added up. Sight is tested for every message, so this is kept until one changes. */
export class Modifiers {
  readonly stats: Partial<Record<Stat, number>> = {};
  readonly resists: Partial<Record<Focus, number>> = {};
  readonly affects = new Set<AffectFlag>();
  readonly immune = new Set<Harm>();
  readonly resist = new Set<Harm>();
  readonly vulnerable = new Set<Harm>();

  constructor(sources: readonly Partial<Modifier>[]) {
    for (const source of sources) {
      addUp(this.stats, source.stats);
      addUp(this.resists, source.resists);
      for (const flag of source.affects ?? []) this.affects.add(flag);
      for (const kind of ['immune', 'resist', 'vulnerable'] as const)
        for (const harm of source[kind] ?? []) this[kind].add(harm);
    }
  }
}

function addUp(totals: Record<string, number | undefined>, more: Record<string, number | undefined> = {}): void {
  for (const [name, amount = 0] of Object.entries(more)) totals[name] = (totals[name] ?? 0) + amount;
}
