import type { Lua, Ref } from './lua.js';

/** The signature, version, sizes and sample numbers of a Lua 5.4 dump, and its count of upvalues. */
const HEADER_BYTES = 32;
const CONSTANT = { integer: 3, float: 19, shortString: 4, longString: 20 };
const OPCODE = { mask: 0x7f, jump: 56, varargPrepare: 81 };
/** In place of a line's distance from the last: the line is in the list of absolute ones. */
const ABSOLUTE = -128;

/** Reads the layout of Lua's `ldump.c`. The C API gives no lines for a function until a closure of it exists. */
class DumpReader {
  readonly lines = new Set<number>();
  #at = HEADER_BYTES;

  constructor(private readonly bytes: Buffer) {}

  #take(count: number): Buffer {
    this.#at += count;
    return this.bytes.subarray(this.#at - count, this.#at);
  }

  #size(): number {
    for (let size = 0; ; ) {
      const byte = this.#take(1).readUInt8();
      size = size * 128 + (byte & 0x7f);
      if (byte & 0x80) return size;
    }
  }

  #list<T>(read: () => T): T[] {
    return Array.from({ length: this.#size() }, read);
  }

  #string(): void {
    this.#take(Math.max(0, this.#size() - 1));
  }

  #constant(): void {
    const type = this.#take(1).readUInt8();
    if (type === CONSTANT.integer || type === CONSTANT.float) this.#take(8);
    if (type === CONSTANT.shortString || type === CONSTANT.longString) this.#string();
  }

  readFunction(): void {
    this.#string();
    let [line] = [this.#size(), this.#size(), this.#take(3)];
    const opcodes = this.#list(() => this.#take(4).readUInt8() & OPCODE.mask);
    this.#list(() => this.#constant());
    this.#list(() => this.#take(3));
    this.#list(() => this.readFunction());
    const distances = this.#list(() => this.#take(1).readInt8());
    const absolute = new Map(this.#list((): [number, number] => [this.#size(), this.#size()]));
    this.#list(() => [this.#string(), this.#size(), this.#size()]);
    this.#list(() => this.#string());
    // Lua may pass these without a word: the closing return, a jump that another jump leads to, and a prologue.
    for (const [index, distance] of distances.slice(0, -1).entries()) {
      line = distance === ABSOLUTE ? (absolute.get(index) ?? line) : line + distance;
      if (opcodes[index] !== OPCODE.jump && opcodes[index] !== OPCODE.varargPrepare) this.lines.add(line);
    }
  }
}

/** The lines that a line hook reports when they run, of a function and of all those written inside it. */
export function codeLines(lua: Lua, compiled: Ref): number[] {
  lua.load('return string.dump(...)', '=dump');
  lua.pushKept(lua.main, compiled);
  lua.call(1, 1);
  const reader = new DumpReader(lua.bytes(lua.main, -1));
  reader.readFunction();
  lua.c._lua_settop(lua.main, -2);
  return [...reader.lines].sort((a, b) => a - b);
}
