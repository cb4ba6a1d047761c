/** Fields by dotted path, such as `armor.bash` or `mobs.2.count`. All that is known of them comes from the schema. */
import { hint } from '../../text/suggest.js';
import { Refusal } from '../../world/refusal.js';
import type { Outline } from '../yaml/outline.js';
import { type Fields, isFields } from './render.js';

/** Of a value that is a key or a mapping, the mapping. */
export const longForm = (outline: Outline): Outline => outline.anyOf?.find(({ type }) => type === 'object') ?? outline;

/** A key as the mapping that it is short for: `y-cat` is `{ mob: y-cat }`. */
export function spelledOut(value: unknown, outline: Outline): unknown {
  if (typeof value !== 'string' || !outline.anyOf) return value;
  const [name = ''] = Object.keys(longForm(outline).properties ?? {});
  return { [name]: value };
}

function namesIn(outline: Outline): string[] | undefined {
  return outline.properties ? Object.keys(outline.properties) : outline.propertyNames?.enum;
}

interface Step {
  /** A field's name, or an index into a list. */
  name: string | number;
  outline: Outline;
}

function stepInto(outer: Outline, word: string, walked: string): Step {
  const outline = longForm(outer);
  if (outline.type === 'array') {
    if (!/^[1-9]\d*$/.test(word))
      throw new Refusal(`"${walked}" is a list: name an entry by number, as in ${walked}.1`);
    return { name: Number(word) - 1, outline: outline.items ?? {} };
  }
  if (outline.type !== 'object') throw new Refusal(`"${walked}" has no fields of its own.`);
  const names = namesIn(outline);
  const name = names ? names.find((each) => each.toLowerCase() === word.toLowerCase()) : word;
  if (!name || name === '__proto__' || name === '<<')
    throw new Refusal(
      `There is no field "${word}"${names ? hint(word, names) || `; use one of: ${names.join(', ')}` : '.'}`,
    );
  return { name, outline: outline.properties?.[name] ?? (outline.additionalProperties || {}) };
}

/** Puts a new field where the schema lists it, which is where it will be written. */
export function withField(fields: Fields, name: string, value: unknown, outline: Outline): Fields {
  if (Object.hasOwn(fields, name)) return { ...fields, [name]: value };
  const order = namesIn(longForm(outline)) ?? [];
  const entries = Object.entries(fields);
  const before = entries.findLastIndex(([each]) => order.indexOf(each) <= order.indexOf(name));
  return Object.fromEntries(entries.toSpliced(before < 0 ? entries.length : before + 1, 0, [name, value]));
}

const isEmpty = (value: unknown): boolean =>
  value === undefined || (typeof value === 'object' && !Object.keys(value ?? {}).length);

/** Gives a field's new value from its old one. `undefined` stands for a field that is not written. */
export type Update = (old: unknown) => unknown;

export class FieldPath {
  readonly #steps: Step[] = [];

  constructor(
    private readonly root: Outline,
    path: string,
  ) {
    const words = path.split('.');
    for (let index = 0; index < words.length; index++) {
      // A TAG's name may have dots in it.
      const { type, additionalProperties } = this.outline;
      const isFreeName = type === 'object' && additionalProperties && !namesIn(this.outline);
      const word = isFreeName ? words.splice(index).join('.') : (words[index] ?? '');
      this.#steps.push(stepInto(this.outline, word, this.name));
    }
  }

  get outline(): Outline {
    return this.#steps.at(-1)?.outline ?? this.root;
  }

  get name(): string {
    return this.#steps.map(({ name }) => (typeof name === 'number' ? name + 1 : name)).join('.');
  }

  /** A copy of `fields` with this one updated. A list or mapping that is left empty goes too. */
  updated(fields: Fields, update: Update): Fields {
    return (this.#updated(fields, this.root, this.#steps, update) ?? {}) as Fields;
  }

  #updated(value: unknown, outline: Outline, [step, ...rest]: Step[], update: Update): unknown {
    if (!step) return update(value);
    if (typeof step.name === 'number') {
      const list = Array.isArray(value) ? value : [];
      if (step.name > list.length) throw new Refusal(`"${this.name}" is past the end of a list of ${list.length}.`);
      const item = this.#updated(list[step.name], step.outline, rest, update);
      return item === undefined ? list.toSpliced(step.name, 1) : list.toSpliced(step.name, 1, item);
    }
    const spelled = spelledOut(value, outline);
    const fields = isFields(spelled) ? spelled : {};
    const wanted = step.name.toLowerCase();
    const name = Object.keys(fields).find((each) => each.toLowerCase() === wanted) ?? step.name;
    const { [name]: old, ...others } = Object.assign(Object.create(null), fields);
    const field = this.#updated(old, step.outline, rest, update);
    const goes = field === undefined || (rest.length > 0 && isEmpty(field));
    if (goes && old === undefined) return value;
    return goes ? others : withField(fields, name, field, outline);
  }
}
