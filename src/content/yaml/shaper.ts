import { isAlias, isMap, isScalar, isSeq, type Node, type Pair, type Scalar, type YAMLMap } from 'yaml';
import { didYouMean } from '../../text/suggest.js';
import { errorAt, type Place, ProblemError } from '../problem.js';
import type { KeyKind } from '../schema/fields.js';
import type { Outline } from './outline.js';
import { offsetOf, type YamlFile } from './yaml-file.js';

export const YAML_LIMITS = { depth: 64, aliasedNodes: 200_000, aliasedText: 16_777_216 } as const;

/** A place where a key is defined or used. */
export interface KeyUse extends Place {
  kind: KeyKind;
  key: string;
  /** The definition that it is written inside, such as the room of an exit. */
  inside?: KeyUse;
}

/** A mapping that the schema gives a title, such as a trigger. `within` is the title of the one around it. */
export interface Titled {
  title: string;
  within: string | undefined;
  value: Record<string, unknown>;
}

const ANYTHING: Outline = {};
const EXPECTED: Record<string, string> = {
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  object: 'fields such as `name: ...`',
};

const textOf = (node: Scalar): string => node.source ?? String(node.value);

function oneOf(word: string, words: string[]): string {
  return didYouMean(word, words) ?? `use one of: ${words.join(', ')}`;
}

/**
 * Turns YAML into data the way the schema asks for it: `1984` is text where text is wanted, and field names, keys and
 * fixed words may be in any letter case. What cannot be read is reported and left out.
 */
export class Shaper {
  readonly defined: KeyUse[] = [];
  readonly used: KeyUse[] = [];
  readonly titled: Titled[] = [];
  /** The values of fields that were left out for a mistake. */
  readonly skipped: unknown[] = [];
  /** The node that each field and item of the data came from. */
  readonly #sources = new Map<object, Map<PropertyKey, Node>>();
  #depth = 0;
  #aliasDepth = 0;
  #aliasedNodes = 0;
  #aliasedText = 0;
  #title: string | undefined;
  #definition: KeyUse | undefined;

  constructor(private readonly yaml: YamlFile) {}

  sourceOf(container: object, key: PropertyKey): Node | undefined {
    return this.#sources.get(container)?.get(key);
  }

