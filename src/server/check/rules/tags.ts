import type { Expression, Node } from 'luaparse';
import { type Problem, warningAt } from '../../../content/problem.js';
import { accessOf, argumentsOf, isCall } from '../lua/parse.js';
import { soleName, type Type, type Types } from '../lua/types.js';
import { affixesOf, isImprovised, Names } from '../names.js';
import type { Survey } from '../survey.js';
import type { Subject } from './rule.js';

/** The keys that may be written to one store, on any holder. */
interface Writes {
  keys: Names;
  /** Some write takes its key from elsewhere, so any text that the world spells out could be one. */
  isIndirect: boolean;
}

/** What a node passes to code that we do not follow. */
function handedOn(node: Node, types: Types): Expression[] {
  if (isCall(node)) return types.builtInName(node.base) === 'pairs' ? [] : argumentsOf(node);
  if (node.type === 'ReturnStatement') return node.arguments;
  return node.type === 'TableValue' || node.type === 'TableKeyString' ? [node.value] : [];
}

/** Finds TAGs and CTAGs that are read but never written. */
export class TagLedger {
  readonly #stores: Map<string, Writes>;
  /** Fields assigned on anything, in case it is a store that was handed on. */
  readonly #fields = new Names();

  constructor(
    progs: Iterable<Types>,
    private readonly survey: Survey,
  ) {
    this.#stores = new Map([
      ['TAG', { keys: survey.tags, isIndirect: false }],
      ['CTAG', { keys: new Names(), isIndirect: false }],
    ]);
    for (const types of progs) {
      for (const target of types.script.assigned) this.#noteWrite(target, types);
      for (const value of types.script.nodes.flatMap((node) => handedOn(node, types)))
        for (const writes of this.#storesOf(value, types)) writes.isIndirect = true;
    }
  }

  #storesOf(node: Expression, types: Types): Writes[] {
    return (types.of(node) ?? []).flatMap((type) => this.#stores.get(storeName([type])) ?? []);
  }

  #noteWrite(target: Node, types: Types): void {
    const { base, key, name } = accessOf(target) ?? {};
    if (!base || !key) return;
    const stores = this.#storesOf(base, types);
    if (name !== undefined && !stores.length) {
      if (!types.of(base)) this.#fields.add(name);
      // `room.data1` and `room.zonedata1` are other names for TAGs.
      const slot = /^(?:zone)?(data\d)$/.exec(name)?.[1];
      if (slot) this.survey.tags.add(slot);
    }
    const origin = types.origin(key);
    const exact = name ?? (origin.type === 'StringLiteral' ? origin.value : undefined);
    const affixes = affixesOf(origin, types);
    for (const writes of stores) {
      if (exact !== undefined) writes.keys.add(exact);
      else if (isImprovised(key, types)) writes.keys.hasAll = true;
      else if (affixes) writes.keys.addAffixes(affixes);
      else writes.isIndirect = true;
    }
  }

  *check({ types, at, spell }: Subject): Generator<Problem> {
    const { spelt, unread } = this.survey;
    for (const node of types.script.nodes) {
      const { base, key, name } = accessOf(node) ?? {};
      if (!base || !key || name === undefined) continue;
      const store = storeName(types.of(base));
      const writes = this.#stores.get(store);
      if (!writes || writes.keys.has(name) || unread.has(name)) continue;
      if (writes.isIndirect && (spelt.has(name) || this.#fields.has(name))) continue;
      const remedy = store === 'TAG' ? 'set it in a prog, or under `tags:`' : 'set it in a prog';
      yield warningAt(
        at(key),
        `the ${store} "${name}" is read but never written`,
        spell(name, () => writes.keys.exact) ?? remedy,
      );
    }
  }
}

/** `TAG0` is another view of `TAG`. */
const storeName = (type: Type): string => soleName(type, 'scope')?.replace(/0$/, '') ?? '';
