import type { Family, LuaFunction } from '../declare.js';
import { integer, optional, toggle } from '../params.js';
import { anything, callback, table } from './params.js';
import { writtenInLua } from './written-in-lua.js';

const array = table('array');
const needle = anything('needle');
const neq = optional(toggle('neq'));
const OR_NOT = 'With `neq`, it looks for entries that differ from `needle`.';
const MATCHES = '(array[index] == needle) == not neq';

const SEARCHES: LuaFunction[] = [
  writtenInLua({
    name: 'array_find',
    params: [array, needle, neq],
    returns: 'integer?',
    help: `The position of the first \`needle\`, from 1, or \`nil\`. ${OR_NOT}`,
    lua: `for index = 1, #array do if ${MATCHES} then return index end end return nil`,
  }),
  writtenInLua({
    name: 'array_rfind',
    params: [array, needle, neq],
    returns: 'integer?',
    help: `The position of the last \`needle\`, or \`nil\`. ${OR_NOT}`,
    lua: `for index = #array, 1, -1 do if ${MATCHES} then return index end end return nil`,
  }),
  writtenInLua({
    name: 'array_exists',
    params: [array, needle, neq],
    returns: 'boolean',
    help: `Whether the array holds \`needle\`. ${OR_NOT}`,
    lua: 'return array_find(array, needle, neq) ~= nil',
  }),
  writtenInLua({
    name: 'array_count',
    params: [array, needle, neq],
    returns: 'integer',
    help: `How many entries are \`needle\`. ${OR_NOT}`,
    lua: `
      local count = 0
      for index = 1, #array do if ${MATCHES} then count = count + 1 end end
      return count`,
  }),
  writtenInLua({
    name: 'array_entries',
    params: [array],
    returns: 'integer',
    help: 'How many entries are not empty: `nil`, `false`, 0 and `""` are left out.',
    lua: `
      local count = 0
      for index, each in pairs(array) do
        if math.type(index) == 'integer' and index > 0 and each and each ~= 0 and each ~= '' then count = count + 1 end
      end
      return count`,
  }),
  writtenInLua({
    name: 'array_diff',
    params: [table('base'), table('other'), table('result')],
    variadic: true,
    returns: 'integer',
    help: 'Compares `base` with one or more other arrays. The last argument is emptied and filled with the entries of `base` that at least one of them lacks. Returns how many.',
    lua: `
      local others, missing = table.pack(other, result, ...), {}
      for position = 3, others.n do
        local given = type(others[position])
        if given ~= 'table' then fail('argument ' .. position + 1 .. ' must be table, not ' .. given) end
      end
      result = others[others.n]
      local lacked = {}
      for position = 1, others.n - 1 do
        local list, held = others[position], {}
        for index = 1, #list do
          local each = list[index]
          if each ~= nil and each == each then held[each] = true end
        end
        for index = 1, #base do lacked[index] = lacked[index] or not held[base[index]] end
      end
      for index = 1, #base do if lacked[index] then missing[#missing + 1] = base[index] end end
      for index = 1, math.max(#missing, #result) do result[index] = missing[index] end
      return #missing`,
  }),
];

const ADDITIONS: LuaFunction[] = [
  writtenInLua({
    name: 'array_push',
    params: [array, anything()],
    returns: 'integer',
    help: 'Adds an entry at the end, and returns the new size.',
    lua: 'array[#array + 1] = value return #array',
  }),
  writtenInLua({
    name: 'array_unshift',
    params: [array, anything()],
    returns: 'integer',
    help: 'Adds an entry at the start, and returns the new size.',
    lua: 'table.insert(array, 1, value) return #array',
  }),
  writtenInLua({
    name: 'array_pad',
    params: [array, integer('size'), anything()],
    returns: 'integer',
    help: 'Adds `value` at the end until the array has `size` entries; at the start, if `size` is negative. Returns how many it added.',
    lua: `
      local old = #array
      local added = math.max(0, math.abs(size) - old)
      for index = old + 1, old + added do array[index] = value end
      if size < 0 and added > 0 then
        table.move(array, 1, old, added + 1)
        for index = 1, math.min(old, added) do array[index] = value end
      end
      return added`,
  }),
  writtenInLua({
    name: 'array_replace',
    params: [array, needle, anything('replacement'), neq],
    returns: 'integer',
    help: `Replaces every \`needle\`, and returns how many there were. ${OR_NOT}`,
    lua: `
      local count = 0
      for index = 1, #array do if ${MATCHES} then array[index], count = replacement, count + 1 end end
      return count`,
  }),
];

