import { plain } from '../../text/literal.js';
import { hint } from '../../text/suggest.js';
import { Character } from '../../world/character.js';
import { Entity } from '../../world/entity.js';
import { Item, type ItemTemplate } from '../../world/item.js';
import type { MobTemplate } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import { Room } from '../../world/room.js';
import type { TagValue } from '../../world/tags.js';
import type { Call } from '../call.js';
import { TYPE } from '../lua/native.js';
import type { Prog } from '../progs.js';

/** The argument is not of this type. */
export const WRONG = Symbol('wrong');

export interface Param<T> {
  name: string;
  /** As the Lua Language Server writes types. */
  type: string;
  optional?: boolean;
  /** Text given here is a key of this kind. With `orName`, only text that looks like a key is. */
  refers?: readonly ('room' | 'mob' | 'object' | 'prog' | 'zone' | 'goal' | 'event' | 'spawn' | 'package')[];
  orName?: boolean;
  /** Texts, in lower case, that it takes in place of a key. */
  special?: readonly string[];
  /** The only texts that it accepts. */
  words?: readonly string[];
  read(call: Call, index: number): T | typeof WRONG;
}

const typeAt = (call: Call, index: number): number => call.services.lua.c._lua_type(call.L, index);

export function readParam<T>(param: Param<T>, call: Call, index: number): T {
  const value = param.read(call, index);
  if (value !== WRONG) return value;
  const { lua, values } = call.services;
  const given = values.entityAt(call.L, index)?.label ?? lua.typeName(call.L, index);
  throw new Refusal(`${param.name} must be ${param.type.replaceAll('|', ' or ')}, not ${given}`);
}

export function optional<T>(param: Param<T>): Param<T | undefined> {
  return {
    ...param,
    optional: true,
    read: (call, index) => (typeAt(call, index) <= TYPE.nil ? undefined : param.read(call, index)),
  };
}

export function either<A, B>(first: Param<A>, second: Param<B>): Param<A | B> {
  return {
    ...second,
    ...first,
    type: `${first.type}|${second.type}`,
    read(call, index) {
      const value = first.read(call, index);
      return value === WRONG ? second.read(call, index) : value;
    },
  };
}

function derived<A, B>(
  from: Param<A>,
  convert: (value: A, call: Call) => B | typeof WRONG,
  more: Partial<Param<B>> = {},
): Param<B> {
  const read = (call: Call, index: number): B | typeof WRONG => {
    const value = from.read(call, index);
    return value === WRONG ? WRONG : convert(value, call);
  };
  return { ...from, ...more, read };
}

export const text = (name = 'text'): Param<string> => ({
  name,
  type: 'string',
  read(call, index) {
    const type = typeAt(call, index);
    return type === TYPE.string || type === TYPE.number ? call.services.lua.string(call.L, index) : WRONG;
  },
});

/** Text that holds a number will do, as in Lua's own functions. */
export const number = (name: string): Param<number> => ({
  name,
  type: 'number',
  read(call, index) {
    const { lua } = call.services;
    const value = lua.c._lua_tonumberx(call.L, index, lua.out);
    if (!lua.word(lua.out)) return WRONG;
    if (!Number.isFinite(value)) throw new Refusal(`${name} must be a finite number`);
    return value;
  },
});

export const integer = (
  name: string,
  least = -Number.MAX_SAFE_INTEGER,
  most = Number.MAX_SAFE_INTEGER,
): Param<number> =>
  derived(
    number(name),
    (value) => {
      if (!Number.isInteger(value)) throw new Refusal(`${name} must be a whole number, not ${value}`);
      if (value < least || value > most) throw new Refusal(`${name} must be from ${least} to ${most}, not ${value}`);
      return value;
    },
    { type: 'integer' },
  );

/** `true`, 1 and `"on"`, or `false`, 0 and `"off"`. */
export const toggle = (name = 'on'): Param<boolean> => ({
  name,
  type: 'boolean|0|1|"on"|"off"',
  read(call, index) {
    const given = call.services.values.storableAt(call.L, index);
    const value = typeof given === 'string' ? given.toLowerCase() : given;
    if (value === true || value === 1 || value === 'on') return true;
    return value === false || value === 0 || value === 'off' ? false : WRONG;
  },
});

