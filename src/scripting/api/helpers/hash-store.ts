import { Refusal } from '../../../world/refusal.js';
import { TAG_LIMITS, type TagValue } from '../../../world/tags.js';
import type { World } from '../../../world/world.js';
import type { Prog } from '../../progs.js';

/** A count of tables, and the characters in them. */
interface Use {
  tables: number;
  size: number;
}

export const HASH_LIMITS = {
  /** For the tables that one prog made, so that its leak starves only itself. Each reload of it starts afresh. */
  prog: { tables: 1000, size: 2_097_152 },
  world: { tables: 20_000, size: 33_554_432 },
  /** What an entry counts besides its key and value. */
  entrySize: 32,
  /** When the world's limit is reached, a table that has been unused for this long counts as leaked. */
  idleMinutes: 60,
} as const;

interface HashTable {
  readonly id: number;
  /** Not a `Tags`, whose keys ignore case and whose capacity is its own. */
  readonly entries: Map<string, TagValue>;
  /** The file of the prog that made it, and what all that prog's tables use. */
  readonly maker: Use & { file: string };
  size: number;
  usedAt: number;
}

const valueSize = (value: TagValue): number => (typeof value === 'string' ? value : JSON.stringify(value)).length;

function entrySize(key: string, value: TagValue | undefined): number {
  return value === undefined ? 0 : HASH_LIMITS.entrySize + key.length + valueSize(value);
}

const UNITS = { tables: 'hash tables', size: 'characters in hash tables' } as const;
const stores = new WeakMap<World, HashStore>();

/** The hash tables of one world. Any prog can use any of them, and none is saved. */
export class HashStore {
  readonly #tables = new Map<number, HashTable>();
  readonly #makers = new WeakMap<Prog, HashTable['maker']>();
  readonly #total: Use = { tables: 0, size: 0 };
  #lastId = 0;

  private constructor(private readonly world: World) {}

  static of(world: World): HashStore {
    const store = stores.get(world) ?? new HashStore(world);
    stores.set(world, store);
    return store;
  }

  /** Ids are never used again, so a stale one cannot reach somebody else's table. */
  create(prog: Prog): number {
    const maker = this.#makers.get(prog) ?? { file: prog.source.file, tables: 0, size: 0 };
    this.#makers.set(prog, maker);
    this.#charge(maker, 'tables', 1);
    const id = ++this.#lastId;
    this.#tables.set(id, { id, entries: new Map(), maker, size: 0, usedAt: this.world.clock.now() });
    return id;
  }

  has(id: number): boolean {
    return this.#tables.has(id);
  }

  entries(id: number): ReadonlyMap<string, TagValue> {
    return this.#use(id).entries;
  }

  /** `undefined` deletes. A write past a limit is refused, and the old value stays. */
  put(id: number, key: string, value: TagValue | undefined): void {
    const table = this.#use(id);
    if (value !== undefined && (!key || key.length > TAG_LIMITS.keyLength))
      throw new Refusal(`a key must have 1 to ${TAG_LIMITS.keyLength} characters`);
    if (typeof value === 'string' && value.length > TAG_LIMITS.valueSize)
      throw new Refusal(`the value is past the size limit of ${TAG_LIMITS.valueSize}`);
    this.#resize(table, entrySize(key, value) - entrySize(key, table.entries.get(key)));
    if (value === undefined) table.entries.delete(key);
    else table.entries.set(key, value);
  }

  clear(id: number): void {
    const table = this.#use(id);
    this.#resize(table, -table.size);
    table.entries.clear();
  }

  delete(id: number): void {
    this.clear(id);
    this.#charge(this.#use(id).maker, 'tables', -1);
    this.#tables.delete(id);
  }

  #use(id: number): HashTable {
    const table = this.#tables.get(id);
    if (!table) throw new Refusal(`there is no hash table ${id}; none outlasts htdelete or a restart`);
    table.usedAt = this.world.clock.now();
    return table;
  }

  #resize(table: HashTable, growth: number): void {
    this.#charge(table.maker, 'size', growth);
    table.size += growth;
  }

  #charge(maker: HashTable['maker'], what: keyof Use, growth: number): void {
    const [own, shared] = [HASH_LIMITS.prog[what], HASH_LIMITS.world[what]];
    if (maker[what] + growth > own)
      throw new Refusal(`${maker.file} is at its limit of ${own} ${UNITS[what]}; free some with htdelete`);
    while (this.#total[what] + growth > shared) {
      if (!this.#deleteLeaked(what)) throw new Refusal(`the world is at its limit of ${shared} ${UNITS[what]}`);
    }
    maker[what] += growth;
    this.#total[what] += growth;
  }

  /** Deletes the idle tables of the prog whose idle tables use the most. Returns whether there were any. */
  #deleteLeaked(what: keyof Use): boolean {
    const since = this.world.clock.now() - HASH_LIMITS.idleMinutes * 60_000;
    const idle = [...this.#tables.values()].filter(({ usedAt }) => usedAt <= since);
    const waste = new Map<HashTable['maker'], number>();
    for (const { maker, size } of idle) waste.set(maker, (waste.get(maker) ?? 0) + (what === 'size' ? size : 1));
    const [worst, amount] = [...waste].sort((a, b) => b[1] - a[1])[0] ?? [];
    if (!worst || !amount) return false;
    const leaked = idle.filter(({ maker }) => maker === worst);
    for (const { id } of leaked) this.delete(id);
    this.world.log('warn', `${worst.file}: ${leaked.length} of its hash tables were idle, and were deleted for room`);
    return true;
  }
}
