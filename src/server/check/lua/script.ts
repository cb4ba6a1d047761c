import type { Chunk, Expression, FunctionDeclaration, Identifier, Node } from 'luaparse';
import { accessOf, argumentsOf, isCall, isOpenEnded } from './parse.js';

/** Something that a variable is given: an expression, each element of a list, or what the prog alone does not show. */
export type Value = Expression | { type: 'Element'; list: Expression } | { type: 'Unknown' };

export interface Variable {
  name: string;
  isGlobal: boolean;
  /** All that the prog assigns to it, in any branch. */
  values: Value[];
}

type Scope = { names: Map<string, Variable>; outer?: Scope };

const UNKNOWN: Value = { type: 'Unknown' };
const within = (outer?: Scope): Scope => ({ names: new Map(), outer });
const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

function find(scope: Scope | undefined, name: string): Variable | undefined {
  return scope && (scope.names.get(name) ?? find(scope.outer, name));
}

function valuesAt(list: Expression[], position: number): Value[] {
  const value = list[position];
  if (value) return [value];
  return isOpenEnded(list.at(-1)) ? [UNKNOWN] : [];
}

function elementOf([iterator]: Expression[]): Value {
  if (!iterator || !isCall(iterator) || iterator.base.type !== 'Identifier') return UNKNOWN;
  const [list] = argumentsOf(iterator);
  return list && /^i?pairs$/.test(iterator.base.name) ? { type: 'Element', list } : UNKNOWN;
}

/** A prog's syntax tree, with each name tied to its variable and each expression to what is done with it. */
export class Script {
  /** Children come before their parents. Names that declare a local or name a field are left out. */
  readonly nodes: Node[] = [];
  readonly variables = new Map<Node, Variable>();
  readonly globals = new Map<string, Variable>();
  readonly localNames = new Set<string>();
  /** The names of the fields that it gives to any table. */
  readonly fields = new Set<string>();
  readonly assigned = new Set<Node>();
  readonly called = new Set<Node>();
  /** The globals that it asks about, as in `if self then`. */
  readonly tested = new Set<string>();
  /** It reaches `_G` or `_ENV` in a way that could define any global. */
  definesAnyGlobal = false;

  constructor(chunk: Chunk) {
    this.#visitAll(chunk.body, within());
  }

  #declare(scope: Scope, name: string, values: Value[]): void {
    scope.names.set(name, { name, isGlobal: false, values });
    this.localNames.add(name);
  }

  #global(name: string): Variable {
    const variable = this.globals.get(name) ?? { name, isGlobal: true, values: [] };
    this.globals.set(name, variable);
    return variable;
  }

  #resolve(node: Identifier, scope: Scope): void {
    const local = find(scope, node.name);
    // Under a local `_ENV`, a free name is a field of some table.
    if (local || !find(scope, '_ENV')) this.variables.set(node, local ?? this.#global(node.name));
  }

  #isGlobalTable(node: Node): boolean {
    const variable = this.variables.get(node);
    return !!variable?.isGlobal && (variable.name === '_G' || variable.name === '_ENV');
  }

  #assign(target: Expression, values: Value[], scope: Scope): void {
    this.#visit(target, scope);
    this.assigned.add(target);
    this.variables.get(target)?.values.push(...values);
    const access = accessOf(target);
    if (access?.name !== undefined) this.fields.add(access.name);
    if (!access || !this.#isGlobalTable(access.base)) return;
    if (access.name === undefined) this.definesAnyGlobal = true;
    else this.#global(access.name).values.push(...values);
  }

  #function(node: FunctionDeclaration, scope: Scope): void {
    const { identifier, parameters, body } = node;
    if (node.isLocal && identifier?.type === 'Identifier') this.#declare(scope, identifier.name, [node]);
    else if (identifier) this.#assign(identifier, [node], scope);
    const inner = within(scope);
    if (identifier?.type === 'MemberExpression' && identifier.indexer === ':') this.#declare(inner, 'self', [UNKNOWN]);
    for (const param of parameters) if (param.type === 'Identifier') this.#declare(inner, param.name, [UNKNOWN]);
    this.#visitAll(body, inner);
  }

  #loop(head: (Node | null)[], names: Identifier[], second: Value, body: Node[], scope: Scope): void {
    this.#visitAll(head, scope);
    const inner = within(scope);
    for (const [position, { name }] of names.entries()) this.#declare(inner, name, [position === 1 ? second : UNKNOWN]);
    this.#visitAll(body, inner);
  }

  #visitAll(nodes: unknown[], scope: Scope): void {
    for (const node of nodes) if (isNode(node)) this.#visit(node, scope);
  }

  #visit(node: Node, scope: Scope): void {
    switch (node.type) {
      case 'Identifier':
        this.#resolve(node, scope);
        break;
      case 'LocalStatement':
        this.#visitAll(node.init, scope);
        for (const [at, { name }] of node.variables.entries()) this.#declare(scope, name, valuesAt(node.init, at));
        break;
      case 'AssignmentStatement':
        this.#visitAll(node.init, scope);
        for (const [at, target] of node.variables.entries()) this.#assign(target, valuesAt(node.init, at), scope);
        break;
      case 'FunctionDeclaration':
        this.#function(node, scope);
        break;
      case 'ForNumericStatement':
        this.#loop([node.start, node.end, node.step], [node.variable], UNKNOWN, node.body, scope);
        break;
      case 'ForGenericStatement':
        this.#loop(node.iterators, node.variables, elementOf(node.iterators), node.body, scope);
        break;
      case 'RepeatStatement':
        this.#visitAll([...node.body, node.condition], within(scope));
        break;
      case 'MemberExpression':
        this.#visit(node.base, scope);
        break;
      case 'TableKeyString':
        this.fields.add(node.key.name);
        this.#visit(node.value, scope);
        break;
      case 'GotoStatement':
      case 'LabelStatement':
        break;
      default:
        this.#visitAll(Object.values(node).flat(), 'body' in node ? within(scope) : scope);
    }
    this.#noteUse(node);
    this.nodes.push(node);
  }

  #noteUse(node: Node): void {
    if (isCall(node)) this.called.add(node.base);
    const handedOn = isCall(node) ? argumentsOf(node) : 'init' in node ? node.init : [];
    if (handedOn.some((value) => this.#isGlobalTable(value))) this.definesAnyGlobal = true;
    if (node.type === 'TableKey' && node.key.type === 'StringLiteral') this.fields.add(node.key.value);
    for (const operand of testedBy(node)) {
      const variable = this.variables.get(operand);
      if (variable?.isGlobal) this.tested.add(variable.name);
    }
  }
}

function testedBy(node: Node): Node[] {
  if ('condition' in node) return [node.condition];
  if (node.type === 'UnaryExpression' && node.operator === 'not') return [node.argument];
  if (node.type === 'LogicalExpression') return [node.left, node.right];
  if (node.type === 'BinaryExpression' && /^[=~]=$/.test(node.operator)) return [node.left, node.right];
  return isCall(node) && node.base.type === 'Identifier' && node.base.name === 'type' ? argumentsOf(node) : [];
}
