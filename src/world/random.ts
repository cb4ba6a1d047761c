/** A seeded source (sfc32), so that a world can be played again exactly. */
export class Random {
  #a = 0x9e3779b9;
  #b = 0x243f6a88;
  #c: number;
  #count = 1;

  constructor(seed: number) {
    this.#c = seed | 0;
    for (let round = 0; round < 15; round++) this.#next();
  }

  #next(): number {
    const result = (((this.#a + this.#b) | 0) + this.#count) | 0;
    this.#count = (this.#count + 1) | 0;
    this.#a = this.#b ^ (this.#b >>> 9);
    this.#b = (this.#c + (this.#c << 3)) | 0;
    this.#c = (((this.#c << 21) | (this.#c >>> 11)) + result) | 0;
    return result >>> 0;
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return (this.#next() * 2 ** 21 + (this.#next() >>> 11)) / 2 ** 53;
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  chance(percent: number): boolean {
    return percent >= 100 || this.fraction() * 100 < percent;
  }

  /** Each has a share of the chances as large as its weight. */
  weighted<T extends { weight: number }>(choices: readonly T[]): T | undefined {
    let left = this.fraction() * choices.reduce((sum, { weight }) => sum + weight, 0);
    return choices.find(({ weight }) => {
      left -= weight;
      return left < 0;
    });
  }

  pick<T>(list: readonly T[]): T | undefined {
    return list[this.between(0, list.length - 1)];
  }

  shuffled<T>(list: readonly T[]): T[] {
    const result = [...list];
    for (let index = result.length - 1; index > 0; index--) {
      const other = this.between(0, index);
      [result[index], result[other]] = [result[other] as T, result[index] as T];
    }
    return result;
  }

  /** Rolls `2d6+10`, or returns a plain number. */
  roll(dice: string): number {
    const [, count, sides, bonus] = /^(?:(\d+)d(\d+))?([+-]?\d+)?$/.exec(dice) ?? [];
    let total = Number(bonus ?? 0);
    if (Number(sides)) for (let die = 0; die < Number(count); die++) total += this.between(1, Number(sides));
    return total;
  }
}
