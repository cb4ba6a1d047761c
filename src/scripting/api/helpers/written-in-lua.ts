import { Refusal } from '../../../world/refusal.js';
import type { Call } from '../../call.js';
import { Many, type Result } from '../../values.js';
import type { LuaFunction } from '../declare.js';
import type { Param } from '../params.js';

/**
 * Declares a function whose body is Lua, so that it can work on the caller's own tables and call functions that wait.
 * The body sees its parameters by name, already checked and converted, the library as progs see it, and `fail(cause)`.
 */
export function writtenInLua(
  declaration: Pick<LuaFunction, 'name' | 'returns' | 'help' | 'variadic'> & {
    params: readonly Param<Result>[];
    lua: string;
  },
): LuaFunction {
  return { ...declaration, run: (_, ...args) => new Many(args as Result[]) };
}

export function raiseInProg({ services: { lua }, L }: Call): never {
  throw new Refusal(lua.string(L, 1));
}

/**
 * One chunk for all such functions. It is given the library, which holds the function that checks each one's
 * arguments, and `raiseInProg`.
 */
export function bodiesChunk(functions: readonly LuaFunction[]): string {
  const definitions = functions
    .filter(({ lua }) => lua)
    .map(({ name, params, lua }) => {
      const names = params.map((param) => param.name).join(', ');
      return `do
        local check = ${name}
        local function fail(cause) refuse('${name}: ' .. cause) end
        function ${name}(${names}, ...)
          ${names} = check(${names})
          ${lua}
        end
      end`;
    });
  return ['local _ENV, refuse = ...', ...definitions].join('\n');
}
