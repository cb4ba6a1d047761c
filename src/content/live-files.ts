import type { Settings } from '../world/settings.js';
import type { AreaFile } from './area-file.js';
import { isBuiltIn } from './built-in-rules.js';
import { duplicateKey, unknownKey } from './links.js';
import type { WorldFiles } from './load.js';
import { errorAt, type Place, type Problem } from './problem.js';
import type { ProgFile } from './prog-file.js';
import type { KeyKind } from './schema/fields.js';
import { SETTINGS_FILE } from './settings.js';
import type { YamlReading } from './yaml/read-yaml.js';
import type { KeyUse } from './yaml/shaper.js';

export type Reading =
  | { kind: 'settings'; settings: YamlReading<Settings> }
  | { kind: 'area'; area: AreaFile }
  | { kind: 'prog'; prog: ProgFile };

/** New readings by file; `undefined` for a file that is gone. */
export type Changes = ReadonlyMap<string, Reading | undefined>;

type Definition = Omit<KeyUse, 'kind'> & { kind: KeyKind | 'zone' };

const idOf = ({ kind, key }: Pick<Definition, 'kind' | 'key'>): string => `${kind} ${key}`;

function definitionsIn(reading: Reading | undefined): Definition[] {
  if (reading?.kind === 'prog')
    return [{ kind: 'prog', key: reading.prog.id, file: reading.prog.file, line: 1, column: 1 }];
  if (reading?.kind !== 'area') return [];
  const { file, zoneLine, value, defined } = reading.area;
  return value ? [{ kind: 'zone', key: value.zone, file, line: zoneLine, column: 1 }, ...defined] : defined;
}

function usesIn(reading: Reading | undefined): KeyUse[] {
  if (reading?.kind === 'area') return reading.area.used.filter((use) => !isBuiltIn(use));
  return reading?.kind === 'settings' ? reading.settings.used : [];
}

/** The files that a running world was made from, indexed so that judging an edit that removes nothing costs no more than its size. */
export class LiveFiles {
  readonly worldDir: string;
  readonly readings = new Map<string, Reading>();
  readonly #places = new Map<string, Definition>();

  constructor({ worldDir, settings, areas, progs }: WorldFiles) {
    this.worldDir = worldDir;
    this.apply(
      new Map<string, Reading>([
        [SETTINGS_FILE, { kind: 'settings', settings }],
        ...areas.map((area): [string, Reading] => [area.file, { kind: 'area', area }]),
        ...progs.map((prog): [string, Reading] => [prog.file, { kind: 'prog', prog }]),
      ]),
    );
  }

  placeOf(kind: KeyKind | 'zone', key: string): Place | undefined {
    return this.#places.get(idOf({ kind, key }));
  }

  apply(changes: Changes): void {
    for (const file of changes.keys()) {
      const old = this.readings.get(file);
      for (const definition of definitionsIn(old)) this.#places.delete(idOf(definition));
      this.readings.delete(file);
    }
    for (const [file, reading] of changes) {
      if (reading) this.readings.set(file, reading);
      for (const definition of definitionsIn(reading)) this.#places.set(idOf(definition), definition);
    }
  }

  /** The problems with keys that these changes would bring, each under the changed file that is to blame. */
  conflicts(changes: Changes): Map<string, Problem[]> {
    const blame = new Map<string, Problem[]>();
    const report = (file: string, problem: Problem): unknown => blame.set(file, [...(blame.get(file) ?? []), problem]);
    const added = new Map<string, Definition>();
    const find = (id: string): Definition | undefined => {
      const live = this.#places.get(id);
      return added.get(id) ?? (live && !changes.has(live.file) ? live : undefined);
    };
    // Of two files with one key, the newcomer is to blame, so that a stray copy cannot hold back the original's edits.
    const isNewcomer = (definition: Definition): number =>
      Number(this.#places.get(idOf(definition))?.file !== definition.file);
    const definitions = [...changes.values()].flatMap(definitionsIn).sort((a, b) => isNewcomer(a) - isNewcomer(b));
    for (const definition of definitions) {
      const first = find(idOf(definition));
      if (first) report(definition.file, duplicateKey(definition.kind, definition.key, definition, first));
      else added.set(idOf(definition), definition);
    }
    let mistakes = 0;
    for (const use of [...changes.values()].flatMap(usesIn)) {
      if (find(idOf(use))) continue;
      const known = (): string[] =>
        [...this.#places.values(), ...added.values()].flatMap((each) =>
          each.kind === use.kind && find(idOf(each)) ? each.key : [],
        );
      report(use.file, unknownKey(use, known, ++mistakes));
    }
    const removed = [...changes.keys()].flatMap((file) => definitionsIn(this.readings.get(file)));
    for (const [use, { kind, key, file }] of this.#usesOf(
      removed.filter((each) => !find(idOf(each))),
      changes,
    ))
      report(
        file,
        errorAt(use, `${kind} "${key}" is used here, but ${file} no longer defines it`, 'remove this use too'),
      );
    return blame;
  }

  /** The first use of each definition in each file that is not changing. Few edits remove one, so uses have no index. */
  *#usesOf(definitions: Definition[], changes: Changes): Generator<[KeyUse, Definition]> {
    const keys = new Set(definitions.map(({ key }) => key));
    const byId = new Map(definitions.map((definition) => [idOf(definition), definition]));
    for (const [file, reading] of keys.size ? this.readings : []) {
      const seen = new Set<Definition>();
      for (const use of changes.has(file) ? [] : usesIn(reading)) {
        const definition = keys.has(use.key) ? byId.get(idOf(use)) : undefined;
        if (definition && !seen.has(definition)) yield [use, definition];
        if (definition) seen.add(definition);
      }
    }
  }
}
