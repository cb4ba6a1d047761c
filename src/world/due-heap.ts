const BRANCHES = 4;
/** A node is its due time, its order and its slot. */
const NODE = 3;

/**
 * A heap by due time, then order. It is kept in flat arrays and has four branches, because among 100,000 members the cost
 * is in reaching memory: sifting reads neighbouring numbers, and never the members themselves.
 */
export class DueHeap<T> {
  size = 0;
  #nodes = new Float64Array(64 * NODE);
  /** By slot: a member keeps its slot for as long as it is in the heap. */
  #positions = new Int32Array(64);
  readonly #members: (T | undefined)[] = [];
  readonly #freeSlots: number[] = [];

  get firstDue(): number {
    return this.size ? (this.#nodes[0] as number) : Number.POSITIVE_INFINITY;
  }

  get first(): T | undefined {
    return this.size ? this.#memberAt(0) : undefined;
  }

  /** In no particular order. */
  get all(): T[] {
    return this.#members.filter((member) => member !== undefined);
  }

  /** The first `count`, in order, without sorting the rest. */
  soonest(count: number): T[] {
    const found: T[] = [];
    const edge = new DueHeap<number>();
    const reach = (at: number): unknown =>
      at < this.size && edge.add(at, this.#nodes[at * NODE] as number, this.#nodes[at * NODE + 1] as number);
    for (reach(0); found.length < count && edge.size; ) {
      const at = edge.first as number;
      edge.remove(edge.#nodes[2] as number);
      found.push(this.#memberAt(at));
      for (let branch = 1; branch <= BRANCHES; branch++) reach(at * BRANCHES + branch);
    }
    return found;
  }

  /** Returns its slot. */
  add(member: T, due: number, order: number): number {
    if (this.size === this.#positions.length) this.#grow();
    const slot = this.#freeSlots.pop() ?? this.#members.length;
    this.#members[slot] = member;
    this.#settle(this.size++, due, order, slot);
    return slot;
  }

  move(slot: number, due: number, order: number): void {
    this.#settle(this.#positions[slot] as number, due, order, slot);
  }

  remove(slot: number): void {
    const [nodes, at, last] = [this.#nodes, this.#positions[slot] as number, --this.size * NODE];
    this.#members[slot] = undefined;
    this.#freeSlots.push(slot);
    if (at < this.size) this.#settle(at, nodes[last] as number, nodes[last + 1] as number, nodes[last + 2] as number);
  }

  #memberAt(at: number): T {
    return this.#members[this.#nodes[at * NODE + 2] as number] as T;
  }

  #grow(): void {
    const [nodes, positions] = [this.#nodes, this.#positions];
    this.#nodes = new Float64Array(2 * nodes.length);
    this.#positions = new Int32Array(2 * positions.length);
    this.#nodes.set(nodes);
    this.#positions.set(positions);
  }

  #isBefore(at: number, due: number, order: number): boolean {
    const own = this.#nodes[at * NODE] as number;
    return own < due || (own === due && (this.#nodes[at * NODE + 1] as number) < order);
  }

  #write(at: number, due: number, order: number, slot: number): void {
    const nodes = this.#nodes;
    nodes[at * NODE] = due;
    nodes[at * NODE + 1] = order;
    nodes[at * NODE + 2] = slot;
    this.#positions[slot] = at;
  }

  #copy(from: number, to: number): number {
    const nodes = this.#nodes;
    this.#write(to, nodes[from * NODE] as number, nodes[from * NODE + 1] as number, nodes[from * NODE + 2] as number);
    return from;
  }

  /** Moves a gap at `start` up or down to where the node belongs, and fills it. */
  #settle(start: number, due: number, order: number, slot: number): void {
    const nodes = this.#nodes;
    let at = start;
    while (at > 0 && !this.#isBefore((at - 1) >> 2, due, order)) at = this.#copy((at - 1) >> 2, at);
    for (let least = at * BRANCHES + 1; at >= start && least < this.size; least = at * BRANCHES + 1) {
      const end = Math.min(least + BRANCHES, this.size);
      for (let child = least + 1; child < end; child++)
        if (this.#isBefore(child, nodes[least * NODE] as number, nodes[least * NODE + 1] as number)) least = child;
      if (!this.#isBefore(least, due, order)) break;
      at = this.#copy(least, at);
    }
    this.#write(at, due, order, slot);
  }
}
