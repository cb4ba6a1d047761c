import type { Call } from '../call.js';
import type { Frame } from '../run.js';
import type { Result } from '../values.js';
import { type Param, readParam } from './params.js';

/** A function that progs can call. Checking, help and editor definitions all come from this. */
export interface LuaFunction {
  name: string;
  params: readonly Param<unknown>[];
  /** As the Lua Language Server writes types. */
  returns?: string;
  help: string;
  /** It needs `self`. */
  actor?: boolean;
  /** It acts on the world, so it counts toward the action and output limits. */
  acts?: boolean;
  /** Takes any number of further arguments. */
  variadic?: boolean;
  /** `run` returns the frame of a prog to call. */
  callsProg?: boolean;
  /** Its body, if that is Lua; see `writtenInLua`. */
  lua?: string;
  // biome-ignore lint/suspicious/noConfusingVoidType: most actions return nothing
  run(call: Call, ...args: unknown[]): Result | Frame | void;
}

type ValuesOf<P extends readonly Param<unknown>[]> = {
  -readonly [K in keyof P]: P[K] extends Param<infer T> ? T : never;
};

export function luaFunction<const P extends readonly Param<unknown>[]>(
  declaration: Omit<LuaFunction, 'params' | 'run'> & {
    params: P;
    run(call: Call, ...args: ValuesOf<P>): ReturnType<LuaFunction['run']>;
  },
): LuaFunction {
  return declaration as unknown as LuaFunction;
}

/** A field of a handle. */
export interface Property<Holder> {
  type: string;
  help: string;
  get(holder: Holder, call: Call): Result;
  /** Reads the new value from stack position 3. */
  set?(holder: Holder, call: Call): void;
}

export type Properties<Holder> = Record<string, Property<Holder>>;

export function readable<Holder>(type: string, help: string, get: Property<Holder>['get']): Property<Holder> {
  return { type, help, get };
}

export function settable<Holder, T>(
  param: Param<T>,
  help: string,
  get: Property<Holder>['get'],
  set: (holder: Holder, value: T, call: Call) => void,
): Property<Holder> {
  return { type: param.type, help, get, set: (holder, call) => set(holder, readParam(param, call, 3), call) };
}

/** A titled group of functions, one to a file. */
export interface Family {
  title: string;
  functions: LuaFunction[];
  constants?: Record<string, { value: number | string; help: string }>;
}
