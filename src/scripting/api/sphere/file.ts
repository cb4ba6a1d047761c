/** Sphere's `FILE`. Each run has its own modes and its own open file. */
import { plain } from '../../../text/literal.js';
import { FILE_QUOTA, safeFileName } from '../../../world/file-space.js';
import { Refusal } from '../../../world/refusal.js';
import type { Call } from '../../call.js';
import { decodeLosslessly, encodeLosslessly } from '../../lua/bytes.js';
import type { Run } from '../../run.js';
import { Many, type Result } from '../../values.js';
import { type LuaFunction, luaFunction, type Properties, type Property, readable, settable } from '../declare.js';
import { either, integer, type Param, text, toggle, word } from '../params.js';

/** Editors on Windows put it before the first line. */
const BOM = Buffer.from('\ufeff');

const USUAL_MODES = { append: true, create: false, read: true, write: true };
type Modes = typeof USUAL_MODES;

interface OpenFile {
  name: string;
  position: number;
  reads: boolean;
  writes: boolean;
  appends: boolean;
}

const states = new WeakMap<Run, { modes: Modes; open?: OpenFile }>();
/** What one visit to the disk, and each byte that it brings, is worth in instructions. */
const [VISIT_COST, BYTE_COST] = [500, 1 / 64];

function stateOf({ run }: Call): { modes: Modes; open?: OpenFile } {
  const state = states.get(run) ?? { modes: { ...USUAL_MODES } };
  states.set(run, state);
  return state;
}

function opened(call: Call, access?: 'reads' | 'writes'): OpenFile {
  const { open } = stateOf(call);
  if (!open) throw new Refusal('no file is open; call FILE.OPEN first, and test what it returns');
  if (access && !open[access])
    throw new Refusal(`"${open.name}" is not open for ${access === 'reads' ? 'reading' : 'writing'}`);
  return open;
}

const sizeOf = (call: Call, { name }: OpenFile): number => call.world.files.size(name) ?? 0;

function read(call: Call, name: string, from: number, length: number): Buffer {
  const bytes = call.world.files.read(name, from, length);
  call.run.spend(VISIT_COST + bytes.length * BYTE_COST, 'is a file read too often?');
  return bytes;
}

/** Where each line starts, and where one more would. */
function linesOf(call: Call, name: string): { bytes: Buffer; starts: number[] } {
  const bytes = read(call, name, 0, FILE_QUOTA.fileBytes);
  const first = bytes.subarray(0, BOM.length).equals(BOM) ? BOM.length : 0;
  const starts = [first];
  for (let at = first; at < bytes.length; at++) if (bytes[at] === 10 || at === bytes.length - 1) starts.push(at + 1);
  return { bytes, starts };
}

function take(call: Call, count: number): Buffer | undefined {
  const file = opened(call, 'reads');
  const bytes = read(call, file.name, file.position, count);
  if (bytes.length < count) return undefined;
  file.position += count;
  return bytes;
}

function write(call: Call, bytes: Uint8Array): void {
  const file = opened(call, 'writes');
  const size = sizeOf(call, file);
  const at = file.appends ? size : Math.min(file.position, size);
  call.run.spend(VISIT_COST);
  call.world.files.write(file.name, at, bytes);
  file.position = at + bytes.length;
}

function nameFor(given: string): string {
  const name = safeFileName(plain(given));
  if (name) return name;
  throw new Refusal(
    `"${given.slice(0, 80)}" is not a name inside saves/files: use letters, digits, spaces, _ . and -, and at most ${FILE_QUOTA.depth - 1} folders`,
  );
}

function open(call: Call, given: string): void {
  const state = stateOf(call);
  const { append, create, read: reads, write: writes } = state.modes;
  if (state.open) throw new Refusal(`"${state.open.name}" is still open`);
  const [name, { files }] = [nameFor(given), call.world];
  const exists = files.size(name) !== undefined;
  const truncates = create || (!append && writes && !reads);
  if (!exists && !truncates && !append) throw new Refusal(`there is no file "${name}"`);
  if (truncates || !exists) files.write(name, 0, Buffer.alloc(0), { truncates });
  state.open = {
    name,
    position: 0,
    reads: create || reads,
    writes: create || append || writes,
    appends: append && !create,
  };
}

/** A name can come from a player, so a bad one is an answer and not an error. */
function answering(action: () => Result, failure: Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) return new Many([failure, error.message]);
    throw error;
  }
}

const writing = <T>(name: string, param: Param<T>, help: string, bytesOf: (value: T) => Uint8Array): LuaFunction =>
  luaFunction({ name, params: [param], acts: true, help, run: (call, value) => write(call, bytesOf(value as T)) });

