import type { Services } from './call.js';
import { codeLines } from './lua/code-lines.js';
import type { Thread } from './lua/native.js';
import { placeOf, type SourcePlace } from './places.js';
import type { Prog } from './progs.js';
import type { Run } from './run.js';

/**
 * Told of a line that is about to run. `thread` is the run's own, or a coroutine that the prog made. Setting
 * `run.pause` makes the run wait before the line, wherever a prog could wait.
 */
export type LineListener = (run: Run, place: SourcePlace, thread: Thread) => void;

export interface CodeLine extends SourcePlace {
  text: string;
}

/** Lua hangs some instructions on such lines, though they say nothing of their own. */
const ONLY_CLOSES = /^(?:end\b|else\b|[\s)}\],;])*(?:--.*)?$/;

/** Follows progs line by line, for coverage, counts and breakpoints. Lua has no line hook while nobody listens. */
export class LineWatch {
  readonly #listeners = new Set<LineListener>();
  #chunk = '';
  /** The place of line 0 of that chunk. */
  #origin: SourcePlace = { file: '', line: 0 };

  constructor(private readonly services: Services) {}

  get isOn(): boolean {
    return this.#listeners.size > 0;
  }

  /** Takes effect when a run next starts or wakes. Returns the function that stops listening. */
  listen(listener: LineListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** For the bridge, from Lua's hook. */
  tell(run: Run, thread: Thread, record: number): void {
    const { lua, world } = this.services;
    const began = performance.now();
    const level = lua.hookedLevel(thread, record);
    if (!level) return;
    if (level.chunk !== this.#chunk) [this.#chunk, this.#origin] = [level.chunk, placeOf({ ...level, line: 0 })];
    const place = { file: this.#origin.file, line: this.#origin.line + level.line };
    for (const listener of this.#listeners) world.guard('a line listener', () => listener(run, place, thread));
    run.chain.excused += performance.now() - began;
  }

  /** The lines of a prog that do something. Listeners hear of each one that runs. */
  of(prog: Prog): CodeLine[] {
    if (prog.mistake) return [];
    const { lua, progs } = this.services;
    const { file, line: first, code } = prog.source;
    const texts = code.split('\n');
    return codeLines(lua, progs.compile(prog))
      .map((line) => ({ file, line: first + line - 1, text: texts[line - 1]?.trim() ?? '' }))
      .filter(({ text }) => !ONLY_CLOSES.test(text));
  }

  all(): CodeLine[] {
    return [...this.services.progs.all].flatMap((prog) => this.of(prog));
  }
}
