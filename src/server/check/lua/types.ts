import type { Expression, Node } from 'luaparse';
import { CONTEXT, FAMILIES, HANDLE_TYPES, type HandleType } from '../../../scripting/api/catalogue.js';
import type { LuaFunction, Property } from '../../../scripting/api/declare.js';
import { SCOPES } from '../../../scripting/api/scopes.js';
import { accessOf, isCall } from './parse.js';
import type { Script, Value, Variable } from './script.js';
import type { Vm } from './vm.js';

/** What a value may be besides nil, as in `CH`, `OBJ[]`, `string`, `scope TAG` or `library math`. Absent if unknown. */
export type Type = readonly string[] | undefined;
export type Member = Property<unknown> | LuaFunction;

export const FUNCTIONS = new Map(FAMILIES.flatMap(({ functions }) => functions.map((each) => [each.name, each])));

export const VALUES = new Set([
  ...Object.keys(CONTEXT),
  ...FAMILIES.flatMap(({ constants = {} }) => Object.keys(constants)),
]);

export const isBuiltIn = (name: string, vm: Vm): boolean =>
  FUNCTIONS.has(name) || VALUES.has(name) || vm.library.has(name) || name === '_G' || name === '_ENV';

const lineage = (type: HandleType): HandleType[] => (type.parent ? [...lineage(type.parent), type] : [type]);

function ownMembers({ properties, methods = [], functions = [] }: HandleType): [string, Member][] {
  return [
    ...Object.entries(properties),
    ...[...methods, ...functions].map((each): [string, Member] => [each.name, each]),
  ];
}

/** The members of each handle type, its parent's included. */
export const HANDLES = new Map(HANDLE_TYPES.map((type) => [type.name, new Map(lineage(type).flatMap(ownMembers))]));
export const METHODS = new Set(HANDLE_TYPES.flatMap((type) => type.methods ?? []));
const METHODS_BY_NAME = new Map<string, LuaFunction[]>();
for (const method of METHODS) METHODS_BY_NAME.set(method.name, [...(METHODS_BY_NAME.get(method.name) ?? []), method]);

const ENTITY_SCOPES = new Set(SCOPES.filter((scope) => scope.onEntity).map((scope) => scope.name));

/** A parent type stands for any of its children. */
function withChildren(name: string): string[] {
  const children = HANDLE_TYPES.filter((type) => type.parent?.name === name);
  return [name, ...children.flatMap((child) => withChildren(child.name))];
}

/** Reads the first of a declaration's types. `name` is what has it. */
export function declaredType(text: string | undefined, name = ''): Type {
  if (text === 'SCOPE') return [`scope ${name}`];
  const parts = text?.split(',')[0]?.replaceAll(/[?\s]/g, '').split('|');
  const isKnown = (part: string): boolean =>
    HANDLES.has(part.replace('[]', '')) || /^(string|number|integer|boolean)(\[\])?$/.test(part);
  const types = parts?.filter((part) => part !== 'nil');
  return types?.every(isKnown) ? types.flatMap(withChildren) : undefined;
}

function union(types: Type[]): Type {
  return types.includes(undefined) ? undefined : [...new Set(types.flatMap((type) => type ?? []))];
}

function elementOf(list: Type): Type {
  return list?.length
    ? union(list.map((each) => (each.endsWith('[]') ? declaredType(each.slice(0, -2)) : undefined)))
    : undefined;
}

/** What follows `scope` or `library` in a type that can only be one such thing. */
export function soleName(type: Type, sort: 'scope' | 'library'): string | undefined {
  return type?.length === 1 && type[0]?.startsWith(`${sort} `) ? type[0].slice(sort.length + 1) : undefined;
}

export const isHandle = (type: Type): type is string[] => !!type?.length && type.every((each) => HANDLES.has(each));

export function membersNamed(type: readonly string[], name: string): Member[] {
  return [...new Set(type.flatMap((each) => HANDLES.get(each)?.get(name) ?? []))];
}

