import { plain, withoutControls } from '../../text/literal.js';
import { Refusal } from '../../world/refusal.js';
import { floatValue, integerValue } from '../../world/tags.js';
import { number, readParam, text } from '../api/params.js';
import type { Call } from '../call.js';
import { TYPE } from '../lua/native.js';
import { placeOf } from '../places.js';
import type { Result } from '../values.js';
import { LIMITS } from './limits.js';
import { STRING_TOO_LONG } from './memory.js';
import { patternCost, type Scan } from './pattern-cost.js';

/** A step of the matcher takes about half as long as an instruction. */
const STEPS_PER_INSTRUCTION = 2;
const SPECIALS = /[\^$*+?.([%-]/;

function measure({ services: { lua }, run, L }: Call): undefined {
  const isText = (index: number): boolean => [TYPE.string, TYPE.number].includes(lua.c._lua_type(L, index) as 3 | 4);
  // The real function reports bad arguments.
  if (!isText(1) || !isText(2)) return;
  const mode = lua.string(L, 4);
  const init = Number(lua.c._lua_tointegerx(L, 3, 0));
  // Each match writes the replacement out, which takes time even when it comes to nothing.
  const replacementLength = isText(5) ? lua.bytes(L, 5).length : 0;
  // Reading a number makes a string of it and may move the heap, so that comes before any view is kept.
  lua.bytes(L, 2);
  const [subject, pattern] = [lua.bytes(L, 1), lua.bytes(L, 2)];
  const start = init < 0 ? Math.max(0, subject.length + init) : Math.max(0, init - 1);
  const scan = mode !== 'find' ? (mode as Scan) : SPECIALS.test(pattern.toString('latin1')) ? 'first' : 'plain';
  const budget = (LIMITS.instructions - run.instructions) * STEPS_PER_INSTRUCTION;
  const steps = patternCost(subject, pattern, { start, scan, budget, stepsPerMatch: replacementLength / 4 });
  run.spend(steps / STEPS_PER_INSTRUCTION, 'does a pattern backtrack too much?');
}

/** `math.random`, on the world's own source. */
function random(call: Call): Result {
  const { lua, world } = call.services;
  const count = lua.c._lua_gettop(call.L);
  if (count === 0) return floatValue(world.random.fraction());
  const bound = (index: number): bigint => {
    const value = lua.c._lua_tointegerx(call.L, index, lua.out);
    if (!lua.word(lua.out)) throw new Refusal(`bad argument #${index} to 'random' (integer expected)`);
    return value;
  };
  const isAnyInteger = count === 1 && bound(1) === 0n;
  const [least, most] = isAnyInteger
    ? [-(2n ** 63n), 2n ** 63n - 1n]
    : count === 1
      ? [1n, bound(1)]
      : [bound(1), bound(2)];
  if (least > most) throw new Refusal(`bad argument #${count} to 'random' (interval is empty)`);
  return integerValue(least + (((most - least + 1n) * BigInt(world.random.fraction() * 2 ** 53)) >> 53n));
}

function print(call: Call): undefined {
  const line = readParam(text(), call, 1);
  const [level] = call.services.lua.stack(call.L, 1);
  const { file, line: number } = level ? placeOf(level) : call.frame.prog.source;
  call.countAction(line.length);
  call.world.log(
    'info',
    `${file}:${number}: ${withoutControls(plain(line))} (${call.run.trigger} trigger on ${call.run.owner.label})`,
  );
}

/** What the sandbox's own Lua calls. Progs cannot reach these. */
export const HOST_FUNCTIONS: Record<string, (call: Call) => Result> = {
  measure,
  random,
  print,
  /** Crossing the bridge is all it takes to be stopped or paused. */
  obey: () => undefined,
  spend: (call) => void call.run.spend(Math.max(0, readParam(number('count'), call, 1)), 'is a table too large?'),
  checkLength: (call) =>
    readParam(number('length'), call, 1) > LIMITS.stringBytes ? call.run.stop(STRING_TOO_LONG) : undefined,
  leave({ run }) {
    run.frame = run.frame.parent ?? run.root;
    return undefined;
  },
};
