import type { ZodType } from 'zod';
import type { Entity } from './entity.js';
import type { World } from './world.js';

/** What can keep slices: the world, a player, a mob or an object. */
export type SliceHolder = World | Entity;

/** Where a slice keeps what was saved with the wrong type, as pairs of a field and a value. */
const DAMAGED = '$damaged';

const kindOf = (value: unknown): string => (Array.isArray(value) ? 'list' : value === null ? 'null' : typeof value);

/**
 * One game system's saved state, kept on its holder as plain JSON under the system's name. A system declares its own
 * slice and needs no code in `storage/`. Fields may be added later: a save that lacks one gets its initial value.
 * A saved field of another type than its initial value gets that value too, and is kept aside for an admin to mend.
 * Names that players choose must not be keys of plain objects here; use arrays of pairs.
 */
export class Slice<T extends object> {
  readonly #complete = new WeakSet<object>();
  readonly #empty: T;

  constructor(
    readonly name: string,
    private readonly initial: () => T,
    /** For a field that holds more than a plain value: what it must be like, or each entry if it is a list. */
    private readonly shapes: { [Field in keyof T]?: ZodType } = {},
  ) {
    this.#empty = initial();
  }

  /** For reading alone. It adds nothing to the save. */
  of(holder: SliceHolder): Readonly<T> {
    return holder.slices?.[this.name] ? this.#load(holder) : this.#empty;
  }

  /** For changing, in this turn. */
  edit(holder: SliceHolder): T {
    holder.changed(this.name);
    return this.#load(holder);
  }

  /** Takes it off its holder, which is no longer saved for its sake. */
  clear(holder: SliceHolder): void {
    const { [this.name]: state, ...others } = holder.slices ?? {};
    if (!state) return;
    holder.changed(this.name);
    if (DAMAGED in state) others[this.name] = { [DAMAGED]: state[DAMAGED] };
    holder.slices = Object.keys(others).length ? others : undefined;
  }

  #load(holder: SliceHolder): T {
    const saved = holder.slices?.[this.name];
    if (saved && this.#complete.has(saved)) return saved as T;
    const state = saved ? this.#mend(holder, saved) : this.initial();
    this.#complete.add(state);
    holder.slices ??= {};
    holder.slices[this.name] = state;
    return state;
  }

  #mend(holder: SliceHolder, saved: object): T {
    const initial = this.initial() as Record<string, unknown>;
    const state: Record<string, unknown> = { ...initial, ...saved };
    const damaged: [field: string, value: unknown][] = [];
    for (const field of Object.keys({ ...initial, ...this.shapes })) {
      const keeps = (value: unknown, isSound = this.shapes[field as keyof T]?.safeParse(value).success): boolean => {
        if (isSound === false) damaged.push([field, value]);
        return isSound !== false;
      };
      const value = state[field];
      if (field in initial && !keeps(value, kindOf(value) === kindOf(initial[field]))) state[field] = initial[field];
      else if (Array.isArray(initial[field])) state[field] = (value as unknown[]).filter((entry) => keeps(entry));
      else if (!keeps(value)) state[field] = initial[field];
    }
    if (damaged.length) {
      state[DAMAGED] = [...[state[DAMAGED] ?? []].flat(), ...damaged];
      const [world, whose] = 'world' in holder ? [holder.world, holder.label] : [holder, 'the world'];
      const fields = [...new Set(damaged.map(([field]) => `"${field}"`))].join(', ');
      world.log(
        'error',
        `the saved "${this.name}" of ${whose} has the wrong type in ${fields}; that is left out, and kept under "${DAMAGED}"`,
      );
    }
    return state as T;
  }
}
