/** What can keep slices: the world, a player, a mob or an object. */
export interface SliceHolder {
  slices: Record<string, object> | undefined;
  /** Notes that what is saved of it is out of date. */
  changed(slice?: string): void;
}

/**
 * One game system's saved state, kept on its holder as plain JSON under the system's name. A system declares its own
 * slice and needs no code in `storage/`. Fields may be added later: a save that lacks one gets its initial value.
 * Names that players choose must not be keys of plain objects here; use arrays of pairs.
 */
export class Slice<T extends object> {
  readonly #complete = new WeakSet<object>();
  readonly #empty: T;

  constructor(
    readonly name: string,
    private readonly initial: () => T,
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
    holder.slices = Object.keys(others).length ? others : undefined;
  }

  #load(holder: SliceHolder): T {
    const saved = holder.slices?.[this.name];
    if (saved && this.#complete.has(saved)) return saved as T;
    const state = { ...this.initial(), ...saved };
    this.#complete.add(state);
    holder.slices ??= {};
    holder.slices[this.name] = state;
    return state;
  }
}
