import { plain, withoutControls } from '../../text/literal.js';

const NEEDS_WORK = /[^ -~]/;

/** Text on one line, as it was typed, with nothing in it that a terminal would obey. */
export const oneLine = (text: string): string =>
  NEEDS_WORK.test(text) ? withoutControls(plain(text).replaceAll('\n', ' ')) : text;

export const harmlessLines = (text: string): string => text.split('\n').map(oneLine).join('\n');

/** A copy of plain data, with each text in it made harmless. */
export function harmless<Value>(value: Value, clean = oneLine): Value {
  if (typeof value === 'string') return clean(value) as Value;
  if (Array.isArray(value)) return value.map((each) => harmless(each, clean)) as Value;
  if (typeof value !== 'object' || !value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, harmless(each, clean)])) as Value;
}