export const FILE_FUNCTIONS: LuaFunction[] = [
  luaFunction({
    name: 'OPEN',
    params: [text('name')],
    returns: 'boolean, string?',
    acts: true,
    help: 'Opens a file under `saves/files/` in the current modes. It returns false and the reason if it cannot, or if one is open already.',
    run: (call, name) => answering(() => open(call, name) ?? true, false),
  }),
  luaFunction({
    name: 'CLOSE',
    params: [],
    help: 'Closes it, as the end of the run does.',
    run(call) {
      stateOf(call).open = undefined;
    },
  }),
  writing('WRITE', text(), 'Writes text at the position, or when appending at the end.', (given) =>
    encodeLosslessly(given),
  ),
  writing('WRITELINE', text(), 'Likewise, with a line end.', (given) => encodeLosslessly(`${given}\n`)),
  writing('WRITECHR', integer('byte', 0, 255), 'Writes one byte.', (byte) => Uint8Array.of(byte)),
  luaFunction({
    name: 'FLUSH',
    params: [],
    help: 'Fails if no file is open. Writes are never held back, so it has nothing else to do.',
    run: (call) => void opened(call),
  }),
  luaFunction({
    name: 'READLINE',
    params: [integer('line', 0)],
    returns: 'string?',
    help: 'That line, from 1, without its line end; 0 is the last. The position stays as it is.',
    run(call, line) {
      const { bytes, starts } = linesOf(call, opened(call, 'reads').name);
      const [from, to] = starts.slice(line ? line - 1 : -2);
      return to === undefined ? undefined : decodeLosslessly(bytes.subarray(from, to)).replace(/\r?\n$/, '');
    },
  }),
  luaFunction({
    name: 'READBYTE',
    params: [integer('count', 1, 4095)],
    returns: 'string?',
    help: 'The next `count` bytes, or `nil` if fewer remain.',
    run(call, count) {
      const bytes = take(call, count);
      return bytes && decodeLosslessly(bytes);
    },
  }),
  luaFunction({
    name: 'READCHAR',
    params: [],
    returns: 'integer?',
    help: 'The next byte as a number, or `nil` at the end.',
    run: (call) => take(call, 1)?.[0],
  }),
  luaFunction({
    name: 'SEEK',
    params: [either(integer('position', 0), word('position', ['begin', 'end']))],
    returns: 'integer',
    help: 'Moves to an offset, `"BEGIN"` or `"END"`, never past the end, and returns the position.',
    run(call, to) {
      const file = opened(call);
      file.position = Math.min(sizeOf(call, file), to === 'begin' ? 0 : to === 'end' ? Number.POSITIVE_INFINITY : to);
      return file.position;
    },
  }),
  luaFunction({
    name: 'FILELINES',
    params: [text('name')],
    returns: 'integer, string?',
    help: 'How many lines any file has; 0 if there is no such file.',
    run: (call, name) => answering(() => linesOf(call, nameFor(name)).starts.length - 1, 0),
  }),
  luaFunction({
    name: 'FILEEXIST',
    params: [text('name')],
    returns: 'boolean, string?',
    help: 'Whether there is such a file.',
    run: ({ world }, name) => answering(() => world.files.size(nameFor(name)) !== undefined, false),
  }),
  luaFunction({
    name: 'DELETEFILE',
    params: [text('name')],
    returns: 'boolean, string?',
    acts: true,
    help: 'Deletes a file, unless this run has it open, and says whether it did.',
    run: (call, given) =>
      answering(() => nameFor(given) !== stateOf(call).open?.name && call.world.files.remove(nameFor(given)), false),
  }),
];

const ofOpen = (type: string, help: string, closed: Result, get: (file: OpenFile, call: Call) => Result) =>
  readable<unknown>(type, help, (_, call) => {
    const file = stateOf(call).open;
    return file ? get(file, call) : closed;
  });

export const FILE_PROPERTIES: Properties<unknown> = {
  INUSE: ofOpen('boolean', 'Whether this run has a file open.', false, () => true),
  ISEOF: ofOpen(
    'boolean',
    'Whether the position is at the end, or no file is open.',
    true,
    (file, call) => file.position >= sizeOf(call, file),
  ),
  LENGTH: ofOpen('integer', 'In bytes; -1 if no file is open.', -1, (file, call) => sizeOf(call, file)),
  POSITION: ofOpen('integer', 'In bytes from the start.', 0, (file) => file.position),
  FILEPATH: ofOpen('string', "The open file's name under `saves/files/`, or empty.", '', (file) => file.name),
};

function setModes(call: Call, changes: Partial<Modes>): void {
  const state = stateOf(call);
  if (state.open) throw new Refusal(`the modes cannot change while "${state.open.name}" is open`);
  Object.assign(state.modes, changes);
}

const mode = (name: keyof Modes, help: string): Property<unknown> =>
  settable(
    toggle(),
    help,
    (_, call) => stateOf(call).modes[name],
    (_, on, call) => setModes(call, { [name]: on }),
  );

export const FILE_MODES: Properties<unknown> = {
  CREATE: mode('create', 'Off at first. Opening makes the file, or empties it, whatever the other modes are.'),
  APPEND: mode('append', 'On at first. Opening makes the file if need be, and writes go to its end.'),
  READFLAG: mode('read', 'On at first. Without `APPEND` or `CREATE`, the file must exist.'),
  WRITEFLAG: mode('write', 'On at first. With no other mode on, opening empties the file.'),
};

export const RESET_MODES: LuaFunction = luaFunction({
  name: 'SETDEFAULT',
  params: [],
  help: 'Puts the modes back as they were at first.',
  run: (call) => setModes(call, USUAL_MODES),
});
