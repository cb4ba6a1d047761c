import { hint } from '../text/suggest.js';
import type { ProgSource } from '../world/definitions.js';
import { Refusal } from '../world/refusal.js';
import type { Lua, Ref } from './lua/lua.js';
import { chunkName, type SourcePlace, splitMessage } from './places.js';

export interface SyntaxMistake extends SourcePlace {
  message: string;
}

export class Prog {
  /** The turn in which it last broke a limit. It is not started again in that turn. */
  haltedInTurn = -1;
  compiled: Ref | undefined;

  constructor(
    readonly source: ProgSource,
    readonly mistake: SyntaxMistake | undefined,
  ) {}
}

/** The progs of a world, by id. */
export class Progs {
  readonly #byId = new Map<string, Prog>();

  constructor(private readonly lua: Lua) {}

  get all(): Iterable<Prog> {
    return this.#byId.values();
  }

  find(id: string): Prog | undefined {
    return this.#byId.get(id);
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

  /** The prog as a function of its globals, compiled on first use. It has passed as a chunk, so it cannot break out. */
  functionOf(prog: Prog): Ref {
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
