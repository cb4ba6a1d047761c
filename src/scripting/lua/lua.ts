import { decodeLosslessly, encodeLosslessly } from './bytes.js';
import { type Native, REGISTRY, STATUS, type Thread, TYPE } from './native.js';

/** A value that the registry keeps alive. */
export type Ref = bigint;

export interface StackLevel {
  /** The name that the chunk was loaded under. */
  chunk: string;
  line: number;
}

const SCRATCH_BYTES = 65_536;
const SHORT_STRING = 24;
const THREAD_WORDS = 40;
/** Offsets into a `lua_Debug` record, in words. */
export const DEBUG = { name: 1, source: 4, sourceLength: 5, line: 6, bytes: 128 };
const TYPE_NAMES = ['nil', 'boolean', 'userdata', 'number', 'string', 'table', 'function', 'userdata', 'thread'];

/** Lua seeds its string hashes with the time, which would change the order of `pairs` from one replay to the next. */
function withFixedDate<T>(action: () => T): T {
  const { now } = Date;
  Date.now = () => 0;
  try {
    return action();
  } finally {
    Date.now = now;
  }
}

/** One Lua state, and the chores of moving values in and out of it. */
export class Lua {
  /** How many values the registry is keeping. */
  references = 0;
  readonly main: Thread;
  /** Room for one integer that C hands back through a pointer. */
  readonly out: number;
  readonly #scratch: number;
  readonly #record: number;
  readonly #placeFields: number;
  /** Which word of a thread counts down to its next count hook. */
  readonly #countdownWord: number;
  readonly #pinned = new Map<number, string>();
  #view: Buffer;
  #hookedChunk = { bytes: Buffer.alloc(0), name: '' };

  constructor(
    readonly c: Native,
    allocator: number,
  ) {
    this.#view = Buffer.from(c.HEAPU8.buffer);
    this.out = c._malloc(8);
    this.#scratch = c._malloc(SCRATCH_BYTES);
    this.#record = c._malloc(DEBUG.bytes);
    this.#placeFields = this.constant('Sl');
    this.main = withFixedDate(() => c._lua_newstate(allocator, 0));
    c._luaL_openlibs(this.main);
    this.#countdownWord = this.#findCountdown();
  }

