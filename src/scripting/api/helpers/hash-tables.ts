import { numberOf, TAG_LIMITS } from '../../../world/tags.js';
import { type Family, type LuaFunction, luaFunction } from '../declare.js';
import { integer, optional, storable } from '../params.js';
import { HASH_LIMITS, HashStore } from './hash-store.js';
import { afford, anything, paidText, table } from './params.js';
import { writtenInLua } from './written-in-lua.js';

const INSTRUCTIONS_PER_LISTED_KEY = 20;

const id = integer('id');
const key = paidText('key');
const iterator = table('iterator');
const { prog, world, entrySize, idleMinutes } = HASH_LIMITS;

const TABLES: LuaFunction[] = [
  luaFunction({
    name: 'htnew',
    params: [],
    returns: 'integer',
    help: [
      'Makes a hash table and returns its id, which any prog can use until `htdelete` or a restart.',
      `One prog can have made ${prog.tables} that hold ${prog.size} characters, with ${entrySize} counted for each entry.`,
      `The world can have ${world.tables} that hold ${world.size}; past that, tables unused for ${idleMinutes} minutes are deleted, the worst leak first.`,
    ].join(' '),
    run: (call) => HashStore.of(call.world).create(call.run.root.prog),
  }),
  luaFunction({
    name: 'htput',
    params: [id, key, storable()],
    help: `Stores whatever a TAG can hold; \`nil\`, 0 and \`""\` delete. Keys have up to ${TAG_LIMITS.keyLength} characters, and their case matters.`,
    run: (call, id, key, value) =>
      HashStore.of(call.world).put(id, key, value === '' || numberOf(value) === 0 ? undefined : value),
  }),
  luaFunction({
    name: 'htget',
    params: [id, key, optional(anything('default'))],
    returns: 'any',
    help: 'The value under a key, or else `default`, or else 0.',
    run: (call, id, key, fallback) => HashStore.of(call.world).entries(id).get(key) ?? fallback ?? 0,
  }),
  luaFunction({
    name: 'htsize',
    params: [id],
    returns: 'integer',
    help: 'How many keys a hash table has.',
    run: (call, id) => HashStore.of(call.world).entries(id).size,
  }),
  luaFunction({
    name: 'htclear',
    params: [id],
    help: 'Empties a hash table.',
    run: (call, id) => HashStore.of(call.world).clear(id),
  }),
  luaFunction({
    name: 'htexists',
    params: [optional(id)],
    returns: 'boolean',
    help: 'Whether there is a hash table with this id. `nil` gives `false`, so an unset variable can be tested.',
    run: (call, id) => id !== undefined && HashStore.of(call.world).has(id),
  }),
  luaFunction({
    name: 'htdelete',
    params: [id],
    help: 'Frees a hash table.',
    run: (call, id) => HashStore.of(call.world).delete(id),
  }),
];

/** `position` is Lua for where the iterator goes; `at` is where it is. */
function step(name: string, which: string, position: string): LuaFunction {
  return writtenInLua({
    name,
    params: [iterator],
    returns: 'string',
    help: `Moves an iterator to its ${which} key and returns that, or \`""\` if there is none.`,
    lua: `
      local at = iterator.at or 0
      iterator.at = math.max(0, math.min(${position}, #iterator + 1))
      return iterator[iterator.at] or ''`,
  });
}

/** An iterator is the run's own Lua table, so none can leak. */
const ITERATORS: LuaFunction[] = [
  luaFunction({
    name: 'htiterator',
    params: [id],
    returns: 'string[]',
    help: 'The keys that a hash table has now, oldest first. Walk them with `ipairs`, or with `htinextkey` and its kin.',
    run(call, id) {
      const entries = HashStore.of(call.world).entries(id);
      afford(call, entries.size * INSTRUCTIONS_PER_LISTED_KEY, 'is a hash table too large?');
      return [...entries.keys()];
    },
  }),
  step('htifirstkey', 'first', '1'),
  step('htilastkey', 'last', '#iterator'),
  step('htinextkey', 'next', 'at + 1'),
  step('htiprevkey', 'previous', 'at - 1'),
  writtenInLua({
    name: 'hticheck',
    params: [iterator],
    returns: 'boolean',
    help: 'Whether an iterator is on a key.',
    lua: 'return iterator[iterator.at] ~= nil',
  }),
  writtenInLua({
    name: 'htidelete',
    params: [iterator],
    help: 'Empties an iterator. One that is simply dropped is freed too.',
    lua: 'for index = #iterator, 1, -1 do iterator[index] = nil end',
  }),
];

export const HASH_TABLES: Family = { title: 'Hash tables', functions: [...TABLES, ...ITERATORS] };
