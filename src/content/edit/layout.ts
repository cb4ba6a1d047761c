import { isCollection, isMap, isNode, isPair, isScalar, type Pair, type YAMLMap, type YAMLSeq } from 'yaml';
import { offsetOf } from '../yaml/yaml-file.js';
import { BlockStyle, fitsOneLine, inline, newLine } from './render.js';
import type { Splice } from './source-text.js';

type Collection = YAMLMap | YAMLSeq;

/** A new field, or without a name a new item. It goes after the entry at `after`. */
export interface Addition {
  after: number;
  name?: string;
  value: unknown;
}

export const isBlank = (node: unknown): boolean => !node || (isScalar(node) && node.value === null && !node.source);

/** Knows where the parts of a YAML text are, and gives the splices that change one and leave the rest alone. */
export class Layout {
  readonly #style: BlockStyle;

  constructor(private readonly text: string) {
    this.#style = new BlockStyle(/^\w+:.*\n(?:\s*#.*\n|\n)*( {1,8})[^\s#]/m.exec(text)?.[1]?.length ?? 2);
  }

  #lineStart(offset: number): number {
    return offset ? this.text.lastIndexOf('\n', offset - 1) + 1 : 0;
  }

  #lineEnd(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : end;
  }

  #column(offset: number): number {
    return offset - this.#lineStart(offset);
  }

  #afterColon({ key }: Pair): number {
    return this.text.indexOf(':', this.#end(key)) + 1;
  }

  /** Where its last value ends. The library's ranges take in the blank lines and comments that follow. */
  #end(node: unknown): number {
    if (isPair(node))
      return !node.value ? this.#end(node.key) : isBlank(node.value) ? this.#afterColon(node) : this.#end(node.value);
    if (isCollection(node) && !node.flow) return this.#end(node.items.at(-1));
    let end = isNode(node) ? (node.range?.[1] ?? 0) : 0;
    while (/\s/.test(this.text[end - 1] ?? '')) end--;
    return end;
  }

  /** Where an entry's name, dash or value is. */
  #start(collection: Collection, index: number): number {
    const entry = collection.items[index];
    if (isPair(entry)) return offsetOf(entry.key);
    if (collection.flow) return offsetOf(entry);
    if (!index) return offsetOf(collection);
    const from = this.#lineEnd(this.#end(collection.items[index - 1]));
    return from + (/\n *(?=-)/.exec(this.text.slice(from))?.index ?? 0) + 1 + this.#column(offsetOf(collection));
  }

  /** A block of text would swallow a comment that is indented below it. */
  #isAboveComment(end: number, column: number): boolean {
    return (/^\n+( *)#/.exec(this.text.slice(end))?.[1]?.length ?? 0) > column;
  }

  replaceItem(item: unknown, value: unknown): Splice {
    return { start: offsetOf(item), end: this.#end(item), text: inline(value) };
  }

  /** A comment on the field's line stays on it. */
  replaceValue(map: YAMLMap, pair: Pair, value: unknown, oneLine: boolean): Splice {
    const [start, valueEnd] = [this.#afterColon(pair), this.#end(pair)];
    if (!pair.value) return { start: valueEnd, end: valueEnd, text: `: ${inline(value)}` };
    if (map.flow) return { start, end: valueEnd, text: ` ${inline(value)}` };
    const [end, column] = [this.#lineEnd(valueEnd), this.#column(offsetOf(pair.key))];
    const heading = /^(?: +&\S+)?(?: +[|>]\S*)?( +#.*)/.exec(this.text.slice(start, this.#lineEnd(start)));
    const comment = heading?.[1] ?? this.text.slice(valueEnd, end);
    const staysShort = typeof value === 'object' && !isBlank(pair.value) && fitsOneLine(value);
    const written =
      oneLine || staysShort || this.#isAboveComment(end, column)
        ? ` ${inline(value)}`
        : this.#style.value(value, column);
    return { start, end, text: written.replace(/$/m, () => comment) };
  }

  add(collection: Collection, { after, name, value }: Addition): Splice {
    const short = name === undefined ? inline(value) : `${inline(name)}: ${inline(value)}`;
    const previousEnd = this.#end(collection.items[after]);
    if (collection.flow) return { start: previousEnd, end: previousEnd, text: `, ${short}` };
    const previous = this.#start(collection, after);
    const [end, column] = [this.#lineEnd(previousEnd), this.#column(previous)];
    const entry = name === undefined ? this.#style.item(value, column) : this.#style.field(name, value, column);
    if (/: \|\d?\n/.test(entry) && this.#isAboveComment(end, column))
      return { start: end, end, text: newLine(column) + (name === undefined ? `- ${short}` : short) };
    const isSpaced =
      entry.includes('\n') && /\n\n(?: *#.*\n)* *$/.test(this.text.slice(Math.max(0, previous - 500), previous));
    return { start: end, end, text: (isSpaced ? '\n' : '') + newLine(column) + entry };
  }

  /** Comments on the lines around an entry stay. `indexes` are in order, and leave a flow collection some entry. */
  remove(collection: Collection, indexes: number[]): Splice[] {
    const lastKept = collection.items.findLastIndex((_, index) => !indexes.includes(index));
    return indexes.map((index) => {
      const [start, end] = [this.#start(collection, index), this.#end(collection.items[index])];
      if (collection.flow) {
        const before = this.#end(collection.items[index - 1]);
        if (index > lastKept && !this.text.slice(before, start).includes('#')) return { start: before, end, text: '' };
        return { start, end: end + (/^\s*,\s*/.exec(this.text.slice(end))?.[0].length ?? 0), text: '' };
      }
      const lineStart = this.#lineStart(start);
      const followsDash = isMap(collection) && this.text.slice(lineStart, start).trim() !== '';
      // The blank line above goes too, unless what follows needs it.
      const isSetApart = this.text[lineStart - 2] === '\n' && !this.text[this.#lineEnd(end) + 1]?.match(/[^\n]/);
      return {
        start: followsDash ? start : Math.max(0, lineStart - (isSetApart ? 2 : 1)),
        end: this.#lineEnd(end),
        text: '',
      };
    });
  }
}
