import type { Sections, ZoneDef } from './definitions.js';

export type Section = keyof Sections;
type Entry<S extends Section> = Sections[S][string];

/**
 * The named definitions that belong to the whole world, whichever area holds them: spells, socials, goals and so on.
 * An area's entry takes the place of a built-in one with the same name.
 */
export class Library {
  readonly #sources = new Map<string, ZoneDef>();
  readonly #merged = new Map<Section, ReadonlyMap<string, unknown>>();

  constructor(private readonly builtIn: readonly ZoneDef[]) {}

  /** Adds or replaces a zone's entries, or with no definition removes them. */
  set(zone: string, def: ZoneDef | undefined): void {
    if (def) this.#sources.set(zone, def);
    else this.#sources.delete(zone);
    this.#merged.clear();
  }

  all<S extends Section>(section: S): ReadonlyMap<string, Entry<S>> {
    const merged =
      this.#merged.get(section) ??
      new Map([...this.builtIn, ...this.#sources.values()].flatMap((zone) => Object.entries(zone[section])));
    this.#merged.set(section, merged);
    return merged as ReadonlyMap<string, Entry<S>>;
  }

  get<S extends Section>(section: S, name: string): Entry<S> | undefined {
    return this.all(section).get(name);
  }

  /** By its whole name, or else the start of each word: `cure cr`, `mag mis`. */
  find<S extends Section>(
    section: S,
    typed: string,
    accepts: (name: string, def: Entry<S>) => boolean = () => true,
  ): [string, Entry<S>] | undefined {
    const words = typed.toLowerCase().split(/\s+/).filter(Boolean);
    const entries = [...this.all(section)].filter(([name, def]) => accepts(name, def));
    const isAbbreviated = (name: string): boolean =>
      words.every((word, index) => name.split(' ')[index]?.startsWith(word));
    return words.length
      ? (entries.find(([name]) => name === words.join(' ')) ?? entries.find(([name]) => isAbbreviated(name)))
      : undefined;
  }
}