  shape(node: unknown, outline: Outline): unknown {
    return this.#following(node, (target) => {
      if (!target || (isScalar(target) && target.value === null && !(outline.type === 'string' && target.source))) {
        return undefined;
      }
      const wanted = outline.anyOf?.find((choice) => (choice.type === 'object') === isMap(target)) ?? outline;
      const type = wanted.type ?? (isMap(target) ? 'object' : isSeq(target) ? 'array' : undefined);
      if (type === 'array') return this.#list(isSeq(target) ? target.items : [target], wanted.items ?? ANYTHING);
      if (type === 'object' && isMap(target)) return this.#mapping(target, wanted);
      if (type !== 'object' && isScalar(target)) return this.#scalar(target, wanted);
      const suggestion = type === 'string' ? 'put the text in quotes' : 'check the indentation and the colons';
      return this.yaml.report(offsetOf(target), `expected ${EXPECTED[type ?? 'string']} here`, suggestion);
    });
  }

  /** Reads a node or what its alias names, within the limits that stop alias bombs and cycles. */
  #following<T>(node: unknown, read: (target: unknown) => T): T {
    const aliased = isAlias(node);
    const target = aliased ? this.yaml.resolve(node) : node;
    if (aliased && !target) {
      this.yaml.report(
        offsetOf(node),
        `no anchor &${node.source} comes before this alias`,
        'if it is text, put it in quotes',
      );
    }
    if (aliased) this.#aliasDepth++;
    if (this.#aliasDepth && isScalar(target)) this.#aliasedText += textOf(target).length;
    if (
      this.#aliasDepth &&
      (++this.#aliasedNodes > YAML_LIMITS.aliasedNodes || this.#aliasedText > YAML_LIMITS.aliasedText)
    ) {
      this.#refuse(node, `aliases expand past the limit of ${YAML_LIMITS.aliasedNodes} values or 16 MiB of text`);
    }
    if (++this.#depth > YAML_LIMITS.depth)
      this.#refuse(node, `values or aliases nest past the limit of ${YAML_LIMITS.depth}`);
    const result = read(target);
    this.#depth--;
    if (aliased) this.#aliasDepth--;
    return result;
  }

  #refuse(node: unknown, message: string): never {
    throw new ProblemError(
      errorAt(this.yaml.place(offsetOf(node)), message, 'write less of it with aliases or nesting'),
    );
  }

  #scalar(node: Scalar, outline: Outline): unknown {
    const text = textOf(node);
    if (outline.enum) return this.#word(node, outline.enum, 'value');
    if (outline.refers) return this.#key(node, outline.refers, this.used);
    if (outline.type === 'string') return text.trimEnd();
    if (!outline.type) return node.value;
    const value = outline.type === 'boolean' || !/^[-+]?\d+(\.\d+)?$/.test(text) ? node.value : Number(text);
    if (typeof value === (outline.type === 'boolean' ? 'boolean' : 'number')) return value;
    return this.yaml.report(
      offsetOf(node),
      `"${text}" is not ${EXPECTED[outline.type]}`,
      `write ${EXPECTED[outline.type]} alone`,
    );
  }

  #word(node: Scalar, words: string[], what: string): string | undefined {
    const text = textOf(node);
    if (words.includes(text)) return text;
    const word = words.find((candidate) => candidate.toLowerCase() === text.toLowerCase());
    if (word) return word;
    const cutAtComma = what === 'field' && text.includes(' ');
    const suggestion = cutAtComma
      ? 'if it belongs to the text before a comma, put that text in quotes'
      : oneOf(text, words);
    this.yaml.report(offsetOf(node), `unknown ${what} "${text}"`, suggestion);
    return undefined;
  }

  #key(node: Scalar, kind: KeyKind, uses: KeyUse[]): string {
    const key = textOf(node).trim().toLowerCase();
    uses.push({ kind, key, inside: this.#definition, ...this.yaml.place(offsetOf(node)) });
    return key;
  }

  #list(nodes: unknown[], outline: Outline): unknown[] {
    const list: unknown[] = [];
    const sources = new Map<PropertyKey, Node>();
    for (const node of nodes) {
      const value = this.shape(node, outline);
      if (value !== undefined) sources.set(list.push(value) - 1, node as Node);
    }
    this.#sources.set(list, sources);
    return list;
  }

  #mapping(map: YAMLMap, outline: Outline): Record<string, unknown> {
    const value: Record<string, unknown> = Object.create(null);
    const sources = new Map<PropertyKey, Node>();
    const within = this.#title;
    this.#title = outline.title ?? within;
    this.#sources.set(value, sources);
    this.#fill(value, sources, map.items, outline, false);
    this.#title = within;
    if (outline.title) this.titled.push({ title: outline.title, within, value });
    return value;
  }

  #fill(
    value: Record<string, unknown>,
    sources: Map<PropertyKey, Node>,
    pairs: Pair[],
    outline: Outline,
    merged: boolean,
  ): void {
    const merges: unknown[] = [];
    for (const pair of pairs) {
      if (!isScalar(pair.key)) {
        this.yaml.report(offsetOf(pair.key ?? pair.value), 'a field needs a plain name', 'put it in quotes');
      } else if (textOf(pair.key) === '<<') merges.push(...(isSeq(pair.value) ? pair.value.items : [pair.value]));
      else {
        const name = this.#fieldName(pair.key, outline);
        if (name === undefined) {
          this.skipped.push(pair.value);
          continue;
        }
        const earlier = sources.get(name);
        if (earlier && merged) continue;
        // A key that is defined twice is reported with those defined twice across files.
        if (earlier && !outline.propertyNames?.defines) {
          const { line } = this.yaml.place(offsetOf(earlier));
          this.yaml.report(offsetOf(pair.key), `duplicate "${name}": it is also on line ${line}`, 'remove one of them');
        }
        const fieldOutline = outline.properties?.[name] ?? (outline.additionalProperties || ANYTHING);
        const outer = this.#definition;
        if (outline.propertyNames?.defines) this.#definition = this.defined.at(-1);
        const field = this.shape(pair.value, fieldOutline);
        this.#definition = outer;
        const empty = !pair.value || (isScalar(pair.value) && pair.value.value === null);
        if (field !== undefined) value[name] = field;
        else if (!empty) this.skipped.push(pair.value);
        else if (outline.propertyNames?.defines) value[name] = {};
        sources.set(name, (fieldOutline.title || empty ? pair.key : pair.value) as Node);
        if (empty && field === undefined && outline.required?.includes(name)) {
          this.yaml.report(offsetOf(pair.key), `"${name}" is empty`, 'give it a value');
        }
      }
    }
    for (const merge of merges) {
      this.#following(merge, (target) => {
        if (isMap(target)) this.#fill(value, sources, target.items, outline, true);
        else this.yaml.report(offsetOf(merge), '<< needs fields to merge', 'give it an alias such as *guard');
      });
    }
  }

  #fieldName(key: Scalar, { properties, propertyNames }: Outline): string | undefined {
    if (properties)
      return Object.hasOwn(properties, textOf(key)) ? textOf(key) : this.#word(key, Object.keys(properties), 'field');
    if (propertyNames?.enum) return this.#word(key, propertyNames.enum, propertyNames.title ?? 'field');
    return propertyNames?.defines ? this.#key(key, propertyNames.defines, this.defined) : textOf(key);
  }
}
