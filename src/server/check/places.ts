/** Where each character of a prog is in its file. */
import { parse, type Scalar } from 'yaml';
import type { Place } from '../../content/problem.js';
import { offsetOf, type YamlFile } from '../../content/yaml/yaml-file.js';
import type { ProgSource } from '../../world/definitions.js';

export type Locator = (offset: number) => Place;

const offsetsOf = (text: string, pattern: RegExp): number[] => Array.from(text.matchAll(pattern), ({ index }) => index);

/** The least number from `low` to `high` that passes a test which all greater ones pass too. */
export function least(low: number, high: number, passes: (value: number) => boolean): number {
  if (low >= high) return high;
  const middle = (low + high) >> 1;
  return passes(middle) ? least(low, middle, passes) : least(middle + 1, high, passes);
}

const countBelow = (sorted: number[], limit: number): number =>
  least(0, sorted.length, (at) => (sorted[at] as number) >= limit);

/** For a text that begins at `start`. */
function textLocator(text: string, start: Place): Locator {
  let lineEnds: number[] | undefined;
  return (offset) => {
    lineEnds ??= offsetsOf(text, /\n/g);
    const lines = countBelow(lineEnds, offset);
    return { file: start.file, line: start.line + lines, column: offset - (lineEnds[lines - 1] ?? -start.column) };
  };
}

export const fileLocator = ({ code, file, line }: Omit<ProgSource, 'id'>): Locator =>
  textLocator(code, { file, line, column: 1 });

/** Where each visible character of a YAML scalar's value is written. */
function visibleOffsets(written: string, style: Scalar['type']): number[] {
  if (style === 'QUOTE_SINGLE') return offsetsOf(written, /^'|''|\S/g).slice(1, -1);
  if (style === 'QUOTE_DOUBLE') {
    const units = [...written.matchAll(/\\(?:x\w{2}|u\w{4}|U\w{8}|.)|\S/gs)].slice(1, -1);
    const widthOf = (unit: string): number => (unit.length > 1 ? parse(`"${unit}"`).trim().length : 1);
    return units.flatMap(({ 0: unit, index }) => Array<number>(widthOf(unit)).fill(index));
  }
  const header = style === 'PLAIN' ? -1 : written.indexOf('\n');
  return offsetsOf(written, /\S/g).filter((offset) => offset > header);
}

/** YAML indents, folds and escapes inline Lua, but keeps its visible characters in order, so they are counted. */
export function inlineLocator(yaml: YamlFile, node: Scalar): Locator {
  const { type: style, source: code = '' } = node;
  const written = yaml.textOf(node);
  const locate = textLocator(written, yaml.place(offsetOf(node)));
  let visible: [inCode: number[], inFile: number[]] | undefined;
  return (offset) => {
    visible ??= [offsetsOf(code, /\S/g), visibleOffsets(written, style)];
    const [inCode, inFile] = visible;
    return locate(inFile[countBelow(inCode, offset)] ?? (inFile.at(-1) ?? -1) + 1);
  };
}
