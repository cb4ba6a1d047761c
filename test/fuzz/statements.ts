/** Lua statements made from the catalogue, so that whatever is declared there is tried. */
import fc from 'fast-check';
import { CONTEXT, FAMILIES, HANDLE_TYPES } from '../../src/scripting/api/catalogue.js';
import { anyValue, furtherValues, HANDLES, valueFor } from './lua-values.js';
import { one } from './runs.js';

function argumentsFor({ params, variadic }) {
  const more = variadic ? furtherValues : one([]);
  const typed = fc.tuple(fc.tuple(...params.map(valueFor)), more).map((lists) => lists.flat());
  const oneWrong = fc.tuple(typed, fc.nat(params.length), anyValue).map(([all, at, any]) => all.toSpliced(at, 1, any));
  return fc.oneof({ arbitrary: typed, weight: 4 }, oneWrong, fc.array(anyValue, { maxLength: params.length + 1 }));
}

const callOf = (declared, prefix = one('')) =>
  fc.tuple(prefix, argumentsFor(declared)).map(([start, args]) => `local _ = ${start}${declared.name}(${args})`);

const usesOf = (name, { type, set }, prefix = one('')) => [
  prefix.map((start) => `local _ = tostring(${start}${name})`),
  fc
    .tuple(prefix, set ? fc.oneof({ arbitrary: valueFor({ name, type }), weight: 3 }, anyValue) : anyValue)
    .map(([start, value]) => `${start}${name} = ${value}`),
];

function statementsOf({ name, properties, methods = [], functions = [] }) {
  const via = (mark) => HANDLES[name].map((handle) => handle + mark);
  return [
    ...Object.entries(properties).flatMap(([field, property]) => usesOf(field, property, via('.'))),
    ...methods.map((method) => callOf({ ...method, params: method.params.slice(1) }, via(':'))),
    ...functions.map((each) => callOf(each, via('.'))),
  ];
}

const storeUses = (store) => [
  fc.tuple(anyValue, anyValue).map(([key, value]) => `${store}[${key}] = ${value}`),
  anyValue.map((value) => `${store}.x = ${value} for _ in pairs(${store}) do end`),
];

/** One for each function, method, and reading or writing of a property, by family. */
export const STATEMENTS = [
  ...FAMILIES.map(({ functions }) => functions.map((each) => callOf(each))),
  ...HANDLE_TYPES.map(statementsOf),
  Object.entries(CONTEXT).flatMap(([name, global]) =>
    global.type === 'SCOPE' ? storeUses(name) : usesOf(name, global),
  ),
].filter((group) => group.length);

const WRITES = HANDLE_TYPES.flatMap(({ name, properties }) =>
  Object.entries(properties).flatMap(([field, { type, set }]) =>
    set ? fc.tuple(HANDLES[name], valueFor({ name: field, type })).map(([x, value]) => `${x}.${field} = ${value}`) : [],
  ),
);
const ACTS = FAMILIES.flatMap(({ functions }) => functions.filter(({ acts }) => acts).map((each) => callOf(each)));

/** One that changes the world, if it works. */
export const deed = fc.oneof(...WRITES, ...ACTS);
