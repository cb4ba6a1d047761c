/** Keeps the latest of what it is given, each under a number that only goes up. */
export class Ring<Value> {
  readonly #slots: (Value & { id: number })[] = [];
  #lastId = 0;

  constructor(private readonly capacity: number) {}

  add(value: Value): Value & { id: number } {
    const entry = Object.assign(value as Value & object, { id: this.#lastId + 1 });
    this.#slots[this.#lastId++ % this.capacity] = entry;
    return entry;
  }

  find(id: number): (Value & { id: number }) | undefined {
    const entry = this.#slots[(id - 1) % this.capacity];
    return entry?.id === id ? entry : undefined;
  }

  /** Oldest first. */
  get all(): (Value & { id: number })[] {
    const oldest = this.#lastId % this.capacity;
    return [...this.#slots.slice(oldest), ...this.#slots.slice(0, oldest)];
  }
}
