import type { Expression, Node } from 'luaparse';
import { accessOf, argumentsOf, isCall } from './lua/parse.js';
import type { Types } from './lua/types.js';

/** How a computed text starts and ends, as far as the code shows. */
export interface Affixes {
  prefix: string;
  suffix: string;
}

/** Only so much of a text is compared, so that a look-up costs the same however long it is. */
const LONGEST_AFFIX = 128;
const LONGEST_CHAIN = 32;

function edgeOf(node: Expression, side: 'left' | 'right', types: Types): string {
  let edge = types.origin(node);
  for (let step = 0; step < LONGEST_CHAIN && edge.type === 'BinaryExpression'; step++) edge = types.origin(edge[side]);
  return edge.type === 'StringLiteral' ? edge.value : '';
}

/** For `"maze-" .. n` and `("maze-%d"):format(n)`. */
export function affixesOf(node: Node, types: Types): Affixes | undefined {
  if (node.type === 'BinaryExpression' && node.operator === '..')
    return { prefix: edgeOf(node, 'left', types), suffix: edgeOf(node, 'right', types) };
  if (!isCall(node)) return undefined;
  const { base, name } = accessOf(node.base) ?? {};
  const template =
    name === 'format' &&
    [base, argumentsOf(node)[0]]
      .map((each) => each && types.origin(each))
      .find((each) => each?.type === 'StringLiteral');
  if (!template) return undefined;
  const parts = template.value.split(/%[-+ #\d.]*./);
  return { prefix: parts[0] ?? '', suffix: parts.at(-1) ?? '' };
}

/** Whether a text is made while the game runs, as `ARGS` is, and not just handed on from where it is spelt out. */
export function isImprovised(node: Expression, types: Types): boolean {
  const origin = types.origin(node);
  if (origin.type === 'StringLiteral') return false;
  const affixes = affixesOf(origin, types);
  return affixes ? !affixes.prefix && !affixes.suffix : isCall(origin) || !!types.of(origin)?.length;
}

/** A set of names in any letter case, some known only by how they start or end. */
export class Names {
  readonly exact = new Set<string>();
  readonly #prefixes = new Set<string>();
  readonly #suffixes = new Set<string>();
  hasAll = false;

  add(name: string): void {
    this.exact.add(name.toLowerCase());
  }

  /** A text, and the keys inside it, as in `"goto harbor-1"`. */
  addText(text: string): void {
    this.add(text);
    for (const word of text.match(/[\w-]+/g) ?? []) if (word.includes('-')) this.add(word);
  }

  /** Every word of something that could not be understood. */
  addWords(text: string): void {
    for (const word of [...(text.match(/[\w-]+/g) ?? []), ...(text.match(/\w+/g) ?? [])]) this.add(word);
  }

  addAffixes({ prefix, suffix }: Affixes): void {
    if (prefix) this.#prefixes.add(prefix.slice(0, LONGEST_AFFIX).toLowerCase());
    else if (suffix) this.#suffixes.add(suffix.slice(-LONGEST_AFFIX).toLowerCase());
  }

  has(name: string): boolean {
    const wanted = name.toLowerCase();
    if (this.hasAll || this.exact.has(wanted)) return true;
    for (let length = 1; length <= Math.min(wanted.length, LONGEST_AFFIX); length++) {
      if (this.#prefixes.has(wanted.slice(0, length)) || this.#suffixes.has(wanted.slice(-length))) return true;
    }
    return false;
  }
}
