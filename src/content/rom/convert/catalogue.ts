import { parse } from 'node:path';
import type { Numbered, RomArea } from '../read/records.js';
import { refuse, type Warnings } from '../warnings.js';

export type Kind = 'room' | 'mob' | 'object' | 'prog';

const KINDS: Kind[] = ['room', 'mob', 'object', 'prog'];
const LONGEST_ZONE = 56;

/** Gives every file its zone, and every vnum its key. */
export class Catalogue {
  readonly #zones = new Map<string, string>();
  /** For each zone in use, the last number that told a namesake from it. */
  readonly #namesakes = new Map<string, number>();
  readonly #first = new Map<string, Numbered>();
  readonly #byKey = new Map<string, Numbered>();

  constructor(areas: RomArea[], warnings: Warnings) {
    for (const area of areas) {
      this.#zones.set(area.file, this.claimZone(parse(area.file).name));
      for (const kind of KINDS) for (const record of area[`${kind}s`]) this.#enter(kind, record, warnings);
    }
  }

  /** A valid key like `name` that no other zone of the import has. */
  claimZone(name: string): string {
    const letters = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().slice(0, LONGEST_ZONE);
    const wanted = letters.match(/\w+/g)?.join('-') ?? 'area';
    let zone = wanted;
    for (let number = (this.#namesakes.get(wanted) ?? 1) + 1; this.#namesakes.has(zone); number++) {
      zone = `${wanted}_${number}`;
      this.#namesakes.set(wanted, number);
    }
    this.#namesakes.set(zone, 1);
    return zone;
  }

  zoneOf(file: string): string {
    return this.#zones.get(file) ?? '';
  }

  keyOf({ at, vnum }: Numbered): string {
    return `${this.zoneOf(at.file)}-${vnum}`;
  }

  /** A file's own vnums come before those of other files. */
  find(kind: Kind, vnum: number, file = ''): string | undefined {
    const record = this.#byKey.get(`${kind} ${this.zoneOf(file)}-${vnum}`) ?? this.#first.get(`${kind} ${vnum}`);
    return record && this.keyOf(record);
  }

  #enter(kind: Kind, record: Numbered, warnings: Warnings): void {
    const name = `${kind} ${record.vnum}`;
    const key = `${kind} ${this.keyOf(record)}`;
    const twin = this.#byKey.get(key);
    if (twin) refuse(record.at, `${name} is also on line ${twin.at.line}`, 'renumber one of them');
    this.#byKey.set(key, record);
    const first = this.#first.get(name)?.at;
    if (first) warnings.add(record.at, `${name} is also at ${first.file}:${first.line}; both are kept`);
    else this.#first.set(name, record);
  }
}
