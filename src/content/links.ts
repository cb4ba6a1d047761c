import { didYouMean } from '../text/suggest.js';
import type { AreaFile } from './area-file.js';
import { errorAt, type Place, type Problem } from './problem.js';
import type { ProgFile } from './prog-file.js';
import type { KeyKind } from './schema/fields.js';
import type { KeyUse } from './yaml/shaper.js';

/** A search for a near miss reads every key, so a flood of mistakes gets it for the first few alone. */
const MOST_SUGGESTIONS = 200;

/** `ordinal` says how many such mistakes have been met, this one included. */
export function unknownKey(use: KeyUse, known: () => Iterable<string>, ordinal: number): Problem {
  const { kind, key } = use;
  const near = ordinal <= MOST_SUGGESTIONS ? didYouMean(key, known()) : undefined;
  const remedy = kind === 'prog' ? `create progs/${key}.lua` : `define it under \`${kind}s:\``;
  return errorAt(use, `unknown ${kind} "${key}"`, near ?? remedy);
}

export function duplicateKey(kind: string, key: string, place: Place, first: Place): Problem {
  return errorAt(place, `duplicate ${kind} "${key}": it is also at ${first.file}:${first.line}`, 'rename one of them');
}

/** Where every key of a world is defined. */
export class KeyIndex {
  readonly problems: Problem[] = [];
  readonly #places = new Map<KeyKind | 'zone', Map<string, Place>>();
  #mistakes = 0;

  constructor(areas: Iterable<AreaFile>, progs: Iterable<ProgFile>) {
    for (const { file, zoneLine, value, defined } of areas) {
      if (value) this.#define('zone', value.zone, { file, line: zoneLine, column: 1 });
      for (const use of defined) this.#define(use.kind, use.key, use);
    }
    for (const { file, id } of progs) this.#define('prog', id, { file, line: 1, column: 1 });
  }

  /** The keys of one kind, each with its place. */
  all(kind: KeyKind | 'zone'): Map<string, Place> {
    const places = this.#places.get(kind) ?? new Map();
    this.#places.set(kind, places);
    return places;
  }

  placeOf(kind: KeyKind | 'zone', key: string): Place | undefined {
    return this.all(kind).get(key);
  }

  /** The error for a key that nothing defines. */
  unknown(use: KeyUse): Problem {
    return unknownKey(use, () => this.all(use.kind).keys(), ++this.#mistakes);
  }

  #define(kind: KeyKind | 'zone', key: string, place: Place): void {
    const first = this.placeOf(kind, key);
    if (!first) this.all(kind).set(key, place);
    else this.problems.push(duplicateKey(kind, key, place, first));
  }
}
