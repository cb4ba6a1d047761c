import { type AreaFile, readArea } from '../../content/area-file.js';
import { ProblemError } from '../../content/problem.js';
import { FILE_LIMITS, readText } from '../../content/text-file.js';

const MOST_KEPT = 4;

/** Parsing is the slow part of a reload, and an edit made in the game is read to be checked, loaded and noticed. */
export class RecentAreas {
  readonly #recent = new Map<string, { text: string; area: AreaFile }>();

  constructor(private readonly worldDir: string) {}

  /** Reads the file, or `text` in its place. */
  read(file: string, text = this.#onDisk(file)): AreaFile {
    const known = this.#recent.get(file);
    if (known && known.text === text) return known.area;
    const area = readArea(this.worldDir, file, text);
    this.#recent.delete(file);
    if (text !== undefined) this.#recent.set(file, { text, area });
    for (const oldest of [...this.#recent.keys()].slice(0, -MOST_KEPT)) this.#recent.delete(oldest);
    return area;
  }

  /** `readArea` says why a file cannot be read. */
  #onDisk(file: string): string | undefined {
    try {
      return readText(this.worldDir, file, FILE_LIMITS.area);
    } catch (error) {
      if (error instanceof ProblemError) return undefined;
      throw error;
    }
  }
}
