import type { Engine } from '../../server/engine.js';

export interface ProgLine {
  file: string;
  line: number;
  text: string;
}

/** The built-in spells have Lua too, which is not the builder's to test. */
const isBuilders = ({ file }: ProgLine): boolean => /^(progs|areas)\//.test(file);

/** Which lines of a world's progs have run, over any number of simulations of that world. */
export class Coverage {
  #lines: ProgLine[] | undefined;
  readonly #run = new Map<string, Set<number>>();

  watch({ scripting }: Engine): void {
    // A YAML alias gives one inline prog to several triggers.
    this.#lines ??= [
      ...new Map(
        scripting.lines
          .all()
          .filter(isBuilders)
          .map((each) => [`${each.file}:${each.line}`, each]),
      ).values(),
    ];
    scripting.lines.listen((_, { file, line }) => {
      const lines = this.#run.get(file);
      if (lines) lines.add(line);
      else this.#run.set(file, new Set([line]));
    });
  }

  get total(): number {
    return this.#lines?.length ?? 0;
  }

  get missed(): ProgLine[] {
    return (this.#lines ?? [])
      .filter(({ file, line }) => !this.#run.get(file)?.has(line))
      .sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);
  }
}
