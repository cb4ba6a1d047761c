import type { Node } from 'luaparse';
import type { KeyIndex } from '../../../content/links.js';
import type { Place } from '../../../content/problem.js';
import { didYouMean } from '../../../text/suggest.js';
import type { Types } from '../lua/types.js';
import type { Vm } from '../lua/vm.js';
import type { Survey } from '../survey.js';

/** A search for a near miss reads every candidate, so a flood of mistakes gets it for the first ones alone. */
const MOST_SEARCHES = 500;

export type Speller = (word: string, candidates: () => Iterable<string>) => string | undefined;

export function rationedSpeller(): Speller {
  let searches = 0;
  return (word, candidates) => (++searches <= MOST_SEARCHES ? didYouMean(word, candidates()) : undefined);
}

/** One parsed prog in its world, as the rules see it. */
export interface Subject {
  types: Types;
  vm: Vm;
  keys: KeyIndex;
  survey: Survey;
  /** False when an area could not be parsed, so that only the ids of progs are all known. */
  knowsAllKeys: boolean;
  /** False when a prog of its run could define any global, through `_G`. */
  knowsAllGlobals: boolean;
  /** Why it has no actor, if it has none. */
  whyNoActor: string | undefined;
  at(node: Node): Place;
  spell: Speller;
}
