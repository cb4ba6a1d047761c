import { characters, shownCharacters } from '../../../text/characters.js';
import { capitalise } from '../../../text/colour.js';
import { plain } from '../../../text/literal.js';
import { FORMAT_LIMITS } from '../../../text/sprintf.js';
import { Refusal } from '../../../world/refusal.js';
import { type Family, type LuaFunction, luaFunction } from '../declare.js';
import { integer, number, optional, type Param, WRONG } from '../params.js';
import { SPRINTF } from './format.js';
import { affordText, paidText, wholeAt } from './params.js';
import { writtenInLua } from './written-in-lua.js';

/** A number as text, with every digit of a 64-bit integer. */
const numeral: Param<string> = {
  ...number('number'),
  read(call, index) {
    const value = number('number').read(call, index);
    return value === WRONG ? WRONG : String(wholeAt(call, index) ?? Number(value.toPrecision(14)));
  },
};

function rewriting(name: string, help: string, rewrite: (text: string) => string): LuaFunction {
  return luaFunction({ name, params: [paidText()], returns: 'string', help, run: (_, text) => rewrite(text) });
}

const titlecase = (text: string): string => text.replace(/\S+/g, capitalise);

export const STRINGS: Family = {
  title: 'Formatting text',
  functions: [
    SPRINTF,
    luaFunction({
      name: 'startswith',
      params: [paidText(), paidText('start')],
      returns: 'boolean',
      help: 'Whether the text begins with `start`. Case matters.',
      run: (_, text, start) => plain(text).startsWith(plain(start)),
    }),
    luaFunction({
      name: 'endswith',
      params: [paidText(), paidText('ending')],
      returns: 'boolean',
      help: 'Whether the text ends with `ending`. Case matters.',
      run: (_, text, ending) => plain(text).endsWith(plain(ending)),
    }),
    rewriting('capitalize', 'The text with a capital first letter.', capitalise),
    rewriting('titlecase', 'The text with a capital at the start of each word.', titlecase),
    rewriting('camelcase', 'The words run together, as in "oldStoneBridge".', (text) =>
      titlecase(text)
        .replace(/\s+/g, '')
        .replace(/^./u, (first) => first.toLowerCase()),
    ),
    rewriting('strip', 'The text without white space at either end.', (text) => text.trim()),
    rewriting('reverse', 'The text backwards. Accented characters and colour codes stay whole.', (text) =>
      characters(text).reverse().join(''),
    ),
    writtenInLua({
      name: 'strrepeat',
      params: [paidText(), integer('count')],
      returns: 'string',
      help: "The text `count` times over. It is Hercules' `repeat`.",
      lua: 'return text:rep(count)',
    }),
    luaFunction({
      name: 'zfill',
      params: [paidText(), optional(integer('width', 0, FORMAT_LIMITS.width)), optional(paidText('padding'))],
      returns: 'string',
      help: 'Puts `padding` ("0") before the text until it is `width` (8) characters wide.',
      run(call, text, width = 8, padding = '0') {
        const filler = shownCharacters(padding);
        if (!filler.length) throw new Refusal('padding must have a character to show');
        const length = Math.max(0, width - shownCharacters(text).length);
        affordText(call, Math.ceil(length / filler.length) * padding.length);
        return Array.from({ length }, (_, index) => filler[index % filler.length]).join('') + text;
      },
    }),
    luaFunction({
      name: 'format_number',
      params: [numeral, optional(paidText('separator'))],
      returns: 'string',
      help: 'The number with `separator` (",") between its thousands.',
      run(call, written, separator = ',') {
        const result = written.replace(/\d+/, (whole) => whole.split(/(?=(?:\d{3})+$)/).join(separator));
        affordText(call, result.length);
        return result;
      },
    }),
  ],
};
