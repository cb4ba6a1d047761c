import { Refusal } from './refusal.js';

/**
 * A Lua value as JSON, so that it is saved as it is. A bare number is an integer when it is whole and a float when
 * not; the boxes hold integers past 2^53, and floats that are whole or not finite. Never changed once stored.
 */
export type TagValue = TagScalar | { table: [TagScalar, TagValue][] };
export type TagScalar = string | number | boolean | { int: string } | { float: string };

export const TAG_LIMITS = {
  keyLength: 128,
  valueSize: 65_536,
  depth: 16,
  holderSize: 1_048_576,
  worldSize: 8_388_608,
} as const;

/** What each key, number or table entry counts toward the limits, besides its text. */
export const ENTRY_SIZE = 8;

export function floatValue(value: number): TagScalar {
  if (Number.isFinite(value) && !Number.isInteger(value)) return value;
  return { float: Object.is(value, -0) ? '-0' : String(value) };
}

export function integerValue(value: bigint): TagScalar {
  return Number.isSafeInteger(Number(value)) ? Number(value) : { int: String(value) };
}

/** The number that a value holds, if it holds one. */
export function numberOf(value: TagValue | undefined): number | undefined {
  if (typeof value !== 'object') return typeof value === 'number' ? value : undefined;
  if ('table' in value) return undefined;
  return Number('int' in value ? value.int : value.float);
}

function sizeOf(value: TagValue): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || !('table' in value)) return ENTRY_SIZE;
  return value.table.reduce((sum, [key, entry]) => sum + ENTRY_SIZE + sizeOf(key) + sizeOf(entry), 0);
}

/** A value for people to read, close to how Lua writes it. */
export function describeValue(value: TagValue, nested = false): string {
  if (typeof value !== 'object') return nested && typeof value === 'string' ? `"${value}"` : String(value);
  if ('int' in value) return value.int;
  if ('float' in value) return /^-?\d+$/.test(value.float) ? `${value.float}.0` : value.float;
  const entries = value.table.map(([key, entry], index) =>
    key === index + 1 ? describeValue(entry, true) : `${describeValue(key)} = ${describeValue(entry, true)}`,
  );
  return `{${entries.join(', ')}}`;
}

export type TagEntry = readonly [key: string, value: TagValue];

/** The one store behind every scope. Keys ignore case and keep their first spelling. */
export class Tags {
  readonly #entries = new Map<string, TagEntry>();
  #sorted: TagEntry[] | undefined;
  #used = 0;

  constructor(
    private readonly onChange?: () => void,
    private readonly capacity: number = TAG_LIMITS.holderSize,
  ) {}

  get size(): number {
    return this.#entries.size;
  }

  get(key: string): TagValue | undefined {
    return this.#entries.get(key.toLowerCase())?.[1];
  }

  /** `undefined` and empty text delete. A write past a limit is refused, and the old value stays. */
  set(key: string, value: TagValue | undefined): void {
    const id = key.toLowerCase();
    const old = this.#entries.get(id);
    const kept = value === '' ? undefined : value;
    if (kept === old?.[1]) return;
    let used = this.#used - (old ? ENTRY_SIZE + id.length + sizeOf(old[1]) : 0);
    if (kept === undefined) this.#entries.delete(id);
    else {
      const size = sizeOf(kept);
      used += ENTRY_SIZE + id.length + size;
      if (!key || key.length > TAG_LIMITS.keyLength) {
        throw new Refusal(`a key must have 1 to ${TAG_LIMITS.keyLength} characters`);
      }
      if (size > TAG_LIMITS.valueSize) throw new Refusal(`the value is past the size limit of ${TAG_LIMITS.valueSize}`);
      if (used > this.capacity) throw new Refusal(`this store is full (the limit is ${this.capacity} characters)`);
      this.#entries.set(id, [old?.[0] ?? key, kept]);
    }
    this.#used = used;
    this.#sorted = undefined;
    this.onChange?.();
  }

  /** In key order. The array is never changed afterwards. */
  entries(): readonly TagEntry[] {
    this.#sorted ??= [...this.#entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
    return this.#sorted;
  }

  /** Removes the keys that contain `text`. */
  clear(text = ''): void {
    const wanted = text.toLowerCase();
    for (const id of this.#entries.keys()) if (id.includes(wanted)) this.set(id, undefined);
  }
}
