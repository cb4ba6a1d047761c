import { characters } from '../../../text/characters.js';
import { Argument } from '../../values.js';
import { type Family, luaFunction } from '../declare.js';
import { optional, toggle } from '../params.js';
import { anything, paidText, table } from './params.js';
import { writtenInLua } from './written-in-lua.js';

const HEAVIEST = 2 ** 31 - 1;

export const CHANCE: Family = {
  title: 'Random choices',
  functions: [
    luaFunction({
      name: 'any',
      params: [anything()],
      variadic: true,
      returns: 'any',
      help: 'One of its arguments, at random.',
      run: ({ services: { lua }, world, L }) => new Argument(world.random.between(1, lua.c._lua_gettop(L))),
    }),
    writtenInLua({
      name: 'any_of',
      params: [table('array')],
      returns: 'any',
      help: 'One of the entries, at random; `nil` if there is none.',
      lua: 'if #array == 0 then return nil end return array[math.random(#array)]',
    }),
    writtenInLua({
      name: 'relative_array_random',
      params: [table('array'), optional(toggle('recalculate'))],
      returns: 'any',
      help: 'Picks a value by weight from `{0, value, weight, value, weight, ...}`. The weights are added up at every call, so `recalculate` makes no difference.',
      lua: `
        if array[1] ~= 0 or #array < 3 or #array % 2 == 0 then
          fail('the array must be 0 and then pairs of a value and its weight, as in {0, "rain", 1, "sun", 3}')
        end
        local total = 0
        for index = 3, #array, 2 do
          local weight = math.tointeger(array[index])
          if not weight or weight < 1 or weight > ${HEAVIEST} then
            fail(('entry %d is a weight, and must be a whole number from 1 to ${HEAVIEST}'):format(index))
          end
          total = total + weight
        end
        local roll = math.random(total)
        for index = 3, #array, 2 do
          roll = roll - array[index]
          if roll <= 0 then return array[index - 1] end
        end`,
    }),
    writtenInLua({
      name: 'array_shuffle',
      params: [table('array')],
      returns: 'boolean',
      help: 'Puts the array in a random order, and returns `true`.',
      lua: `
        local random = math.random
        for index = #array, 2, -1 do
          local other = random(index)
          array[index], array[other] = array[other], array[index]
        end
        return true`,
    }),
    luaFunction({
      name: 'shuffle',
      params: [paidText()],
      returns: 'string',
      help: 'The characters of the text in a random order.',
      run: ({ world }, text) => world.random.shuffled(characters(text)).join(''),
    }),
  ],
};
