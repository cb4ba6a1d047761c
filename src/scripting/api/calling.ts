import type { Entity } from '../../world/entity.js';
import { Item } from '../../world/item.js';
import { Mob } from '../../world/mob.js';
import { Room } from '../../world/room.js';
import type { TagValue } from '../../world/tags.js';
import type { Call } from '../call.js';
import { TYPE } from '../lua/native.js';
import type { Prog } from '../progs.js';
import type { Frame } from '../run.js';
import { type Family, type LuaFunction, luaFunction } from './declare.js';
import { character, entity, item, optional, prog, room } from './params.js';

function calledFrame({ frame }: Call, called: Prog, changes: Partial<Frame>): Frame {
  return { ...frame, prog: called, parent: frame, depth: frame.depth + 1, locals: {}, ...changes };
}

/** Sphere's view of the arguments from stack position `from` on: as text, as numbers, and the first handle. */
function sphereArguments(call: Call, from: number): Pick<Frame, 'text' | 'numbers' | 'other'> {
  const { lua, values } = call.services;
  const [words, numbers]: [string[], TagValue[]] = [[], []];
  let other: Entity | undefined;
  for (let index = from; index <= Math.min(lua.c._lua_gettop(call.L), from + 31); index++) {
    const type = lua.c._lua_type(call.L, index);
    if (type === TYPE.userdata) other ??= call.world.entities.get(values.handleAt(call.L, index)?.gid ?? 0);
    if (type === TYPE.number) numbers.push(values.storableAt(call.L, index) ?? 0);
    if (type !== TYPE.number && type !== TYPE.string) continue;
    words.push(lua.string(call.L, index));
    const leading = type === TYPE.string ? /^\s*(?:-?\d{1,15}(?:[\s,]+|$)){1,3}/.exec(words.at(-1) ?? '') : undefined;
    numbers.push(...(leading?.[0].match(/-?\d+/g) ?? []).map(Number));
  }
  return { text: words.join(' '), numbers, other };
}

export const RUN_METHOD: LuaFunction = luaFunction({
  name: 'run',
  params: [entity(), prog()],
  variadic: true,
  callsProg: true,
  returns: 'any',
  help: 'Calls a prog with this as its default object (and as `self`, `obj` or `room`, if it is a mob, an object or a room). The arguments arrive as `...`, and in `ARGS`, `ARGN1` to `ARGN3` and `ARGO`.',
  run(call, subject, called) {
    const { self, obj, room: place } = call.frame;
    return calledFrame(call, called, {
      subject,
      self: subject instanceof Mob ? subject : self,
      obj: subject instanceof Item ? subject : obj,
      room: subject instanceof Room ? subject : place,
      ...sphereArguments(call, 3),
    });
  },
});

export const CALLING: Family = {
  title: 'Calling progs',
  functions: [
    luaFunction({
      name: 'call',
      params: [prog(), optional(character()), optional(room()), optional(item()), optional(character('self'))],
      callsProg: true,
      returns: 'any',
      help: 'Calls a prog with empty `LOCAL`s and returns its results. Whatever is given replaces that part of the context.',
      run(call, called, ch, place, obj, self) {
        const { frame } = call;
        return calledFrame(call, called, {
          ch: ch ?? frame.ch,
          room: place ?? frame.room,
          obj: obj ?? frame.obj,
          self: self ?? frame.self,
          subject: self ?? frame.subject,
        });
      },
    }),
    luaFunction({
      name: 'CALL',
      params: [prog()],
      variadic: true,
      callsProg: true,
      returns: 'any',
      help: "Calls a prog that shares the caller's `LOCAL`s and `FLOAT`s. Arguments arrive as for `run`; with none it sees the caller's.",
      run(call, called) {
        const hasArguments = call.services.lua.c._lua_gettop(call.L) > 1;
        return calledFrame(call, called, {
          locals: call.frame.locals,
          ...(hasArguments ? sphereArguments(call, 2) : {}),
        });
      },
    }),
  ],
};