  /** The C API does not give the countdown. In a thread it follows the hook's interval, which can be set and looked for. */
  #findCountdown(): number {
    const interval = 0x5eed_1234;
    this.c._lua_sethook(this.main, 0, 0, interval);
    const words = this.c.HEAP32.subarray(this.main >> 2, (this.main >> 2) + THREAD_WORDS);
    const index = words.lastIndexOf(interval);
    if (index < 0) throw new Error('this build of Lua lays its threads out in an unknown way');
    return index;
  }

  /** How many instructions a thread has left before its count hook. */
  countdown(L: Thread): number {
    return this.word(L, this.#countdownWord);
  }

  /** A C string that is never freed. */
  constant(text: string): number {
    return this.#allocate(Buffer.from(`${text}\0`));
  }

  cString(address: number): string {
    return this.heap.toString('utf8', address, this.heap.indexOf(0, address));
  }

  /** A view goes empty when the WebAssembly memory grows. */
  get heap(): Buffer {
    if (!this.#view.length) this.#view = Buffer.from(this.c.HEAPU8.buffer);
    return this.#view;
  }

  word(address: number, index = 0): number {
    return this.c.HEAP32[(address >> 2) + index] ?? 0;
  }

  #allocate(bytes: Buffer): number {
    const address = this.c._malloc(bytes.length + 1);
    bytes.copy(this.heap, address);
    return address;
  }

  typeName(L: Thread, index: number): string {
    return TYPE_NAMES[this.c._lua_type(L, index)] ?? 'nothing';
  }

  /** The bytes of a string or number, valid until Lua next runs. */
  bytes(L: Thread, index: number): Buffer {
    const start = this.c._lua_tolstring(L, index, this.out);
    return this.heap.subarray(start, start + this.word(this.out));
  }

  string(L: Thread, index: number): string {
    const start = this.c._lua_tolstring(L, index, this.out);
    const pinned = this.#pinned.get(start);
    if (pinned !== undefined) return pinned;
    const end = start + this.word(this.out);
    const { heap } = this;
    if (end - start <= SHORT_STRING) {
      // For short strings this is quicker than a call into Node.
      let [text, at] = ['', start];
      while (at < end && (heap[at] as number) < 0x80) text += String.fromCharCode(heap[at++] as number);
      if (at === end) return text;
    }
    const text = heap.toString('utf8', start, end);
    return text.includes('\ufffd') ? decodeLosslessly(heap.subarray(start, end)) : text;
  }

  /** Keeps a name alive in Lua, which has one copy of each short string, so that it is known by its address alone. */
  pin(name: string): void {
    this.pushString(this.main, name);
    this.#pinned.set(this.c._lua_tolstring(this.main, -1, this.out), name);
    this.c._luaL_ref(this.main, REGISTRY);
  }

  pushString(L: Thread, text: string): void {
    if (text.length <= SHORT_STRING) {
      const { heap } = this;
      let at = 0;
      for (; at < text.length && text.charCodeAt(at) < 0x80; at++) heap[this.#scratch + at] = text.charCodeAt(at);
      if (at === text.length) return void this.c._lua_pushlstring(L, this.#scratch, at);
    }
    if (text.length * 3 <= SCRATCH_BYTES && text.isWellFormed()) {
      this.c._lua_pushlstring(L, this.#scratch, this.heap.write(text, this.#scratch));
      return;
    }
    const bytes = encodeLosslessly(text);
    const address = this.#allocate(bytes);
    try {
      this.c._lua_pushlstring(L, address, bytes.length);
    } finally {
      this.c._free(address);
    }
  }

  pushFunction(L: Thread, body: (L: Thread) => number): void {
    this.c._lua_pushcclosure(L, this.c.addFunction(body, 'ii'), 0);
  }

  /** Sets a field of the table on top of the stack to what `push` pushes. */
  setField(L: Thread, name: string, push: () => void): void {
    this.pushString(L, name);
    push();
    this.c._lua_rawset(L, -3);
  }

  /** Keeps a field of the table on top of the stack. */
  keepField(L: Thread, name: string): Ref {
    this.pushString(L, name);
    this.c._lua_rawget(L, -2);
    return this.keep(L);
  }

  /** Pops the top value into the registry. */
  keep(L: Thread): Ref {
    this.references++;
    return BigInt(this.c._luaL_ref(L, REGISTRY));
  }

  pushKept(L: Thread, ref: Ref): void {
    this.c._lua_rawgeti(L, REGISTRY, ref);
  }

  release(ref: Ref): void {
    this.references--;
    this.c._luaL_unref(this.main, REGISTRY, Number(ref));
  }

  /** Compiles source text onto the main stack, or returns Lua's message. Bytecode is refused. */
  load(code: string, name: string): string | undefined {
    const [source, header] = [Buffer.from(code), Buffer.from(`t\0${name}\0`)];
    const address = this.#allocate(Buffer.concat([header, source]));
    const status = this.c._luaL_loadbufferx(this.main, address + header.length, source.length, address + 2, address);
    this.c._free(address);
    return status === STATUS.ok ? undefined : this.#popMessage();
  }

  /** Calls our own Lua on the main stack. */
  call(args: number, results: number): void {
    if (this.c._lua_pcallk(this.main, args, results, 0, 0, 0) !== STATUS.ok) throw new Error(this.#popMessage());
  }

  #popMessage(): string {
    const message = this.errorText(this.main);
    this.c._lua_settop(this.main, -2);
    return message;
  }

  errorText(L: Thread): string {
    const type = this.c._lua_type(L, -1);
    return type === TYPE.string || type === TYPE.number
      ? this.string(L, -1)
      : `error raised with a ${this.typeName(L, -1)} value`;
  }

  hasLevel(L: Thread, level: number): boolean {
    return this.c._lua_getstack(L, level, this.#record) !== 0;
  }

  /** The line that a line hook was called for; nothing in our own Lua. Most calls are for the last call's chunk. */
  hookedLevel(L: Thread, record: number): StackLevel | undefined {
    const line = this.word(record, DEBUG.line);
    if (line <= 0) return undefined;
    this.c._lua_getinfo(L, this.#placeFields, record);
    const [start, length] = [this.word(record, DEBUG.source), this.word(record, DEBUG.sourceLength)];
    const [{ heap }, { bytes }] = [this, this.#hookedChunk];
    let same = 0;
    while (same < bytes.length && bytes[same] === heap[start + same]) same++;
    if (same !== length || bytes.length !== length) {
      const copy = Buffer.from(heap.subarray(start, start + length));
      this.#hookedChunk = { bytes: copy, name: copy.toString() };
    }
    return { chunk: this.#hookedChunk.name, line };
  }

  /** Where a thread is, innermost first. C functions and our own Lua have no lines, and are left out. */
  stack(L: Thread, most: number): StackLevel[] {
    const levels: StackLevel[] = [];
    for (let level = 0; levels.length < most && level < most + 20 && this.hasLevel(L, level); level++) {
      this.c._lua_getinfo(L, this.#placeFields, this.#record);
      const [start, line] = [this.word(this.#record, DEBUG.source), this.word(this.#record, DEBUG.line)];
      if (line > 0)
        levels.push({
          chunk: this.heap.toString('utf8', start, start + this.word(this.#record, DEBUG.sourceLength)),
          line,
        });
    }
    return levels;
  }
}