/** What the rest of the world means for one prog. */
export interface Surroundings {
  vm: Vm;
  /** Whether another prog may assign this global during the same run. */
  isShared(name: string): boolean;
  /** Whether any prog gives a table a field of this name. */
  isField(name: string): boolean;
}

/** Works out what a prog's expressions are. A variable may be anything that it is ever given. */
export class Types {
  readonly #known = new Map<Node | Variable, Type>();

  constructor(
    readonly script: Script,
    private readonly around: Surroundings,
  ) {}

  of(value: Value): Type {
    if (value.type === 'Unknown') return undefined;
    if (value.type === 'Element') return elementOf(this.of(value.list));
    return this.#once(value, () => this.#infer(value));
  }

  /** What a variable was given, if that is all that it can hold. Any other expression is itself. */
  origin(node: Expression): Expression {
    const variable = this.script.variables.get(node);
    const [value] = variable && !variable.isGlobal && variable.values.length === 1 ? variable.values : [];
    return !value || value.type === 'Unknown' || value.type === 'Element' ? node : value;
  }

  /** The name of a global that no prog has given a meaning of its own. */
  builtInName(node: Node): string | undefined {
    const variable = this.script.variables.get(node);
    return variable?.isGlobal && !variable.values.length && !this.around.isShared(variable.name)
      ? variable.name
      : undefined;
  }

  /** The declaration of what is being called. */
  callee(called: Expression): LuaFunction | undefined {
    const node = this.origin(called);
    const { base, name } = accessOf(node) ?? {};
    if (!base || name === undefined) return FUNCTIONS.get(this.builtInName(node) ?? '');
    const holder = this.of(base);
    const [member, rival] = holder ? membersNamed(holder, name) : this.#methodsOfAnyHandle(name);
    return member && !rival && 'params' in member ? member : undefined;
  }

  /** In `who:run(...)` the method can only be ours, unless strings or some prog's tables have one by that name. */
  #methodsOfAnyHandle(name: string): Member[] {
    const { vm, isField } = this.around;
    return isField(name) || vm.library.get('string')?.includes(name) ? [] : (METHODS_BY_NAME.get(name) ?? []);
  }

  #once(key: Node | Variable, infer: () => Type): Type {
    if (!this.#known.has(key)) {
      // What depends on itself meets this entry, and is unknown.
      this.#known.set(key, undefined);
      this.#known.set(key, infer());
    }
    return this.#known.get(key);
  }

  #ofVariable({ name, isGlobal, values }: Variable): Type {
    const given = values.map((value) => this.of(value));
    if (!isGlobal) return union(given);
    if (this.around.isShared(name)) return undefined;
    if (Object.hasOwn(CONTEXT, name)) return union([declaredType(CONTEXT[name]?.type, name), ...given]);
    if (this.around.vm.library.get(name)?.length) return union([[`library ${name}`], ...given]);
    return given.length && !FUNCTIONS.has(name) ? union(given) : undefined;
  }

  #ofMember(holder: Type, name: string | undefined): Type {
    if (name === undefined) return elementOf(holder);
    if (!holder?.length) return ENTITY_SCOPES.has(name) ? [`scope ${name}`] : undefined;
    const members = isHandle(holder) ? membersNamed(holder, name) : [];
    return members.length
      ? union(members.map((member) => ('type' in member ? declaredType(member.type, name) : undefined)))
      : undefined;
  }

  #infer(node: Expression): Type {
    const variable = this.script.variables.get(node);
    if (variable) return this.#once(variable, () => this.#ofVariable(variable));
    const access = accessOf(node);
    if (access) return this.#ofMember(this.of(access.base), access.name);
    if (isCall(node)) return declaredType(this.callee(node.base)?.returns);
    if (node.type === 'NilLiteral') return [];
    if (node.type === 'StringLiteral' || (node.type === 'BinaryExpression' && node.operator === '..'))
      return ['string'];
    if (node.type !== 'LogicalExpression') return undefined;
    return node.operator === 'and' ? this.of(node.right) : union([this.of(node.left), this.of(node.right)]);
  }
}
