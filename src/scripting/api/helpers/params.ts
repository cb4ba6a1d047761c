import { isUtf8 } from 'node:buffer';
import { Refusal } from '../../../world/refusal.js';
import type { Call } from '../../call.js';
import { TYPE } from '../../lua/native.js';
import { Argument } from '../../values.js';
import { type Param, text, WRONG } from '../params.js';

/** Splitting text into characters and joining it again takes about as long as this many instructions. */
const INSTRUCTIONS_PER_BYTE = 12;
/** Text that is not UTF-8 is converted a byte at a time. */
const BROKEN_TEXT_FACTOR = 5;

/** Pays for work before it is done, since nothing can interrupt it. */
export function afford({ run }: Call, instructions: number, cause: string): void {
  run.spend(instructions, cause);
  if (run.stopped) throw new Refusal(run.stopped);
}

export function affordText(call: Call, bytes: number): void {
  afford(call, bytes * INSTRUCTIONS_PER_BYTE, 'is a text too long?');
}

/** The value at `index` with all its digits, if it is a whole number or text that holds one. */
export function wholeAt({ services: { lua }, L }: Call, index: number): bigint | undefined {
  const value = lua.c._lua_tointegerx(L, index, lua.out);
  return lua.word(lua.out) ? value : undefined;
}

/** Text that counts toward the instruction limit. A whole float is written without its `.0`. */
export const paidText = (name = 'text'): Param<string> => ({
  ...text(name),
  read(call, index) {
    const { lua } = call.services;
    const type = lua.c._lua_type(call.L, index);
    if (type === TYPE.string) {
      const bytes = lua.bytes(call.L, index);
      affordText(call, bytes.length * (isUtf8(bytes) ? 1 : BROKEN_TEXT_FACTOR));
    }
    const whole = type === TYPE.number ? wholeAt(call, index) : undefined;
    return whole?.toString() ?? text(name).read(call, index);
  },
});

function uncopied(name: string, type: 'table' | 'function'): Param<Argument> {
  return {
    name,
    type,
    read: (call, index) => (call.services.lua.c._lua_type(call.L, index) === TYPE[type] ? new Argument(index) : WRONG),
  };
}

export const table = (name: string): Param<Argument> => uncopied(name, 'table');
export const callback = (name: string): Param<Argument> => uncopied(name, 'function');

export const anything = (name = 'value'): Param<Argument> => ({
  name,
  type: 'any',
  read(call, index) {
    if (call.services.lua.c._lua_type(call.L, index) <= TYPE.nil) throw new Refusal(`${name} cannot be nil`);
    return new Argument(index);
  },
});
