import { HANDLE_TYPES, type HandleType } from '../../scripting/api/catalogue.js';
import { type Callable, CONTEXT_FIELDS, explain, fieldsOf, GLOBAL_GROUPS, membersOf } from './lua-api.js';

const RESERVED = new Set(
  'and break do else elseif end false for function goto if in local nil not or repeat return then true until while'.split(
    ' ',
  ),
);

const PREAMBLE = `---@meta
-- What progs can use, for the Lua Language Server. \`mudlark init --editor\` writes this file afresh.

---A store, read and written like a table. Its keys ignore case.
---@class SCOPE
---@field [string|number] any

-- For the habits of Lua 5.1.
unpack, math.mod = table.unpack, math.fmod
---@type fun(list: table): integer
table.getn = nil
---@type fun(base: number, exponent: number): number
math.pow = nil`;

const comment = (text: string): string => text.replace(/^/gm, '---');

function identifier(name: string): string {
  const word = name.replace(/\W/g, '_');
  return RESERVED.has(word) || /^\d/.test(word) ? `_${word}` : word;
}

/** A number will do for text. Fixed words are listed so that they are offered, but other spellings work too. */
function typeOf({ type, words = [], refers }: Callable['params'][number]): string {
  const takesNumber = type === 'string' && !words.length && !refers;
  return [...words.map((word) => JSON.stringify(word)), type, ...(takesNumber ? ['number'] : [])].join('|');
}

function defineFunction(callable: Callable, owner = ''): string {
  const { declared, params, isMethod } = callable;
  const names = [...params.map(({ name }) => identifier(name)), ...(declared.variadic ? ['...'] : [])];
  return [
    comment(explain(callable)),
    ...params.map((param, index) => `---@param ${names[index]}${param.optional ? '?' : ''} ${typeOf(param)}`),
    ...(declared.variadic ? ['---@param ... any'] : []),
    ...(declared.returns ? [`---@return ${declared.returns}`] : []),
    `function ${owner && owner + (isMethod ? ':' : '.')}${declared.name}(${names.join(', ')}) end`,
  ].join('\n');
}

function defineClass(type: HandleType): string {
  const members = membersOf(type).map((member) => `\n${defineFunction(member, type.name)}`);
  return [
    'do',
    comment(type.help),
    `---@class ${type.name}${type.parent ? `: ${type.parent.name}` : ''}`,
    ...fieldsOf(type).map(({ name, type, help }) => `---@field ${name} ${type} # ${help.replaceAll('\n', ' ')}`),
    `local ${type.name} = {}`,
    ...members,
    'end',
  ].join('\n');
}

export function luaDefinitions(): string {
  const blocks = [
    PREAMBLE,
    ...HANDLE_TYPES.map(defineClass),
    ...CONTEXT_FIELDS.map(({ name, type, help }) => `${comment(help)}\n---@type ${type}\n${name} = nil`),
    ...GLOBAL_GROUPS.flatMap(({ callables, constants }) => [
      ...callables.map((callable) => defineFunction(callable)),
      ...constants.map(({ name, value, help }) => `${comment(help)}\n${name} = ${JSON.stringify(value)}`),
    ]),
  ];
  return `${blocks.join('\n\n')}\n`;
}