const REMOVALS: LuaFunction[] = [
  writtenInLua({
    name: 'array_pop',
    params: [array],
    returns: 'any',
    help: 'Removes the last entry and returns it; `nil` if there is none.',
    lua: 'if #array == 0 then return nil end return table.remove(array)',
  }),
  writtenInLua({
    name: 'array_shift',
    params: [array],
    returns: 'any',
    help: 'Removes the first entry and returns it; `nil` if there is none.',
    lua: 'return table.remove(array, 1)',
  }),
  writtenInLua({
    name: 'array_filter',
    params: [array, callback('keep')],
    returns: 'integer',
    help: 'Removes the entries for which `keep(entry)` gives `false` or `nil`, and returns how many. The function may wait. If it fails, nothing is removed.',
    lua: `
      local unwanted, kept = {}, 0
      for index = 1, #array do unwanted[index] = not keep(array[index]) end
      local size = #array
      for index = 1, size do
        if not unwanted[index] then kept = kept + 1 array[kept] = array[index] end
      end
      for index = size, kept + 1, -1 do array[index] = nil end
      return size - kept`,
  }),
  writtenInLua({
    name: 'array_remove',
    params: [array, needle, neq],
    returns: 'integer',
    help: `Removes every \`needle\`, and returns how many there were. ${OR_NOT}`,
    lua: 'return array_filter(array, function(each) return (each ~= needle) == not neq end)',
  }),
  writtenInLua({
    name: 'array_unique',
    params: [array, optional(integer('threshold', 1))],
    returns: 'integer',
    help: 'Keeps the first `threshold` (1) of each value, and returns how many entries it removed.',
    lua: `
      local seen = {}
      return array_filter(array, function(each)
        if each == nil or each ~= each then return each end
        seen[each] = (seen[each] or 0) + 1
        return seen[each] <= (threshold or 1)
      end)`,
  }),
];

const ORDERINGS: LuaFunction[] = [
  writtenInLua({
    name: 'array_reverse',
    params: [array],
    returns: 'boolean',
    help: 'Reverses the array, and returns `true`.',
    lua: `
      local beyond = #array + 1
      for index = 1, #array // 2 do array[index], array[beyond - index] = array[beyond - index], array[index] end
      return true`,
  }),
  ...Object.entries({ array_sort: 'rising', array_rsort: 'falling' }).map(([name, order]) =>
    writtenInLua({
      name,
      params: [array],
      returns: 'boolean',
      help: `Puts an array of numbers, or one of text, in ${order} order, and returns \`true\`.`,
      lua: `
        local wanted = type(array[1]) == 'string' and 'string' or 'number'
        for index = 1, #array do
          local each = array[index]
          if type(each) ~= wanted or each ~= each then
            fail(('entry %d must be a %s, not %s'):format(index, wanted, each ~= each and 'nan' or type(each)))
          end
        end
        table.sort(array, function(a, b) return a ${order === 'rising' ? '<' : '>'} b end)
        return true`,
    }),
  ),
];

/** `step` is Lua that works `each`, the entry at `index`, into `total`. */
function arithmetic(name: string, help: string, ifEmpty: number, step: string): LuaFunction {
  return writtenInLua({
    name,
    params: [array],
    returns: 'number',
    help: `${help} An empty array gives ${ifEmpty}.`,
    lua: `
      local total = ${ifEmpty}
      for index = 1, #array do
        local each = tonumber(array[index]) or fail(('entry %d must be a number, not %s'):format(index, type(array[index])))
        if index == 1 then total = each else ${step} end
      end
      return total`,
  });
}

const ARITHMETIC: LuaFunction[] = [
  arithmetic('array_sum', 'All the entries added up.', 0, 'total = total + each'),
  arithmetic('array_difference', 'The first entry less each of the others.', 0, 'total = total - each'),
  arithmetic('array_product', 'All the entries multiplied.', 1, 'total = total * each'),
  arithmetic(
    'array_quotient',
    'The first entry divided by each of the others. Dividing two whole numbers cuts the fraction off.',
    0,
    `if each == 0 then fail(('entry %d is 0, and cannot be divided by'):format(index)) end
    local isWhole = total % 1 == 0 and each % 1 == 0
    total = isWhole and (total - math.fmod(total, each)) // each or total / each`,
  ),
];

export const ARRAYS: Family = {
  title: 'Arrays',
  functions: [...SEARCHES, ...ADDITIONS, ...REMOVALS, ...ORDERINGS, ...ARITHMETIC],
};
