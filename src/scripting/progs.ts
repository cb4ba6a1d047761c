import { hint } from '../text/suggest.js';
import type { ProgSource } from '../world/definitions.js';
import { Refusal } from '../world/refusal.js';
import type { Lua, Ref } from './lua/lua.js';
import { chunkName, type SourcePlace, splitMessage } from './places.js';

export interface SyntaxMistake extends SourcePlace {
  message: string;
}

/** What a prog has cost since it was loaded. Its time includes the progs that it calls or sets off. */
export class ProgStats {
  calls = 0;
  milliseconds = 0;
  /** Of one stretch between waits, or of one call by another prog. */
  worst = 0;
  instructions = 0;
  errors = 0;

  add(milliseconds: number, instructions: number): void {
    this.milliseconds += milliseconds;
    this.instructions += instructions;
    if (milliseconds > this.worst) this.worst = milliseconds;
  }
}

export class Prog {
  readonly stats = new ProgStats();
  /** The turn in which it last broke a limit. It is not started again in that turn. */
  haltedInTurn = -1;
  compiled: Ref | undefined;

  constructor(
    readonly source: ProgSource,
    readonly mistake: SyntaxMistake | undefined,
  ) {}

  holds({ file, line }: SourcePlace): boolean {
    const { source } = this;
    return file === source.file && line >= source.line && line < source.line + source.code.split('\n').length;
  }
}

/** The progs of a world, by id. */
export class Progs {
  /** The ids of those that do nothing when they are fired or called, in this version or the next. */
  readonly disabled = new Set<string>();
  readonly #byId = new Map<string, Prog>();
  readonly #nothing: Ref;

  constructor(private readonly lua: Lua) {
    lua.load('return load(string.dump(function() end, true))', '=nothing');
    lua.call(0, 1);
    this.#nothing = lua.keep(lua.main);
  }

  get all(): Iterable<Prog> {
    return this.#byId.values();
  }

  find(id: string): Prog | undefined {
    return this.#byId.get(id);
  }

  /** The one whose text has that line. It looks at them all. */
  at(place: SourcePlace): Prog | undefined {
    return [...this.all].findLast((prog) => prog.holds(place));
  }

  isDisabled(prog: Prog): boolean {
    return this.disabled.size > 0 && this.disabled.has(prog.source.id);
  }

  /** For a prog that names another. */
  require(id: string): Prog {
    const prog = this.find(id.toLowerCase());
    if (!prog) throw new Refusal(`there is no prog "${id}"${hint(id, this.#byId.keys())}`);
    return prog;
  }

  mistakeIn(source: ProgSource): SyntaxMistake | undefined {
    const { lua } = this;
    const error = lua.load(source.code, chunkName(source));
    if (error === undefined) return void lua.c._lua_settop(lua.main, -2);
    const { place = source, text } = splitMessage(error, [chunkName(source)]);
    const lineText = source.code.split('\n')[place.line - source.line] ?? '';
    const cause = /[“”‘’]/.test(lineText) ? '; this line has curly quotes, and Lua needs straight ones (" or \')' : '';
    const message = text.replace(/(?<=at line )\d+/, (line) => String(Number(line) + source.line - 1));
    return { file: source.file, line: place.line, message: message + cause };
  }

  /** Runs that have begun keep the code that they began with. */
  define(source: ProgSource): Prog {
    this.remove(source.id);
    const prog = new Prog(source, this.mistakeIn(source));
    this.#byId.set(source.id, prog);
    return prog;
  }

  remove(id: string): void {
    const { compiled } = this.#byId.get(id) ?? {};
    if (compiled !== undefined) this.lua.release(compiled);
    this.#byId.delete(id);
  }

  /** What runs when the prog is called. */
  functionOf(prog: Prog): Ref {
    return this.isDisabled(prog) ? this.#nothing : this.compile(prog);
  }

  /** The prog as a function of its globals, compiled on first use. It has passed as a chunk, so it cannot break out. */
  compile(prog: Prog): Ref {
    if (prog.compiled !== undefined) return prog.compiled;
    const { lua } = this;
    const { source, mistake } = prog;
    if (mistake) throw new Refusal(`${mistake.file}:${mistake.line}: ${mistake.message}`);
    const error = lua.load(`return function(_ENV, ...) ${source.code}\nend`, chunkName(source));
    if (error !== undefined) throw new Refusal(error);
    lua.call(0, 1);
    prog.compiled = lua.keep(lua.main);
    return prog.compiled;
  }
}
