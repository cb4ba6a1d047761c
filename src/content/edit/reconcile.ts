import { isDeepStrictEqual } from 'node:util';
import { isMap, isScalar, isSeq, type Pair, type YAMLMap, type YAMLSeq } from 'yaml';
import { type Addition, isBlank, type Layout } from './layout.js';
import { type Fields, isFields } from './render.js';
import type { Splice } from './source-text.js';

const MERGE = '<<';

const nameOf = ({ key }: Pair): string => (isScalar(key) ? (key.source ?? String(key.value)) : '');

/** The reader takes names in any letter case. */
function indexOfField(map: YAMLMap, name: string): number {
  const exact = map.items.findIndex((pair) => nameOf(pair) === name);
  return exact >= 0 ? exact : map.items.findIndex((pair) => nameOf(pair).toLowerCase() === name.toLowerCase());
}

/** Compares what a text says with what it should say, and gives the smallest splices that bring it nearer. */
export class Reconciler {
  constructor(
    private readonly layout: Layout,
    /** Whether an alias still has its anchor. */
    private readonly resolves: (node: unknown) => boolean,
  ) {}

  /** `undefined` when the node has to be written anew. */
  splices(node: unknown, now: unknown, wanted: unknown): Splice[] | undefined {
    if (isDeepStrictEqual(now, wanted) && this.resolves(node)) return [];
    if (isMap(node) && isFields(now) && isFields(wanted)) return this.#mapping(node, now, wanted);
    if (isSeq(node) && Array.isArray(now) && Array.isArray(wanted)) return this.#list(node, now, wanted);
    return undefined;
  }

  #mapping(map: YAMLMap, now: Fields, wanted: Fields): Splice[] | undefined {
    const splices: Splice[] = [];
    const additions: Addition[] = [];
    const dropped = Object.keys(now).filter((name) => !Object.hasOwn(wanted, name));
    const removals = dropped.map((name) => indexOfField(map, name));
    // A field that a merge brings in can go only with the merge, whose other fields are then written out.
    const merge = indexOfField(map, MERGE);
    const dropsMerge = merge >= 0 && (removals.includes(-1) || !this.resolves(map.items[merge]?.value));
    if (dropsMerge) removals.push(merge);
    let after = map.items.length - 1;
    for (const [name, value] of Object.entries(wanted)) {
      const index = indexOfField(map, name);
      const pair = map.items[index];
      if (pair) {
        after = index;
        // A block of text ends in a line break, which a TAG would keep.
        const isMisread = now[name] === `${value}\n`;
        splices.push(
          ...(this.splices(pair.value, now[name], value) ?? [this.layout.replaceValue(map, pair, value, isMisread)]),
        );
      } else if (dropsMerge || !isDeepStrictEqual(now[name], value)) additions.push({ after, name, value });
    }
    return this.#rearranged(
      map,
      splices,
      removals.filter((index) => index >= 0).sort((a, b) => a - b),
      additions,
    );
  }

  #list(list: YAMLSeq, now: unknown[], wanted: unknown[]): Splice[] | undefined {
    if (list.items.length !== now.length || list.items.some(isBlank)) return undefined;
    const differing = now.filter((item, index) => !isDeepStrictEqual(item, wanted[index]));
    if (now.length === wanted.length && differing.length <= 1) {
      return list.items.flatMap(
        (item, index) => this.splices(item, now[index], wanted[index]) ?? this.layout.replaceItem(item, wanted[index]),
      );
    }
    const removals: number[] = [];
    for (const [index, item] of now.entries())
      if (!isDeepStrictEqual(item, wanted[index - removals.length])) removals.push(index);
    const additions = wanted.slice(now.length - removals.length).map((value) => ({ after: now.length - 1, value }));
    return this.#rearranged(list, [], removals, additions);
  }

  #rearranged(
    node: YAMLMap | YAMLSeq,
    inner: Splice[],
    removals: number[],
    additions: Addition[],
  ): Splice[] | undefined {
    const keepsNothing = removals.length === node.items.length;
    if (keepsNothing && (node.flow || !additions.length)) return undefined;
    // Between brackets both would claim the same comma, so the additions wait for the next round.
    const added = node.flow && removals.length ? [] : additions.map((addition) => this.layout.add(node, addition));
    return [...inner, ...this.layout.remove(node, removals), ...added];
  }
}
