import luaparse, { type Chunk, type Expression, type Node } from 'luaparse';
import type { Vm } from './vm.js';

export type CallNode = Extract<Expression, { type: `${string}CallExpression` }>;

const COMMENT_OR_STRING = /(?:--)?\[(=*)\[.*?\]\1\]|--[^\n]*|"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'/gs;
const LOCAL_NAMES = /\blocal\s+\w+\s*(?:<\s*\w+\s*>\s*)?(?:,\s*\w+\s*(?:<\s*\w+\s*>\s*)?)*/g;

const blank = (text: string): string => ' '.repeat(text.length);

/** luaparse stops at Lua 5.3, so it is not shown attributes or the insides of strings. Every offset stays as it was. */
function asLua53(code: string): string {
  return code
    .replace(COMMENT_OR_STRING, (text) => (text.startsWith('--') ? blank(text) : `"${blank(text.slice(2))}"`))
    .replace(LOCAL_NAMES, (names) => names.replace(/<[^>]*>/g, blank))
    .replace(/\b0x\./gi, '0x0');
}

const rangeOf = (node: Node): [number, number] => (node as Node & { range: [number, number] }).range;

export const startOf = (node: Node): number => rangeOf(node)[0];

/** Parses code that the VM has accepted. Throws a `SyntaxError` where luaparse disagrees. */
export function parseLua(code: string, vm: Vm): Chunk {
  return luaparse.parse(asLua53(code), {
    luaVersion: '5.3',
    comments: false,
    ranges: true,
    onCreateNode(node) {
      if (node.type === 'StringLiteral') node.value = vm.unquote(code.slice(...rangeOf(node)));
    },
  });
}

export const isCall = (node: Node): node is CallNode => node.type.endsWith('CallExpression');

export function argumentsOf(call: CallNode): Expression[] {
  return call.type === 'StringCallExpression' ? [call.argument] : [call.arguments].flat();
}

/** Whether it gives any number of values when it ends a list. */
export const isOpenEnded = (node: Node | undefined): boolean =>
  !!node && (isCall(node) || node.type === 'VarargLiteral');

/** `x.name`, `x:name` or `x["name"]`. `name` is absent when it is computed, and `key` is where it is written. */
export interface Access {
  base: Expression;
  key: Expression;
  name: string | undefined;
}

export function accessOf(node: Node): Access | undefined {
  if (node.type === 'MemberExpression') return { base: node.base, key: node.identifier, name: node.identifier.name };
  if (node.type !== 'IndexExpression') return undefined;
  return { base: node.base, key: node.index, name: node.index.type === 'StringLiteral' ? node.index.value : undefined };
}
