import { plain, withoutControls } from '../../../text/literal.js';
import { FORMAT_LIMITS, FormatError, type FormatValue, sprintf } from '../../../text/sprintf.js';
import { Refusal } from '../../../world/refusal.js';
import type { Call } from '../../call.js';
import { TYPE } from '../../lua/native.js';
import { placeOf } from '../../places.js';
import { type LuaFunction, luaFunction } from '../declare.js';
import { readParam } from '../params.js';
import { paidText, wholeAt } from './params.js';

function formatValueAt(call: Call, index: number, position: number): FormatValue | undefined {
  const { c } = call.services.lua;
  const type = index > c._lua_gettop(call.L) ? TYPE.none : c._lua_type(call.L, index);
  if (type <= TYPE.nil) return undefined;
  if (type === TYPE.boolean) return c._lua_toboolean(call.L, index) !== 0;
  // Lua writes a fraction to 14 digits, which hides the noise in sums such as 0.1 + 0.2.
  if (type === TYPE.number) return wholeAt(call, index) ?? Number(c._lua_tonumberx(call.L, index, 0).toPrecision(14));
  return readParam(paidText(`value ${position}`), call, index);
}

function warn(call: Call, message: string): void {
  const { run, services, frame } = call;
  const [level] = services.lua.stack(call.L, 1);
  const { file, line } = level ? placeOf(level) : frame.prog.source;
  call.countAction(message.length);
  call.world.log(
    'warn',
    `${file}:${line}: ${withoutControls(plain(message))} (${run.trigger} trigger on ${run.owner.label})`,
  );
}

export const formatText = paidText('format');

/** Fills a format in with the arguments that follow it, the first of which is at stack position `first`. */
export function formatted(call: Call, format: string, first = 2): string {
  try {
    return sprintf(format, {
      valueAt: (position) => formatValueAt(call, first + position - 1, position),
      warn: (message) => warn(call, message),
    });
  } catch (error) {
    throw error instanceof FormatError ? new Refusal(error.message) : error;
  }
}

export const SPRINTF: LuaFunction = luaFunction({
  name: 'sprintf',
  params: [formatText],
  variadic: true,
  returns: 'string',
  help: [
    'Fills in each `%[position$][flags][width]type`, as in `%-10s` or `%2$05d`; `%%` is a percent sign.',
    'Types: `d` and `i` decimal, `u` unsigned, `x` and `X` hex, `o` octal, `s` text, `c` its first character.',
    'Flags: `-` aligns left, `0` pads numbers with zeros, and `+` or a space goes before a positive number.',
    `A width is at most ${FORMAT_LIMITS.width} and leaves colour codes out; \`*\` or \`*2$\` takes it from a value.`,
    "C's `%f`, `%e`, `%g`, `%a`, `%p` and `%n` print nothing and log a warning. Anything else, or a missing value, is an error.",
  ].join(' '),
  run: (call, format) => formatted(call, format),
});
