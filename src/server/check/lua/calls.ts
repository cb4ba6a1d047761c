import type { Expression, StringLiteral } from 'luaparse';
import type { LuaFunction } from '../../../scripting/api/declare.js';
import { accessOf, argumentsOf, isCall } from './parse.js';
import { METHODS, type Types } from './types.js';

/** A call of a declared function. */
export interface ApiCall {
  declared: LuaFunction;
  /** Where its name is written. */
  name: Expression;
  /** In the order of `declared.params`, so what a method is called on comes first. */
  args: Expression[];
  /** How many of `args` stand before the colon: 0 or 1. */
  receivers: number;
}

export function apiCallsIn(types: Types): ApiCall[] {
  return types.script.nodes.filter(isCall).flatMap((call) => {
    const { base } = call;
    const declared = types.callee(base);
    if (!declared) return [];
    const receiver =
      base.type === 'MemberExpression' && base.indexer === ':' && METHODS.has(declared) ? [base.base] : [];
    const args = [...receiver, ...argumentsOf(call)];
    return { declared, name: accessOf(base)?.key ?? base, args, receivers: receiver.length };
  });
}

/** The string literals that an argument may be: itself, a constant, or the choices of `a and "x" or "y"`. */
export function literalsOf(argument: Expression, types: Types): StringLiteral[] {
  const literals: StringLiteral[] = [];
  const choices = new Set([argument]);
  for (const choice of choices) {
    const node = types.origin(choice);
    if (node.type === 'StringLiteral') literals.push(node);
    if (node.type !== 'LogicalExpression' || choices.size > 32) continue;
    choices.add(node.right);
    if (node.operator === 'or') choices.add(node.left);
  }
  return literals;
}
