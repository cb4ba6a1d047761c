import type { Character } from './character.js';

/** Health, mana or moves. */
export class Pool {
  #now: number;

  constructor(
    private readonly owner: Character,
    private readonly stat: 'hp' | 'mana' | 'move',
    /** The most, before equipment and affects. */
    public base: number,
  ) {
    this.#now = base;
  }

  get max(): number {
    return Math.max(1, this.base + this.owner.bonus(this.stat));
  }

  get now(): number {
    return Math.min(this.#now, this.max);
  }

  /** Keeps it from 0 to the most. Any loss starts the owner regaining it. */
  set now(amount: number) {
    const { max } = this;
    this.#now = Math.max(0, Math.min(Math.floor(amount), max));
    if (this.#now < max) this.owner.world.rules.animate(this.owner);
  }

  get isFull(): boolean {
    return this.#now >= this.max;
  }

  get percent(): number {
    return Math.trunc((100 * this.now) / this.max);
  }

  /** Sets both at once, with no regard to what its owner has on yet. */
  restore(base: number, now = base): void {
    [this.base, this.#now] = [base, now];
  }
}
