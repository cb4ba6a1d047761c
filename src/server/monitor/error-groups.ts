import type { SourcePlace } from '../../scripting/places.js';
import type { ProgError } from '../../scripting/prog-error.js';
import type { Prog, Progs } from '../../scripting/progs.js';

const MOST_GROUPS = 1000;

/** The errors raised on one line. What is not a count or a time is the latest one's. */
export interface ErrorGroup extends SourcePlace {
  id: number;
  count: number;
  first: number;
  last: number;
  /** The version of the prog that failed. */
  prog: Prog;
  message: string;
  trigger: string;
  owner: { gid: number; label: string };
  trace: SourcePlace[];
}

export class ErrorGroups {
  /** The one that has been quiet for longest comes first. */
  readonly #byPlace = new Map<string, ErrorGroup>();
  #lastId = 0;

  constructor(private readonly progs: Progs) {}

  get all(): ErrorGroup[] {
    return [...this.#byPlace.values()];
  }

  #progOf(error: ProgError, known: Prog | undefined): Prog {
    const { prog } = error.root;
    if (known && this.progs.find(known.source.id) === known) return known;
    return prog.holds(error) ? prog : (this.progs.at(error) ?? prog);
  }

  add(error: ProgError, time: number): void {
    const { file, line, message, trigger, trace } = error;
    const place = `${file}:${line}`;
    const known = this.#byPlace.get(place);
    const { id = ++this.#lastId, count = 0, first = time } = known ?? {};
    const prog = this.#progOf(error, known?.prog);
    const owner = { gid: error.owner.gid, label: error.owner.label };
    prog.stats.errors++;
    this.#byPlace.delete(place);
    this.#byPlace.set(place, {
      id,
      count: count + 1,
      first,
      last: time,
      prog,
      file,
      line,
      message,
      trigger,
      owner,
      trace,
    });
    if (this.#byPlace.size > MOST_GROUPS) this.#byPlace.delete(this.#byPlace.keys().next().value as string);
  }

  remove({ file, line }: ErrorGroup): void {
    this.#byPlace.delete(`${file}:${line}`);
  }
}