export const word = <const W extends string>(name: string, words: readonly W[]): Param<W> =>
  derived(
    text(name),
    (given) => {
      const found = words.find(
        (each) => each === given.toLowerCase().replaceAll(/[ _]/g, '-') || each === given.toLowerCase(),
      );
      if (!found)
        throw new Refusal(`unknown ${name} "${given}"${hint(given, words) || `; use one of: ${words.join(', ')}`}`);
      return found;
    },
    { words },
  );

export const storable = (name = 'value'): Param<TagValue | undefined> => ({
  name,
  type: 'any',
  read: (call, index) => call.services.values.storableAt(call.L, index),
});

function handle<T extends Entity>(name: string, type: string, accepts: (entity: Entity) => entity is T): Param<T> {
  return {
    name,
    type,
    read(call, index) {
      const entity = call.services.values.entityAt(call.L, index);
      return entity && accepts(entity) ? entity : WRONG;
    },
  };
}

export const entity = (name = 'x'): Param<Entity> =>
  handle(name, 'ENTITY', (each): each is Entity => each instanceof Entity);
export const character = (name = 'ch'): Param<Character> => handle(name, 'CH', (each) => each instanceof Character);
export const player = (name = 'ch'): Param<Player> =>
  derived(character(name), (ch) => {
    if (!(ch instanceof Player)) throw new Refusal(`${name} must be a player, not ${ch.label}`);
    return ch;
  });
export const item = (name = 'obj'): Param<Item> => handle(name, 'OBJ', (each) => each instanceof Item);
export const roomHandle = (name = 'room'): Param<Room> => handle(name, 'ROOM', (each) => each instanceof Room);

/** A key that need not exist, in lower case. */
export const key = (kind: 'room' | 'mob' | 'object', name = 'key'): Param<string> =>
  derived(text(name), (given) => plain(given).toLowerCase(), { refers: [kind] });

/** A key, or keywords. */
export const keyOrName = (kinds: Param<string>['refers'], name: string): Param<string> =>
  derived(text(name), (given) => given.toLowerCase(), { refers: kinds, orName: true });

function lookUp<T>(kind: string, known: ReadonlyMap<string, T>, wanted: string): T {
  const found = known.get(wanted);
  if (!found || (found as { defined?: boolean }).defined === false)
    throw new Refusal(`there is no ${kind} "${wanted}"${hint(wanted, known.keys())}`);
  return found;
}

export const room = (name = 'room'): Param<Room> =>
  either(
    roomHandle(name),
    derived(key('room', name), (wanted, call) => {
      const found = call.roomWithKey(wanted);
      if (found) return found;
      lookUp('room', call.world.rooms, wanted);
      throw new Refusal(`room "${wanted}" exists only in copies of an instance, and none is current`);
    }),
  );
export const mobTemplate = (name = 'key'): Param<MobTemplate> =>
  derived(key('mob', name), (wanted, call) => lookUp('mob', call.world.mobTemplates, wanted));
export const itemTemplate = (name = 'key'): Param<ItemTemplate> =>
  derived(key('object', name), (wanted, call) => lookUp('object', call.world.itemTemplates, wanted));
export const prog = (name = 'prog'): Param<Prog> =>
  derived(text(name), (id, call) => call.services.progs.require(id), { refers: ['prog'] });

/** A handle, a name, a mob key or `"all"`. */
export const who = (name = 'who'): Param<Character | string> => either(character(name), keyOrName(['mob'], name));

/** A sum of `LP_` options; none is 0. */
export const options: Param<number> = derived(optional(integer('options', 0)), (value) => value ?? 0);

const LONGEST_FIELD = 4096;

/** Text that an entity keeps. */
export const shortText = (name = 'text'): Param<string> =>
  derived(text(name), (given) => {
    if (given.length > LONGEST_FIELD) throw new Refusal(`${name} is past the limit of ${LONGEST_FIELD} characters`);
    return given;
  });
