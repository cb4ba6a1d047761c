import { literal, plain } from '../../text/literal.js';
import { describeValue, floatValue, integerValue, numberOf, type Tags } from '../../world/tags.js';
import type { Call } from '../call.js';
import { TYPE } from '../lua/native.js';
import { Many } from '../values.js';
import { DECIMALS, evaluate, INTEGERS } from './arithmetic.js';
import { type Family, type LuaFunction, luaFunction } from './declare.js';
import { entity, integer, optional, text, word } from './params.js';
import { ctagsOf } from './scopes.js';

const destination = optional(word('destination', ['log']));
const containing = optional(text('containing'));
const LISTS = 'to `ch`, or with `"log"` or no `ch` to the log, and returns the text';
/** A listing is cut short here, so that a large store can still be looked at within the output limit. */
const LONGEST_LISTING = 32_768;

function list(call: Call, scope: string, tags: Tags, toLog: string | undefined): string {
  const lines: string[] = [];
  let length = 0;
  for (const [key, value] of tags.entries()) {
    const line =
      length < LONGEST_LISTING ? `${scope}.${key}=${describeValue(value).slice(0, LONGEST_LISTING)}` : undefined;
    lines.push(line ?? `... and ${tags.size - lines.length} more`);
    if (line === undefined) break;
    length += line.length;
  }
  const listing = lines.join('\n');
  const { ch } = call.frame;
  call.countOutput(length);
  if (ch?.ingame && !toLog) ch.send(literal(listing) || `No ${scope}s.`);
  else for (const line of lines) call.world.log('info', plain(line));
  return listing;
}

/** Methods of every entity. */
export const STORAGE_METHODS: LuaFunction[] = [
  luaFunction({
    name: 'TAGAT',
    params: [entity(), integer('position')],
    returns: 'string?, any',
    help: 'The key and value of one of its own TAGs, from 0 in key order; `nil` past the end.',
    run: (_, holder, position) => new Many(holder.tags.entries()[position] ?? [undefined]),
  }),
  luaFunction({
    name: 'TAGLIST',
    params: [entity(), destination],
    returns: 'string',
    acts: true,
    help: `Lists its own TAGs ${LISTS}.`,
    run: (call, holder, to) => list(call, 'TAG', holder.tags, to),
  }),
  luaFunction({
    name: 'CTAGLIST',
    params: [entity(), destination],
    returns: 'string',
    acts: true,
    help: `Lists a player's CTAGs ${LISTS}.`,
    run: (call, holder, to) => list(call, 'CTAG', ctagsOf(holder), to),
  }),
  luaFunction({
    name: 'CLEARTAGS',
    params: [entity(), containing],
    help: 'Deletes its own TAGs, or those whose keys contain the text.',
    run: (_, holder, part) => holder.tags.clear(part),
  }),
  luaFunction({
    name: 'CLEARCTAGS',
    params: [entity(), containing],
    help: "Deletes a player's CTAGs, or those whose keys contain the text.",
    run: (_, holder, part) => ctagsOf(holder).clear(part),
  }),
];

export const SERVER_FUNCTIONS: LuaFunction[] = [
  luaFunction({
    name: 'VARLIST',
    params: [destination],
    returns: 'string',
    acts: true,
    help: `Lists the VARs ${LISTS}.`,
    run: (call, to) => list(call, 'VAR', call.world.vars, to),
  }),
  luaFunction({
    name: 'CLEARVARS',
    params: [containing],
    help: 'Deletes the VARs, or those whose keys contain the text.',
    run: (call, part) => call.world.vars.clear(part),
  }),
];

/** A Lua number is already a value: its dot is a fraction, and must not be skipped as one in text is. */
const sum = {
  ...text('sum'),
  read(call: Call, index: number) {
    const { c } = call.services.lua;
    const isFloat = c._lua_type(call.L, index) === TYPE.number && !c._lua_isinteger(call.L, index);
    return isFloat ? c._lua_tonumberx(call.L, index, 0) : text().read(call, index);
  },
};

const withConstants = ({ world }: Call, given: string): string =>
  plain(given).replace(/\b[a-z]\w*/gi, (name) => {
    const value = numberOf(world.library.get('defnames', name.toLowerCase()));
    return value === undefined ? name : `(${value})`;
  });

export const STORAGE: Family = {
  title: 'Sums and text',
  functions: [
    luaFunction({
      name: 'EVAL',
      params: [sum],
      returns: 'integer',
      help: 'Works out a sum in 64-bit integers with ordinary precedence. A leading 0 means hex, `@` is power and `^` is xor. It knows the numbers in `defnames`.',
      run: (call, given) =>
        integerValue(
          evaluate(
            typeof given === 'number' ? given.toFixed(6).replace(/\.\d+$/, '') : withConstants(call, given),
            INTEGERS,
          ),
        ),
    }),
    luaFunction({
      name: 'FLOATVAL',
      params: [sum],
      returns: 'number',
      help: 'As `EVAL`, in decimals.',
      run: (call, given) =>
        floatValue(typeof given === 'number' ? given : evaluate(withConstants(call, given), DECIMALS)),
    }),
    luaFunction({
      name: 'plain',
      params: [text()],
      returns: 'string',
      help: 'Turns the `@` and `$` that a player typed into the ordinary characters, for comparing. Showing the result would let them act as codes.',
      run: (_, given) => plain(given),
    }),
    luaFunction({
      name: 'literal',
      params: [text()],
      returns: 'string',
      help: 'Marks each `@` and `$` to be shown as it is, like those that a player types.',
      run: (_, given) => literal(given),
    }),
  ],
};
